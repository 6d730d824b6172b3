import { subtree, type Output, type Part, type QueryNode } from '../../query/query.ts';
import type { Cursor } from '../../structures/cursor.ts';

/** A query node that carries an algorithm's structures. */
export type Twig<Parts> = Omit<QueryNode, 'parent' | 'children'> &
  Parts & {
    readonly parent: Twig<Parts> | null;
    readonly children: readonly Twig<Parts>[];
    /** The node without its structures, which is what a recording keeps. */
    readonly bare: QueryNode;
    readonly isLeaf: boolean;
    /** The leaves at or below it. */
    readonly leaves: readonly Twig<Parts>[];
  };

/** Gives each query node its structures, parents first, and returns the root. */
export function withStructures<Parts extends object>(
  pattern: Pick<Part, 'root'>,
  partsOf: (q: QueryNode, parent: Parts | null) => Parts,
): Twig<Parts> {
  const build = (q: QueryNode, parent: Twig<Parts> | null): Twig<Parts> => {
    const children: Twig<Parts>[] = [];
    const leaves: Twig<Parts>[] = [];
    const node: Twig<Parts> = {
      ...q,
      ...partsOf(q, parent),
      parent,
      children,
      leaves,
      bare: q,
      isLeaf: q.children.length === 0,
    };
    children.push(...q.children.map((child) => build(child, node)));
    leaves.push(...subtree(node).filter((each) => each.isLeaf));
    return node;
  };
  return build(pattern.root, null);
}

/** Whether every leaf stream at or below `q` is finished, so that no new path can pass through `q`. */
export function hasEnded(q: Twig<{ readonly cursor: Cursor }>): boolean {
  // The first leaf settles it nearly every time.
  return q.leaves[0].cursor.atEnd && q.leaves.every((leaf) => leaf.cursor.atEnd);
}

/** The first of the items with the least key. */
export function argMin<Item>(items: readonly Item[], key: (item: Item) => number): Item {
  let best = items[0];
  for (let index = 1; index < items.length; index++) if (key(items[index]) < key(best)) best = items[index];
  return best;
}

/** The first of the items with the greatest key. */
export function argMax<Item>(items: readonly Item[], key: (item: Item) => number): Item {
  let best = items[0];
  for (let index = 1; index < items.length; index++) if (key(items[index]) > key(best)) best = items[index];
  return best;
}

/** A twig cut out of a query: `top` and the nodes below it that `keeps` lets in. The copies keep their ids. */
export function cutOut(
  top: QueryNode,
  keeps: (q: QueryNode) => boolean,
  outputOf = (q: QueryNode): Output => q.output,
): Part {
  const copy = (q: QueryNode, parent: QueryNode | null): QueryNode => {
    const children: QueryNode[] = [];
    const node = { ...q, output: outputOf(q), parent, children };
    children.push(...q.children.filter(keeps).map((child) => copy(child, node)));
    return node;
  };
  const root = copy(top, null);
  return { root, columns: subtree(root).filter((q) => q.output !== 'none') };
}

/** The nodes with no not, or or xor above them. */
export function outputTwig({ root }: Part): Part {
  return cutOut(root, (q) => q.role !== 'operand');
}
