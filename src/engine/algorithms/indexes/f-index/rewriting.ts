import { valueTestsOf, type QueryNode } from '../../../query/query.ts';

/** A node of the twig once the wildcards that can go are gone (property 7). */
export interface Node {
  readonly q: QueryNode;
  readonly children: readonly Node[];
  /** It lies this many levels below the node above it: exactly, or at least. A plain / is exactly 1. */
  readonly gap: number;
  readonly isExact: boolean;
  /** The branching wildcard that was its parent. The nodes that share one must be siblings. */
  readonly star: QueryNode | null;
}

export const isPlainChild = ({ gap, isExact }: Node): boolean => gap === 1 && isExact;

/** A wildcard that is returned, or tested, has to stay, and its tags are then enumerated. */
const isFreeWildcard = (q: QueryNode): boolean =>
  q.test.name === null && q.children.length > 0 && q.output === 'none' && valueTestsOf(q).length === 0;

/** What hangs from the nearest node above `q` that stays. */
function rewrittenBelow(q: QueryNode, mayGo: boolean): Node[] {
  const isChild = q.axis === 'child';
  const lengthened = (node: Node): Node => ({ ...node, gap: node.gap + 1, isExact: node.isExact && isChild });
  if (mayGo && isFreeWildcard(q)) {
    if (q.children.length === 1) return rewrittenBelow(q.children[0], true).map(lengthened);
    if (q.children.every(({ axis }) => axis === 'child'))
      return q.children
        .flatMap((child) => rewrittenBelow(child, false))
        .map((node) => ({ ...lengthened(node), star: q }));
  }
  return [
    {
      q,
      children: q.children.flatMap((child) => rewrittenBelow(child, true)),
      gap: 1,
      isExact: isChild,
      star: null,
    },
  ];
}

export function rewritten(root: QueryNode): Node {
  return rewrittenBelow(root, false)[0];
}
