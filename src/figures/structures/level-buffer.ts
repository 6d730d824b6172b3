import { formatCount, listed } from '../../engine/common/words.ts';
import type { StructureView } from '../../engine/scene/structure-views.ts';
import { CHIP_HEIGHT, chipBox, chipWidth, nameOf, wordOf } from '../chip.ts';
import type { Shape } from '../shapes.ts';
import { text, widthOf } from '../text.ts';
import { entryKey, type Block, type Naming } from './block.ts';
import { CAPTION } from './linear.ts';

const PITCH = CHIP_HEIGHT + 9;
const LEFT = 36;

/** Beyond this many levels in all, each buffer has rows for its own only. */
const MOST_SHARED = 5;

const levelsOf = (views: readonly StructureView[]): number[] =>
  [
    ...new Set(
      views.flatMap((view) =>
        view.kind === 'stack' && view.style === 'levels' ? view.entries.map(({ chip }) => chip.level) : [],
      ),
    ),
  ].sort((a, b) => a - b);

/** A level buffer: a row of siblings for each level, as in the tree. A level is at one height in it and its `peers`. */
export function levelBufferBlock(
  view: StructureView<'stack'>,
  { part, caption }: Naming,
  height: number,
  peers: readonly StructureView[],
): Block {
  const { id, entries, hidden } = view;
  const shared = levelsOf(peers);
  const levels = shared.length > MOST_SHARED ? levelsOf([view]) : shared;
  const isFirst = peers.find(({ style }) => style === 'levels')?.id === id;
  const chips = entries.map(({ chip }) => chip);
  const rows = [...new Set(chips.map(({ level }) => level))].map((level) =>
    chips.filter((chip) => chip.level === level),
  );
  const cell = Math.max(34, ...chips.map((chip) => chipWidth([wordOf(chip, 5)]))) + 8;
  const width = Math.max(LEFT + Math.max(1, ...rows.map((row) => row.length)) * cell, widthOf(caption, 17));
  // Room for the count of hidden entries, and for the pointers that arch over the first row.
  const lead = 16;
  const floor = Math.max(levels.length * PITCH + lead + 4, Math.min(height - CAPTION, 3 * PITCH + 4));
  const shapes: Shape[] = [
    {
      type: 'line',
      key: `s${id}`,
      points: [
        [LEFT - 4, 0],
        [LEFT - 4, floor],
        [width, floor],
      ],
      stroke: { tone: 'muted', width: 1.4 },
    },
    text(`s${id}:name`, [width / 2, floor + 13], caption, { size: 17, tone: 'ink', bold: true }),
    ...(isFirst ? [text(`s${id}:levels`, [LEFT - 8, 6], 'level', { anchor: 'end', size: 13 })] : []),
    ...(hidden > 0 ? [text(`s${id}:hidden`, [LEFT, 8], `+${formatCount(hidden)}`, { anchor: 'start' })] : []),
    ...rows.flatMap((row) => {
      const y = lead + (levels.indexOf(row[0].level) + 0.5) * PITCH;
      return [
        text(`s${id}:level${row[0].level}`, [LEFT - 8, y - CHIP_HEIGHT / 2 + 4], String(row[0].level), {
          anchor: 'end',
          size: 13,
        }),
        ...row.map((chip, place) =>
          chipBox(entryKey(id, chip.node), [LEFT + (place + 0.5) * cell, y], chip, 'held', {
            words: [wordOf(chip, 5)],
            width: cell - 8,
            part,
          }),
        ),
      ];
    }),
  ];
  const contents = rows.map((row) => `at level ${row[0].level}, ${listed(row.map(nameOf))}`).join('; ');
  return {
    width,
    height: floor + CAPTION,
    shapes,
    description: `Level buffer ${part}${contents ? `: ${contents}` : ' is empty'}.`,
  };
}
