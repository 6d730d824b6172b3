import type { QueryNode } from '../../../query/query.ts';
import type { Element } from '../../../streams/element.ts';
import type { ForestEntry, StackEdge, StackTree } from '../../../structures/forest.ts';

/** One tree of a SOT, a "sequence of trees": elements in document order that know which of them contain which. */
export interface SotTree {
  readonly entry: ForestEntry<StackEdge>;
  children(): Sot;
}
export type Sot = readonly SotTree[];

/** An element with all that is under it in its hierarchical stack. */
function withAllUnder(entry: ForestEntry<StackEdge>, stacksBelow: readonly StackTree[]): SotTree {
  return {
    entry,
    children: () => (entry.below ? [withAllUnder(entry.below, stacksBelow)] : sotOf(stacksBelow)),
  };
}

export function sotTree(entry: ForestEntry<StackEdge>, children: Sot): SotTree {
  return { entry, children: () => children };
}

/** Stack trees already are a SOT, once the empty stacks are looked through. */
export function sotOf(trees: readonly StackTree[]): Sot {
  const sot: SotTree[] = [];
  const waiting = trees.toReversed();
  for (let tree = waiting.pop(); tree; tree = waiting.pop()) {
    if (tree.top) sot.push(withAllUnder(tree.top, tree.children));
    else for (const child of tree.children.toReversed()) waiting.push(child);
  }
  return sot;
}

export function preOrder(sot: Sot): ForestEntry<StackEdge>[] {
  const entries: ForestEntry<StackEdge>[] = [];
  const waiting = sot.toReversed();
  for (let tree = waiting.pop(); tree; tree = waiting.pop()) {
    entries.push(tree.entry);
    for (const child of tree.children().toReversed()) waiting.push(child);
  }
  return entries;
}

export function elementsOf(entries: readonly ForestEntry<StackEdge>[]): Element[] {
  return entries.map((entry) => entry.element);
}

function treesAt(entry: ForestEntry<StackEdge>, q: QueryNode): StackTree[] {
  return entry.edges.filter((edge) => edge.q.id === q.id).map((edge) => edge.tree);
}

/** The descendants of `entry` in the hierarchical stack of `q`. */
export function pointAD(entry: ForestEntry<StackEdge>, q: QueryNode): Sot {
  return sotOf(treesAt(entry, q));
}

/** The children of `entry` in the hierarchical stack of `q`. */
export function pointPC(entry: ForestEntry<StackEdge>, q: QueryNode): ForestEntry<StackEdge>[] {
  return treesAt(entry, q).flatMap((tree) => (tree.top ? [tree.top] : []));
}
