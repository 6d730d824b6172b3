import { formatCount } from '../../engine/common/words.ts';
import type { StructureView } from '../../engine/scene/structure-views.ts';
import { plainText } from '../../engine/trace/phrase.ts';
import type { Box, Shape } from '../shapes.ts';
import { text, widthOf } from '../text.ts';
import type { Block, Naming } from './block.ts';
import { bitBox, brief } from './notes.ts';

const SIZE = 15;
const HEIGHT = 24;
const LIT = { tone: 'glow', isTint: true } as const;

/** The name that begins a header, and where what follows it starts. */
function titleOf(id: number, { caption }: Naming): [title: Shape, right: number] {
  const words = [...caption, { text: ':' }];
  return [
    text(`s${id}:name`, [0, HEIGHT / 2], words, { anchor: 'start', size: SIZE, tone: 'ink', bold: true }),
    widthOf(words, SIZE) + 5,
  ];
}

/** An algorithm's variables side by side after their title, on as few lines as fit. What was just written is lit. */
export function variablesBlock(
  { id, rows, hidden }: StructureView<'variables'>,
  naming: Naming,
  room: number,
): Block {
  const { part } = naming;
  const lines = [
    ...rows,
    ...(hidden > 0 ? [{ words: [{ text: `+${formatCount(hidden)}` }], isFresh: false }] : []),
  ].map(({ words, isFresh }) => ({ words: brief(words), isFresh }));
  const [title, left] = titleOf(id, naming);
  let [x, y, right] = [left, 0, left];
  const shapes = lines.map(({ words, isFresh }, row): Box => {
    const width = widthOf(words, SIZE) + 8;
    if (row > 0 && x + width > room) [x, y] = [left, y + HEIGHT];
    const at = [x + width / 2, y + HEIGHT / 2] as const;
    right = Math.max(right, x + width);
    x += width + 6;
    return {
      type: 'box',
      key: `s${id}:row${row}`,
      at,
      width,
      height: HEIGHT - 3,
      radius: 4,
      fill: isFresh ? LIT : undefined,
      label: { words, size: SIZE, tone: 'ink' },
      part,
    };
  });
  const description = `${part}: ${lines.map(({ words }) => plainText(words)).join('; ')}.`;
  return { width: right, height: y + HEIGHT, shapes: [title, ...shapes], description };
}

/** A flag for each of some query nodes, on one line that ends with what a set flag means. */
export function flagsBlock(
  { id, flags, isFresh, caption = '' }: StructureView<'flags'>,
  naming: Naming,
): Block {
  const { part } = naming;
  const [title, left] = titleOf(id, naming);
  const y = HEIGHT / 2;
  let x = left + 4;
  const shapes = flags.flatMap(({ heading, isSet }, place): Shape[] => {
    const words = brief(heading);
    const name = text(`s${id}:name${place}`, [x, y], words, { anchor: 'start', size: SIZE, bold: true });
    x += widthOf(words, SIZE) + 32;
    return [name, { ...bitBox(`s${id}:flag${place}`, [x - 18, y], heading, isSet), part }];
  });
  const ground: Box = {
    type: 'box',
    key: `s${id}`,
    at: [(left + x - 4) / 2, y],
    width: x - 4 - left,
    height: HEIGHT,
    radius: 4,
    fill: isFresh ? LIT : undefined,
  };
  const said = flags.map(({ heading, isSet }) => `${plainText(heading)} ${Number(isSet)}`);
  return {
    width: x + widthOf([{ text: caption }], 14),
    height: HEIGHT,
    shapes: [
      title,
      ground,
      ...shapes,
      text(`s${id}:caption`, [x, y], caption, { anchor: 'start', size: 14 }),
    ],
    description: `${part}: ${said.join(', ')} (${caption}).`,
  };
}
