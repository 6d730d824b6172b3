import { subtree, type Query, type QueryNode } from '../../query/query.ts';
import type { Cursor } from '../../structures/cursor.ts';

/** A query node that carries an algorithm's structures. */
export type Twig<Parts> = Omit<QueryNode, 'parent' | 'children'> &
  Parts & {
    readonly parent: Twig<Parts> | null;
    readonly children: readonly Twig<Parts>[];
    readonly isLeaf: boolean;
    /** The leaves at or below it. */
    readonly leaves: readonly Twig<Parts>[];
  };

/** Gives each query node its structures, parents first, and returns the root. */
export function equip<Parts extends object>(
  query: Query,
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
      isLeaf: q.children.length === 0,
    };
    children.push(...q.children.map((child) => build(child, node)));
    leaves.push(...subtree(node).filter((each) => each.isLeaf));
    return node;
  };
  return build(query.root, null);
}

/** Whether every leaf stream at or below `q` is finished, so that no new path can pass through `q`. */
export function hasEnded(q: Twig<{ readonly cursor: Cursor }>): boolean {
  return q.leaves.every((leaf) => leaf.cursor.atEnd);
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
