import { shortened } from '../../engine/common/words.ts';
import type { StructureView } from '../../engine/scene/structure-views.ts';
import type { Point, Shape } from '../shapes.ts';
import { text, widthOf } from '../text.ts';
import type { Block, Naming } from './block.ts';
import { CAPTION } from './linear.ts';

const HEIGHT = 34;
const RISE = 15;
const SIZE = 15;

/** The states in a row, each with its modulus. Transitions to the right arch above them, and those to the left below. */
export function transducerBlock(
  { id, states, transitions, hidden, decoding }: StructureView<'transducer'>,
  { part }: Naming,
): Block {
  const names = states.map(
    ({ name, modulus }) => shortened(name, 7) + (modulus > 0 ? ` mod ${modulus}` : ''),
  );
  const box = Math.max(34, ...names.map((name) => widthOf([{ text: name }], SIZE) + 12));
  const reach = (sign: number): number =>
    Math.max(sign > 0 ? 1 : 0, ...transitions.map(({ from, to }) => sign * (to - from)));
  const y = 10 + reach(1) * RISE + HEIGHT / 2;
  const floor = y + HEIGHT / 2 + reach(-1) * RISE + 6;
  const caption = [{ text: decoding || part }];
  const row = states.length * (box + 14) - 14;
  const width = Math.max(row, widthOf(caption, 17));
  const xOf = (index: number): number => (width - row) / 2 + index * (box + 14) + box / 2;

  const shapes = transitions.flatMap(({ from, to, remainder, isTaken }): Shape[] => {
    const side = to >= from ? -1 : 1;
    const edge = y + side * (HEIGHT / 2 - 5);
    const apex = edge + side * Math.max(1, Math.abs(to - from)) * RISE;
    const inset = to === from ? -7 : Math.sign(to - from) * (box / 2 - 6);
    const [left, right] = [xOf(from) + inset, xOf(to) - inset];
    const control = (x: number): Point => [x, edge + (apex - edge) * 1.33];
    const key = `s${id}:${states[from].name}>${states[to].name}`;
    return [
      {
        type: 'line',
        key,
        points: [[left, edge], control(left), control(right), [right, edge]],
        isCurve: true,
        hasArrow: true,
        stroke: { tone: isTaken ? 'ink' : 'muted', width: isTaken ? 2 : 0.8 },
      },
      text(`${key}:remainder`, [(left + right) / 2, apex + side * 7], String(remainder), {
        size: 12.5,
        tone: isTaken ? 'ink' : 'muted',
        bold: isTaken,
      }),
    ];
  });
  states.forEach(({ name, look }, index) =>
    shapes.push({
      type: 'box',
      key: `s${id}:${name}`,
      part,
      at: [xOf(index), y],
      width: box,
      height: HEIGHT - 10,
      radius: 12,
      fill: look === 'plain' ? { tone: 'paper' } : { tone: 'muted', isTint: true },
      stroke: { tone: look === 'plain' ? 'muted' : 'ink', width: look === 'plain' ? 1 : 2 },
      label: {
        words: [{ text: names[index] }],
        size: SIZE,
        tone: 'ink',
        bold: look !== 'plain',
        isPlain: true,
      },
      glows: look === 'current',
    }),
  );
  shapes.push(text(`s${id}:name`, [width / 2, floor + 13], caption, { size: 17, tone: 'ink', bold: true }));
  const moves = transitions.map(
    ({ from, to, remainder }) =>
      `from ${states[from].name}, remainder ${remainder} of ${states[from].modulus} leads to ${states[to].name}`,
  );
  return {
    width,
    height: floor + CAPTION,
    shapes,
    description: `The transducer: ${[...moves, ...(hidden > 0 ? [`${hidden} more states`] : []), decoding || 'idle'].join('; ')}.`,
  };
}
