import { subtree, type QueryNode } from '../../../query/query.ts';
import { Board } from '../../../structures/board.ts';
import { line, procedure } from '../../../trace/listing.ts';
import type { Steps } from '../../../trace/moment.ts';
import { say, series } from '../../../trace/phrase.ts';
import type { Trace } from '../../../trace/trace.ts';

// The optimality checker of section 7. A preorder filter tests containment alone, so it can be wrong only about a / edge.

const { listing, at } = procedure(
  { name: 'checkOptimality', variables: { q: 'q' } },
  {
    checking: line<{ q: QueryNode; below: QueryNode }>({
      text: 'q is a checking node if // enters it and a / lies below',
      say: ({ q, below }) =>
        say`${q} is a checking node: the / edge to ${below} lies below it. Its stream holds elements of any level, so the filter may take a descendant for a child.`,
    }),
    verdict: line<{ failing: readonly QueryNode[] }>({
      text: 'the filter is optimal if every checking node is',
      say: ({ failing }) =>
        failing.length === 0
          ? say`No checking node fails, so the filter is optimal: every element that is pushed will match.`
          : say`Because of ${series(failing)}, the filter is not known to be optimal. Above each / edge, bits decide at the pop whether an element matches.`,
    }),
  },
);

export const optimalityListing = listing;

export class Optimality {
  private readonly board: Board;

  constructor(private readonly trace: Trace) {
    this.board = new Board(trace, 'filter', 'header');
  }

  /** Whether the edge above `q` is a / edge that containment does not settle. */
  isStrict(q: QueryNode): boolean {
    return q.parent !== null && q.axis === 'child';
  }

  /** The edge above `q` counts as part of its subtree. */
  isSubtreeOptimal(q: QueryNode): boolean {
    return !subtree(q).some((each) => this.isStrict(each));
  }

  *check(): Steps {
    const failing: QueryNode[] = [];
    for (const q of this.trace.problem.query.nodes) {
      const below = subtree(q)
        .slice(1)
        .find((each) => each.axis === 'child');
      if (!below || (q.parent && q.axis === 'child')) continue;
      failing.push(q);
      yield at.checking({ q, below });
    }
    this.board.append(
      ...(failing.length === 0 ? ['optimal'] : ['not optimal at ', ...failing.flatMap((q) => [q, ' '])]),
    );
    yield at.verdict({ failing });
  }
}
