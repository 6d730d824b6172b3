import { formatCount, listed } from '../../engine/common/words.ts';
import type { StoreListView } from '../../engine/scene/store-view.ts';
import type { StructureView } from '../../engine/scene/structure-views.ts';
import type { TwigNodeView } from '../../engine/scene/twig-view.ts';
import { CHIP_HEIGHT } from '../chip.ts';
import { moved, type Box, type Line, type Shape } from '../shapes.ts';
import { text, widthOf } from '../text.ts';
import { clamp } from '../tidy-tree.ts';
import { namingOf, type Block } from './block.ts';
import { brackets, LANE, type Tray } from './brackets.ts';
import { describeEntry, entryBox, entryWidth } from './store-entry.ts';

type Store = StructureView<'store'>;

const TRAY = CHIP_HEIGHT + 6;
/** Beneath a row, for its links and tails. */
const FOOT = 11;

/** The links of a list, as arcs beneath it: solid to the next sibling, dashed to the nearest ancestor. */
function arcs({ entries }: StoreListView, boxes: readonly Box[]): Line[] {
  return entries.flatMap((entry, place) =>
    (['up', 'beside'] as const).flatMap((link): Line[] => {
      const target = boxes[entries.findIndex(({ chip }) => chip.node === entry[link])] as Box | undefined;
      if (!target) return [];
      const side = Math.sign(target.at[0] - boxes[place].at[0]);
      const [from, to, y] = [boxes[place].at[0] + 8 * side, target.at[0] - 6 * side, CHIP_HEIGHT / 2];
      return [
        {
          type: 'line',
          key: `${boxes[place].key}:${link}`,
          points: [
            [from, y],
            [from + 5 * side, y + 14],
            [to - 12 * side, y + 14],
            [to, y + 1],
          ],
          isCurve: true,
          hasArrow: true,
          stroke: { tone: link === 'up' ? 'muted' : 'ink', dashed: link === 'up' },
        },
      ];
    }),
  );
}

/** One store as a row of trays, with its middle line at y = 0. */
function rowOf(
  store: Store,
  twig: readonly TwigNodeView[],
): { shapes: Shape[]; trays: Tray[]; width: number } {
  const { id, lists, hiddenLists } = store;
  const { caption, part } = namingOf(store, twig);
  const shapes: Shape[] = [
    text(`s${id}:name`, [0, 0], caption, { anchor: 'start', size: 17, tone: 'ink', bold: true }),
  ];
  let x = widthOf(caption, 17) + 6;
  const note = (key: string, words: string): void => {
    shapes.push(text(`s${id}:${key}`, [x + 2, 0], words, { anchor: 'start', size: 13 }));
    x += widthOf([{ text: words }], 13) + 6;
  };
  const trays = (lists.length > 0 ? lists : [{ list: 0, before: 0, after: 0, entries: [] }]).map(
    (view): Tray => {
      const { list, before, after, entries } = view;
      if (list > 0) note(`level${list}`, `level ${list}`);
      const left = x;
      x += 3;
      if (before > 0) note(`before${list}`, `+${formatCount(before)}`);
      const boxes = entries.map((entry) => {
        x += entryWidth(entry) + 6;
        return entryBox(id, entry, [x - 6 - entryWidth(entry) / 2, 0], part);
      });
      if (after > 0) note(`after${list}`, `+${formatCount(after)}`);
      const right = Math.max(x - 3, left + 40);
      x = right + 8;
      shapes.push(
        {
          type: 'box',
          key: `s${id}:list${list}`,
          at: [(left + right) / 2, 0],
          width: right - left,
          height: TRAY,
          radius: 7,
          stroke: { tone: 'faint', width: 1.4 },
        },
        ...arcs(view, boxes),
        ...boxes,
        ...boxes.flatMap((box, place): Shape[] =>
          entries[place].isTail
            ? [
                {
                  type: 'marker',
                  key: `s${id}:tail${list}`,
                  at: [box.at[0], CHIP_HEIGHT / 2 + 1],
                  points: 'up',
                  tone: 'ink',
                  title: 'The tail',
                },
              ]
            : [],
        ),
      );
      return { view, boxes, left, right };
    },
  );
  if (hiddenLists > 0) note('lists', `+${formatCount(hiddenLists)} levels`);
  return { shapes, trays, width: x - 8 };
}

/** All the lists of a run, in the shape of the twig: a row for each depth, with the intervals as brackets above it. */
export function storeListsBlock(
  stores: readonly Store[],
  twig: readonly TwigNodeView[],
  height: number,
): Block {
  const storedAbove = (q: number | null): number => {
    const parent = q === null ? null : twig[q].parent;
    return parent === null ? 0 : storedAbove(parent) + Number(stores.some((store) => store.q === parent));
  };
  const depths = Math.max(...stores.map(({ q }) => storedAbove(q))) + 1;
  const lanes = clamp(
    Math.floor(((height - depths * (TRAY + FOOT)) / Math.max(depths - 1, 1) - 4) / LANE),
    1,
    3,
  );
  const pitch = TRAY + FOOT + lanes * LANE + 4;
  const owners = stores.flatMap(({ lists }) => lists.flatMap(({ entries }) => entries));
  const ends = Array<number>(depths).fill(0);
  const sentences: string[] = [];
  const shapes = stores.flatMap((store) => {
    const depth = storedAbove(store.q);
    const row = rowOf(store, twig);
    const over = row.trays.map((tray) => brackets(owners, store.q, tray, lanes));
    const left = ends[depth];
    ends[depth] += row.width + 22;
    const contents = store.lists.map(
      ({ list, entries }) => `${list > 0 ? `at level ${list}, ` : ''}${listed(entries.map(describeEntry))}`,
    );
    sentences.push(
      `List ${namingOf(store, twig).part}${contents.length > 0 ? `: ${contents.join('; ')}` : ' is empty'}.`,
      ...over.flatMap((each) => each.description),
    );
    return moved(
      [...over.flatMap((each) => moved(each.shapes, 0, -TRAY / 2)), ...row.shapes],
      left,
      TRAY / 2 + depth * pitch,
    );
  });
  // A list that has room to grow does not push the stacks about.
  return {
    width: Math.max(220, Math.max(...ends) - 22),
    height: (depths - 1) * pitch + TRAY + FOOT,
    shapes,
    description: sentences.join(' '),
  };
}
