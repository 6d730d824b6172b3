import { firstIndex, windowAround } from '../common/binary-search.ts';
import type { EdgeEnd, ForestState, Tree } from '../structures/forest.ts';
import type { Chip, SceneContext } from './context.ts';

/** A forest with at most this many elements is shown whole. */
const SMALL = 12;
const MOST_EDGES = 12;

export interface EdgeView {
  readonly q: number;
  readonly stack: number;
  /** The node that was on top of that stack; null if it was empty. */
  readonly top: number | null;
}

export interface StackTreeView {
  readonly id: number;
  readonly left: number;
  readonly right: number;
  /** Top first. */
  readonly entries: readonly { readonly chip: Chip; readonly edges: readonly EdgeView[] }[];
  /** Whether the stack has entries beneath those shown. */
  readonly hasMore: boolean;
  readonly children: TreesView;
}

export interface TreesView {
  /** How many trees stand to the left and right of those shown. */
  readonly before: number;
  readonly after: number;
  readonly trees: readonly StackTreeView[];
}

export interface ForestView extends TreesView {
  readonly kind: 'forest';
}

/** How many trees to show at each depth, and how many entries of a stack. */
interface Budget {
  readonly trees: readonly number[];
  readonly entries: number;
}

const WHOLE: Budget = { trees: Array<number>(SMALL).fill(SMALL), entries: SMALL };
const NEAR: Budget = { trees: [2, 2], entries: 2 };
const FAR: Budget = { trees: [], entries: 2 };

/** The trees nearest to the step's element, or else the latest. */
export function forestView(context: SceneContext, forest: ForestState, q: number | null): ForestView {
  const anchor =
    (context.focus.find((element) => element.stream === q) ?? context.focus.at(0))?.end ?? Infinity;

  function treeView(tree: Tree<EdgeEnd>, budget: Budget): StackTreeView {
    const entries = [];
    let entry = tree.top;
    for (; entry && entries.length < budget.entries; entry = entry.below) {
      const { edges } = entry;
      const some =
        edges.length > MOST_EDGES
          ? [...edges.slice(0, MOST_EDGES / 2), ...edges.slice(-MOST_EDGES / 2)]
          : edges;
      entries.push({
        chip: context.hold(entry.element),
        edges: some.map(([to, stack, top]) => ({ q: to, stack, top: top?.node ?? null })),
      });
    }
    const children = treesView(tree.children.length, (index) => tree.children[index], budget);
    return { id: tree.id, left: tree.left, right: tree.right, entries, hasMore: entry !== null, children };
  }

  function treesView(length: number, treeAt: (index: number) => Tree<EdgeEnd>, budget: Budget): TreesView {
    const [most = 0, ...deeper] = budget.trees;
    const nearest = Math.max(firstIndex(length, (index) => treeAt(index).left > anchor) - 1, 0);
    const [from, to] = most === 0 ? [0, 0] : windowAround(nearest, most, length);
    const trees = Array.from({ length: to - from }, (_, index) =>
      treeView(
        treeAt(from + index),
        budget === WHOLE ? WHOLE : from + index === nearest ? { ...budget, trees: deeper } : FAR,
      ),
    );
    return { before: from, after: length - to, trees };
  }

  const isSmall = forest.size <= SMALL / 2 && forest.reduce((sum, tree) => sum + tree.size, 0) <= SMALL;
  const treeAt = (index: number): Tree<EdgeEnd> => forest.get(index) as Tree<EdgeEnd>;
  return { kind: 'forest', ...treesView(forest.size, treeAt, isSmall ? WHOLE : NEAR) };
}
