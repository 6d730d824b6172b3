import { counted } from '../../../common/words.ts';
import { pathTo, subtree, type Part, type QueryNode } from '../../../query/query.ts';
import { line, procedure } from '../../../steps/listing.ts';
import type { Steps } from '../../../steps/moment.ts';
import type { StreamVerdict } from '../../../streams/access.ts';
import { Variables } from '../../../structures/variables.ts';
import { say, series } from '../../../trace/phrase.ts';
import type { Trace } from '../../../trace/trace.ts';

// The optimality checker of section 7. A preorder filter tests containment alone, so it can be wrong only about a / edge.

const PARTITIONED = { streams: ['tag-level', 'pps', 'rps', 'rps-depth'] };

const { listing, at } = procedure(
  { name: 'checkOptimality', variables: { q: 'q' } },
  {
    checking: line<{ q: QueryNode; below: QueryNode }>({
      text: 'q is a checking node if // enters it and a / lies below',
      say: ({ q, below }) =>
        say`${q} is a checking node: the / edge to ${below} lies below it, and there the filter might take a descendant for a child.`,
    }),
    byTag: line<{ q: QueryNode }>({
      text: '  with one stream for a tag, it is never optimal',
      only: { streams: ['tag', 'default'] },
      say: ({ q }) =>
        say`Its one stream may hold ${q} elements inside one another, so nothing rules that mistake out.`,
    }),
    byStreams: line<{
      q: QueryNode;
      streams: number;
      clash: readonly string[] | null;
      isTagOptimal: boolean;
    }>({
      text: '  it is optimal if its streams cannot nest (definition 1)',
      only: PARTITIONED,
      say: ({ q, streams, clash, isTagOptimal }) =>
        clash
          ? say`Pruning has left both ${clash[0]} and ${clash[1]}${clash[0] === clash[1] ? ' nested in it' : ''}, so containment does not imply a parent. ${q} is not optimal.`
          : say`In the ${counted(streams, 'stream')} left for ${q}, containment settles the / edges below it: ${q} is optimal.${isTagOptimal ? ' Its tag would be optimal in any query (theorem 2).' : ''}`,
    }),
    verdict: line<{ failing: readonly QueryNode[]; optimalTags: number; tags: number }>({
      text: 'the filter is optimal if all of them are (theorem 1)',
      say: ({ failing, optimalTags, tags }) =>
        say`${
          failing.length === 0
            ? 'No checking node fails, so the filter is optimal: every element that is pushed will match.'
            : say`Because of ${series(failing)}, the filter is not known to be optimal. Above a / edge that is not settled, bits decide at the pop.`
        }${tags > 0 ? ` ${optimalTags} of the document’s ${counted(tags, 'tag')} are optimal in any query.` : ''}`,
    }),
  },
);

export const optimalityListing = listing;

const isEnteredByChildEdge = ({ parent, axis }: QueryNode): boolean => parent !== null && axis === 'child';

export class Optimality {
  private readonly variables: Variables;
  /** The checking nodes, each with a / edge below it and what is known of its streams. */
  private readonly checking = new Map<
    number,
    { q: QueryNode; below: QueryNode; verdict: StreamVerdict | null }
  >();

  constructor(trace: Trace, { root }: Part) {
    this.variables = new Variables(trace, 'filter', 'header');
    for (const q of subtree(root)) {
      const below = subtree(q).find(isEnteredByChildEdge);
      if (below && below !== q)
        this.checking.set(q.id, { q, below, verdict: trace.access?.verdictOn(q) ?? null });
    }
  }

  /** Whether the edge above `q` is a / edge that containment does not settle. By lemma 2, its checking node decides. */
  isStrict(q: QueryNode): boolean {
    const top = pathTo(q).findLast((each) => !isEnteredByChildEdge(each));
    return top !== undefined && top.id !== q.id && !this.checking.get(top.id)?.verdict?.isOptimal;
  }

  /** The edge above `q` counts as part of its subtree. */
  isSubtreeOptimal(q: QueryNode): boolean {
    return !subtree(q).some((each) => this.isStrict(each));
  }

  *check(): Steps {
    const all = [...this.checking.values()];
    for (const { q, below, verdict } of all) {
      yield at.checking({ q, below });
      yield verdict
        ? at.byStreams({
            q,
            streams: verdict.streams,
            clash: verdict.clash,
            isTagOptimal: verdict.isTagOptimal,
          })
        : at.byTag({ q });
    }
    const failing = all.filter(({ verdict }) => !verdict?.isOptimal).map(({ q }) => q);
    const { optimalTags = 0, tags = 0 } = all.at(0)?.verdict ?? {};
    this.variables.append(
      ...(failing.length === 0
        ? ['optimal, so all that is pushed matches']
        : ['not optimal at ', ...failing.flatMap((q) => [q, ', ']), 'so the bits decide']),
    );
    yield at.verdict({ failing, optimalTags, tags });
  }
}
