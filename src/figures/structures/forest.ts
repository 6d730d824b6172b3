import { counted, formatCount } from '../../engine/common/words.ts';
import type { Chip } from '../../engine/scene/context.ts';
import type { StackTreeView, TreesView } from '../../engine/scene/forest-view.ts';
import { FOREST_ROWS } from '../../engine/scene/profile.ts';
import type { StructureView } from '../../engine/scene/structure-views.ts';
import type { Word } from '../../engine/trace/phrase.ts';
import { chipBox, nameOf, wordOf } from '../chip.ts';
import type { Box, Shape } from '../shapes.ts';
import { text, widthOf } from '../text.ts';
import { entryKey } from './block.ts';

// One hierarchical stack. Each element is a bar over its own positions, as in the streams. So an entry is narrower than
// the one on top of it, and the trees under a stack lie within its span.

/** The height of an entry. */
export const ROW = 21;
/** How far a bar reaches beyond its two positions, and a stack's wall beyond its top bar. */
export const OVERHANG = 4;
const WALL = 2;
const BAR_TEXT = 15;

export const stackKey = (structure: number, stack: number): string => `s${structure}:stack${stack}`;

export function allStacks({ trees }: TreesView): StackTreeView[] {
  return trees.flatMap((tree) => [tree, ...allStacks(tree.children)]);
}

export function describeTrees({ before, trees, after }: TreesView): string {
  const one = ({ entries, hasMore, left, right, children }: StackTreeView): string => {
    const names = [...entries.map(({ chip }) => nameOf(chip)), ...(hasMore ? ['more'] : [])];
    const below = describeTrees(children);
    return `${names.length > 0 ? names.join(' on ') : `empty stack ${left} to ${right}`}${below ? ` over (${below})` : ''}`;
  };
  const others = (count: number): string[] => (count > 0 ? [counted(count, 'tree')] : []);
  return [...others(before), ...trees.map(one), ...others(after)].join(', ');
}

/** The narrowest bar that can be named. */
export const leastBarWidth = ({ sub }: Chip): number => widthOf([{ text: sub }], 13) + 6;

/** An element over its positions. Where its tag has no room, its rank is enough, since its row names the tag. */
export function barOf(
  key: string,
  chip: Chip,
  y: number,
  xOf: (position: number) => number,
  look: Partial<Box> = {},
): Box {
  const [from, to] = [xOf(chip.start) - OVERHANG, xOf(chip.end) + OVERHANG];
  const width = Math.max(to - from, leastBarWidth(chip));
  const named: Word[] = [wordOf(chip)];
  const isNamed = widthOf(named, BAR_TEXT) <= width - 3;
  const words = isNamed ? named : [{ text: chip.sub }];
  return chipBox(key, [(from + to) / 2, y], chip, 'held', {
    words,
    size: isNamed ? BAR_TEXT : 13,
    width,
    height: ROW - 2,
    radius: 3,
    ...look,
  });
}

const heightOf = ({ entries, hasMore }: StackTreeView): number =>
  (entries.length > 0 ? entries.length + Number(hasMore) / 2 : FOREST_ROWS.empty) * ROW;
const DROP = FOREST_ROWS.drop * ROW;

export function heightOfTrees({ trees, before, after }: TreesView): number {
  const own = trees.map(
    (tree) => heightOf(tree) + (heightOfTrees(tree.children) && DROP + heightOfTrees(tree.children)),
  );
  return Math.max(before + after > 0 ? ROW * 0.7 : 0, ...own);
}

/** Roots stand at `top`, so that trees which are merged sink beneath their new stack. */
export function treeShapes(
  view: StructureView<'forest'>,
  part: string,
  top: number,
  xOf: (position: number) => number,
  pointedAt: number | undefined,
): Shape[] {
  const tone = view.q ?? 'muted';

  function folded(
    key: string,
    count: number,
    x: number,
    y: number,
    anchor: 'start' | 'middle' | 'end',
  ): Shape[] {
    return count === 0 ? [] : [text(key, [x, y + ROW * 0.35], `+${formatCount(count)}`, { anchor })];
  }

  function row(key: string, { before, trees, after }: TreesView, y: number, middle: number): Shape[] {
    if (trees.length === 0) return folded(`${key}:before`, before + after, middle, y, 'middle');
    return [
      ...folded(`${key}:before`, before, xOf(trees[0].left) - OVERHANG - 5, y, 'end'),
      ...trees.flatMap((each) => tree(each, y)),
      ...folded(`${key}:after`, after, xOf(trees[trees.length - 1].right) + OVERHANG + 5, y, 'start'),
    ];
  }

  function tree(stack: StackTreeView, y: number): Shape[] {
    const { entries, hasMore, children } = stack;
    const key = stackKey(view.id, stack.id);
    const bars = entries.map(({ chip }, index) =>
      barOf(entryKey(view.id, chip.node), chip, y + (index + 0.5) * ROW, xOf, {
        part,
        stroke: undefined,
      }),
    );
    const middle = (xOf(stack.left) + xOf(stack.right)) / 2;
    const floor = y + heightOf(stack);
    const isPointedAt = stack.id === pointedAt;
    // A tree hangs from its two ends, which leaves its middle to the edges that arrive there.
    const links = children.trees.flatMap(({ id, left, right }) =>
      [xOf(left), xOf(right)].map((x, end): Shape => ({
        type: 'line',
        key: `${stackKey(view.id, id)}:link${end}`,
        points: [
          [x, floor],
          [x, floor + DROP],
        ],
        stroke: { tone, width: 2.4 },
      })),
    );
    const span = xOf(stack.right) - xOf(stack.left) + 2 * OVERHANG;
    const words =
      [`empty [${stack.left}, ${stack.right}]`, 'empty', '']
        .map((text) => [{ text }])
        .find((each, index) => widthOf(each, 12) * (index === 0 ? 2 : 1) < span) ?? [];
    return [
      ...links,
      {
        type: 'box',
        key,
        at: [middle, (y + floor) / 2],
        width: Math.max(span, bars.at(0)?.width ?? 0) + 2 * WALL,
        height: floor - y + WALL,
        radius: 4,
        fill: { tone: 'paper' },
        stroke: isPointedAt ? { tone: 'ink', width: 2.2 } : { tone, width: 1.7 },
        glows: isPointedAt,
        label: entries.length === 0 ? { words, size: 12, tone: 'muted' } : undefined,
        title: entries.length === 0 ? `An empty stack, from ${stack.left} to ${stack.right}` : undefined,
      },
      // Trees that sink beneath a new stack stay in view.
      ...row(key, children, floor + DROP, middle),
      ...bars,
      ...(hasMore ? [text(`${key}:more`, [middle, floor - ROW / 2], '…')] : []),
    ];
  }

  return row(`s${view.id}`, view, top, 0);
}
