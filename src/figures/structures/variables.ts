import { formatCount } from '../../engine/common/words.ts';
import type { StructureView } from '../../engine/scene/structure-views.ts';
import { plainText, type Word } from '../../engine/trace/phrase.ts';
import type { Box, Shape } from '../shapes.ts';
import { abbreviated, text, widthOf } from '../text.ts';
import type { Block, Naming } from './block.ts';
import { CAPTION } from './linear.ts';

const SIZE = 15.5;
const PITCH = 21;

/** An algorithm's variables: rows one under another, or as a header, side by side after its title. What was just written is lit. */
export function variablesBlock(
  { id, rows, hidden, style }: StructureView<'variables'>,
  { part, caption }: Naming,
): Block {
  const isHeader = style === 'header';
  const lines = [
    ...rows,
    ...(hidden > 0 ? [{ words: [{ text: `+${formatCount(hidden)}` }], isFresh: false }] : []),
  ].map((row) => {
    const words = row.words.map((word): Word =>
      word.q === undefined && word.node === undefined ? word : abbreviated(word, 8),
    );
    return { words, isFresh: row.isFresh, width: widthOf(words, SIZE) + 8 };
  });
  let x = isHeader ? widthOf(caption, SIZE) + 10 : 0;
  const shapes = lines.map(({ words, isFresh, width }, row): Box => {
    const at = [x + width / 2, ((isHeader ? 0 : row) + 0.5) * PITCH] as const;
    if (isHeader) x += width + 6;
    const fill = isFresh ? ({ tone: 'glow', isTint: true } as const) : undefined;
    return {
      type: 'box',
      key: `s${id}:row${row}`,
      at,
      width,
      height: PITCH - 1,
      radius: 4,
      fill,
      label: { words, size: SIZE, tone: 'ink' },
      part,
    };
  });
  const description = `${part}: ${lines.map(({ words }) => plainText(words)).join('; ') || 'empty'}.`;
  if (isHeader) {
    const title = text(`s${id}:name`, [0, PITCH / 2], caption, { anchor: 'start', size: SIZE, bold: true });
    return { width: x, height: PITCH, shapes: [title, ...shapes], description };
  }
  const width = Math.max(64, widthOf(caption, 17) + 8, ...lines.map((line) => line.width));
  const floor = Math.max(lines.length, 1) * PITCH + 4;
  const ground: Shape[] = [
    {
      type: 'line',
      key: `s${id}`,
      points: [
        [0, floor],
        [width, floor],
      ],
      stroke: { tone: 'muted', width: 1.4 },
    },
    text(`s${id}:name`, [width / 2, floor + 13], caption, { size: 17, tone: 'ink', bold: true }),
  ];
  return { width, height: floor + CAPTION, shapes: [...ground, ...shapes], description };
}
