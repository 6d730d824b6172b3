import { hasOutput, isOptional, type QueryNode } from '../../../query/query.ts';
import type { Cursor } from '../../../structures/cursor.ts';
import type { Forest } from '../../../structures/forest.ts';
import type { Sequence } from '../../../structures/sequence.ts';
import type { Twig } from '../../shared/twig.ts';

export interface Parts {
  readonly cursor: Cursor;
  /** The hierarchical stack HS[E]. */
  readonly forest: Forest;
  /** The SOT being enumerated; none where nothing at or below the node is returned. */
  readonly sot: Sequence | null;
  /** An existence-checking node keeps only the top of each tree, and no edge leads to it. */
  readonly checksExistence: boolean;
}

export type Node = Twig<Parts>;

/**
 * The paper's enumeration passes over a node that is not returned only if a single mandatory branch returns
 * something. At any other such node we visit each element as if it were returned, and repeats are dropped later.
 */
export function isVisitedUnreturned(q: QueryNode): boolean {
  const branches = q.children.filter(hasOutput);
  return q.output === 'none' && (branches.length > 1 || branches.some(isOptional));
}
