import { formatCount } from '../../engine/common/words.ts';
import type { EntryView } from '../../engine/scene/store-view.ts';
import type { StructureView } from '../../engine/scene/structure-views.ts';
import { CHIP_HEIGHT } from '../chip.ts';
import type { Point, Shape } from '../shapes.ts';
import { text, widthOf } from '../text.ts';
import { tidyForest } from '../tidy-tree.ts';
import type { Block, Naming } from './block.ts';
import { CAPTION } from './linear.ts';
import { describeEntry, entryBox, entryWidth } from './store-entry.ts';

const PITCH = CHIP_HEIGHT + 11;

/** A store as the forest that its upward links make. A link that skips a level is double; a sideways one is dashed. */
export function storeTreesBlock(
  { id, q, lists }: StructureView<'store'>,
  { part, caption }: Naming,
  height: number,
): Block {
  const { entries: all = [], before = 0, after = 0 } = lists.at(0) ?? {};
  const entries = all
    .filter(({ isRemoved, chip }) => !isRemoved || chip.inFocus)
    .sort((a, b) => a.chip.start - b.chip.start);
  const childrenOf = ({ chip }: EntryView): EntryView[] => entries.filter(({ up }) => up === chip.node);
  const roots = entries.filter(({ up }) => !entries.some(({ chip }) => chip.node === up));
  const half = (entry: EntryView): [number, number] => [entryWidth(entry) / 2, entryWidth(entry) / 2];
  const layout = tidyForest(roots, childrenOf, half, { room: 0, gap: 20, widestGap: 20 });
  const title = before + after > 0 ? [...caption, { text: ` +${formatCount(before + after)}` }] : caption;
  const width = Math.max(layout.width + 12, widthOf(title, 17) + 12, 72);
  const floor = Math.max(layout.depth * PITCH + CHIP_HEIGHT + 14, Math.min(height - CAPTION, 3 * PITCH + 14));
  const places = new Map(
    layout.nodes.map(({ datum, x, depth }): [number | null, Point] => [
      datum.chip.node,
      [x + (width - layout.width) / 2, 6 + CHIP_HEIGHT / 2 + depth * PITCH],
    ]),
  );

  const shapes = layout.nodes.flatMap(({ datum: entry, parent }): Shape[] => {
    const [x, y] = places.get(entry.chip.node) as Point;
    const box = entryBox(id, entry, [x, y], part);
    const [above, beside] = [places.get(entry.up), places.get(entry.beside)];
    const lines: Shape[] = [];
    if (above && parent) {
      const isDouble = entry.chip.level > parent.datum.chip.level + 1;
      const points: Point[] = [
        [above[0], above[1] + CHIP_HEIGHT / 2],
        [x, y - CHIP_HEIGHT / 2],
      ];
      lines.push({
        type: 'line',
        key: `${box.key}:up`,
        points,
        isDouble,
        stroke: { tone: 'muted', width: 1.3 },
      });
    }
    if (beside) {
      const ends: Point[] = [
        [x - box.width / 2, y],
        [beside[0] + box.width / 2 + 1, beside[1]],
      ];
      // It dips beneath the entries in between, from which it would else seem to come.
      const dips = [...places.values()].some((at) => at[1] === y && at[0] > beside[0] && at[0] < x);
      const low = y + CHIP_HEIGHT / 2;
      const points: Point[] = dips
        ? [
            [x, low],
            [x - 8, low + 15],
            [beside[0] + 8, low + 15],
            [beside[0], beside[1] + CHIP_HEIGHT / 2 + 1],
          ]
        : ends;
      lines.push({
        type: 'line',
        key: `${box.key}:beside`,
        points,
        isCurve: dips,
        hasArrow: true,
        stroke: { tone: 'ink', dashed: true },
      });
    }
    return [...lines, box];
  });
  shapes.push(
    {
      type: 'line',
      key: `s${id}`,
      points: [
        [0, floor],
        [width, floor],
      ],
      stroke: { tone: q ?? 'muted', width: 1.4 },
    },
    text(`s${id}:name`, [width / 2, floor + 13], title, { size: 17, tone: 'ink', bold: true }),
  );
  const describe = (entry: EntryView): string =>
    describeEntry(entry) +
    (childrenOf(entry).length > 0 ? ` over (${childrenOf(entry).map(describe).join(', ')})` : '');
  return {
    width,
    height: floor + CAPTION,
    shapes,
    description: `Forest ${part}${roots.length > 0 ? `: ${roots.map(describe).join(', ')}` : ' is empty'}.`,
  };
}
