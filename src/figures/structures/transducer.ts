import { formatCount, shortened } from '../../engine/common/words.ts';
import type { StructureView } from '../../engine/scene/structure-views.ts';
import { moved, type Box, type Point, type Shape } from '../shapes.ts';
import { text, widthOf } from '../text.ts';
import type { Block, Naming } from './block.ts';
import { CAPTION } from './linear.ts';

type View = StructureView<'transducer'>;
type Part = Omit<Block, 'description'>;
type Look = View['states'][number]['exits'][number]['look'];

const SIZE = 15;
const HEADING = 14;
const PITCH = 23;
const TOP = 18;

const LOOKS: Readonly<Record<Look, Pick<Box, 'fill' | 'stroke'>>> = {
  plain: { fill: { tone: 'paper' }, stroke: { tone: 'faint' } },
  taken: { fill: { tone: 'muted', isTint: true }, stroke: { tone: 'ink', width: 1.3 } },
  latest: { fill: { tone: 'glow', isTint: true }, stroke: { tone: 'ink', width: 2 } },
};

const short = (name: string): string => shortened(name, 7);
const widest = (texts: readonly string[], size = SIZE): number =>
  Math.max(0, ...texts.map((each) => widthOf([{ text: each }], size)));
const yOf = (row: number): number => TOP + (row + 0.5) * PITCH;

function tagBox(key: string, at: Point, name: string, width: number, look: Look, part: string): Box {
  const label = { words: [{ text: short(name) }], size: SIZE, tone: 'ink', bold: look !== 'plain' } as const;
  return { type: 'box', key, at, width, height: PITCH - 3, radius: 10, ...LOOKS[look], label, part };
}

/** A row for each tag, with its child tags under the remainders that lead to them. */
function tableOf({ id, states, remainders, hidden }: View, tag: number, part: string): Part {
  const headings = states.map(({ name }) => `from ${short(name)}`);
  const moduli = states.map(({ modulus }) => `mod ${modulus}`);
  const middle = widest(headings) + 6;
  const left = Math.max(middle + widest(moduli, 14), widest(['remainder'], HEADING)) + 6;
  const xOf = (column: number): number => left + (column + 0.5) * (tag + 3);
  const right = left + remainders.length * (tag + 3);
  const isCut = states.some(({ exits, modulus }) => exits.length < modulus);
  const shapes = [
    text(`s${id}:remainder`, [left - 6, TOP / 2], 'remainder', { anchor: 'end', size: HEADING }),
    ...remainders.map((remainder, column) =>
      text(`s${id}:remainder${remainder}`, [xOf(column), TOP / 2], String(remainder), {
        size: 14,
        tone: 'ink',
      }),
    ),
    ...states.flatMap(({ name, modulus, exits }, row): Shape[] => [
      text(`s${id}:in:${name}`, [0, yOf(row)], headings[row], { anchor: 'start', size: SIZE, tone: 'ink' }),
      text(`s${id}:mod:${name}`, [left - 6, yOf(row)], moduli[row], { anchor: 'end', size: 14 }),
      ...exits.map(({ to, look }, column) =>
        tagBox(`s${id}:${name}>${to}`, [xOf(column), yOf(row)], to, tag, look, part),
      ),
      ...(exits.length < modulus
        ? [text(`s${id}:more:${name}`, [right + 7, yOf(row)], '…', { size: 14 })]
        : []),
    ]),
  ];
  const more = `+${formatCount(hidden)} tags`;
  if (hidden > 0)
    shapes.push(text(`s${id}:more`, [0, yOf(states.length) - 3], more, { anchor: 'start', size: HEADING }));
  return {
    shapes,
    width: right + (isCut ? 14 : 0),
    height: TOP + states.length * PITCH + (hidden > 0 ? 16 : 0),
  };
}

/** A line for each number of the label: the tag so far, the division, and the tag that its remainder leads to. */
function movesOf({ id, moves, mostMoves, root, decoding }: View, tag: number, part: string): Part {
  const sums = moves.map(({ number, taken }) =>
    taken ? `mod ${taken.modulus} = ${number % taken.modulus}` : '',
  );
  const digits = Math.max(22, widest(moves.map(({ number }) => String(number))) + 8);
  const sum = widest(['mod 0 = 0', ...sums], 14);
  const [numberAt, arrowAt] = [digits / 2, digits + sum + 9];
  const tagAt = arrowAt + 17 + tag / 2;
  const latest = moves.findLast(({ taken }) => taken);
  const isFromRoot = (moves.at(0)?.place ?? 1) === 1;
  const top = isFromRoot ? root : (moves[0].taken?.from ?? '');
  const numberBox = (key: string, row: number, number: string, isRead: boolean): Box => ({
    type: 'box',
    key,
    at: [numberAt, yOf(row)],
    width: digits,
    height: PITCH - 3,
    radius: 2,
    stroke: { tone: isRead ? 'ink' : 'faint' },
    label: { words: [{ text: number }], size: SIZE, tone: isRead ? 'ink' : 'muted', bold: isRead },
    part,
  });
  const line = (
    name: string,
    row: number,
    number: string,
    words: string,
    to: string,
    look: Look,
  ): Shape[] => [
    numberBox(`s${id}:number${name}`, row, number, true),
    text(`s${id}:sum${name}`, [digits + 5, yOf(row)], words, { anchor: 'start', size: 14, tone: 'ink' }),
    {
      type: 'line',
      key: `s${id}:arrow${name}`,
      points: [
        [arrowAt, yOf(row)],
        [arrowAt + 15, yOf(row)],
      ],
      hasArrow: true,
      stroke: { tone: 'muted' },
    },
    tagBox(`s${id}:tag${name}`, [tagAt, yOf(row)], to, tag, look, part),
  ];
  const shapes: Shape[] = [
    text(`s${id}:label`, [0, TOP / 2], 'label', { anchor: 'start', size: HEADING }),
    text(`s${id}:tags`, [tagAt, TOP / 2], 'tag', { size: HEADING }),
    ...(decoding
      ? line('0', 0, isFromRoot ? '0' : '…', isFromRoot ? 'the root' : '', top, latest ? 'taken' : 'latest')
      : [text(`s${id}:idle`, [0, yOf(0)], 'none read yet', { anchor: 'start', size: 14 })]),
    ...moves.flatMap((move, index) =>
      move.taken
        ? line(
            String(index + 1),
            index + 1,
            String(move.number),
            sums[index],
            move.taken.to,
            move === latest ? 'latest' : 'taken',
          )
        : [numberBox(`s${id}:number${index + 1}`, index + 1, String(move.number), false)],
    ),
  ];
  return { shapes, width: tagAt + tag / 2 + 1, height: TOP + (mostMoves + 1) * PITCH };
}

/** The transducer as its table, and beside it the label that is being decoded, a number to a line. */
export function transducerBlock(view: View, { part }: Naming): Block {
  const { id, states, remainders, hidden, moves, decoding, root } = view;
  const names = [
    root,
    ...states.flatMap(({ name, exits }) => [name, ...exits.map(({ to }) => to)]),
    ...moves.flatMap(({ taken }) => taken?.to ?? []),
  ];
  const tag = Math.max(24, widest(names.map(short)) + 10);
  const [table, decoded] = [tableOf(view, tag, part), movesOf(view, tag, part)];
  const left = table.width + 22;
  const floor = Math.max(table.height, decoded.height) + 2;
  const caption = [{ text: decoding || part }];
  const width = Math.max(left + decoded.width, widthOf(caption, 17));
  const exits = states.flatMap(({ name, modulus, exits }) =>
    exits.map(
      ({ to }, column) => `from ${name}, remainder ${remainders[column]} of ${modulus} leads to ${to}`,
    ),
  );
  return {
    width,
    height: floor + CAPTION,
    shapes: [
      ...table.shapes,
      {
        type: 'line',
        key: `s${id}:rule`,
        points: [
          [left - 11, 2],
          [left - 11, floor],
        ],
        stroke: { tone: 'faint', width: 0.8 },
      },
      ...moved(decoded.shapes, left, 0),
      text(`s${id}:name`, [width / 2, floor + 13], caption, { size: 17, tone: 'ink', bold: true }),
    ],
    description: `The transducer: ${[...exits, ...(hidden > 0 ? [`${hidden} more states`] : []), decoding || 'idle'].join('; ')}.`,
  };
}
