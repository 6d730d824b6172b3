import { includesSorted } from '../../common/binary-search.ts';
import { prePostOf } from '../../document/labels.ts';
import type { QueryNode } from '../../query/query.ts';
import { line, procedure } from '../../steps/listing.ts';
import type { Steps } from '../../steps/moment.ts';
import { Element, NO_STREAM } from '../../streams/element.ts';
import { MatchSets } from '../../structures/match-sets.ts';
import { say, series } from '../../trace/phrase.ts';
import type { Trace } from '../../trace/trace.ts';
import type { Algorithm } from '../algorithm.ts';
import { PAPERS } from '../papers.ts';
import { doneLine, Matches } from '../shared/matches.ts';
import * as examples from './examples.ts';
import { checkLines, subsumptionCheck, WitnessCells } from './witness-cells.ts';

const { listing, at } = procedure(
  { name: 'TwigPatternMatching', variables: { v: 'v', u: 'u', q: 'q' } },
  {
    visit: line<{ v: Element; post: number; fits: readonly QueryNode[] }>({
      text: 'for each node v of the document, in post-order',
      say: ({ v, post, fits }) =>
        say`${v} is number ${post} in post-order: all below it is done. ${fits.length > 0 ? say`It passes the test of ${series(fits)}` : 'It passes no query node’s test'}.`,
    }),
    absorb: line<{ v: Element; u: Element; written: readonly QueryNode[] }>({
      text: '  for each child u: β(q) ← v for q in M(u); remove M(u)',
      say: ({ v, u, written }) =>
        written.length > 0
          ? say`${u} is a child of ${v} and matches ${series(written)}. So ${series(written.map((q) => say`β(${q})`))} ${written.length > 1 ? 'become' : 'becomes'} ${v}, and the set of ${u} can go.`
          : say`${u} is a child of ${v}, but matches nothing that an edge leads to. Its set can go.`,
    }),
    each: line({ text: '  for each query node q whose test v passes' }),
    ...checkLines('β', 'M', '    '),
    done: doneLine,
  },
);

/** A node whose subtree is still being walked, and that node as read for each query node whose test it passes. */
interface Open {
  readonly v: Element;
  readonly readings: readonly Element[];
}

function twigPatternMatching(trace: Trace, matches: Matches): Steps {
  const { doc, query, streams } = trace.problem;
  const { nodes } = query;
  // The streams only answer the node tests. What is read is the document itself.
  const fits = (node: number): Element[] =>
    nodes.flatMap(({ id }) => (includesSorted(streams[id], node) ? [Element.of(doc, id, node)] : []));
  const sets = new MatchSets(trace, 'M');
  const cells = new WitnessCells(trace, 'β');

  function* visit({ v, readings }: Open): Steps {
    trace.counters.elementsRead += 1;
    yield at.visit({ v, post: prePostOf(doc, v.node)[1], fits: readings.map(({ stream }) => nodes[stream]) });
    while (sets.sets.length > 0 && v.contains(sets.latest.owner)) {
      const { owner, own } = sets.remove();
      if (own.length > 0) yield at.absorb({ v, u: owner, written: cells.set(own.toReversed(), v) });
    }
    sets.open(v);
    yield* subsumptionCheck(readings, { nodes, cells, sets, matches }, at);
  }

  function* walk(): Steps {
    const { size, last } = doc.table;
    const path: Open[] = [];
    for (let node = 0; node < size; node++) {
      if (doc.isLabelled(node)) {
        const readings = fits(node);
        path.push({ v: readings.at(0) ?? Element.of(doc, NO_STREAM, node), readings });
      }
      while (path.length > 0 && last[path[path.length - 1].v.node] === node) yield* visit(path.pop() as Open);
    }
    yield at.done({ count: matches.count });
  }
  return walk();
}

export const tpm: Algorithm = {
  id: 'tpm',
  name: 'Chen’s bottom-up matching',
  family: 'Bottom-up',
  summary:
    'Walks the whole document in post-order, and finds where the root matches with one cell for each query node.',
  lineage: {
    from: ['twig2stack'],
    fixes: 'Listing whole matches is wasted work if only the root is wanted.',
    optimalFor: null,
  },
  paper: `${PAPERS.chen}, section 3.2`,
  accepts: ['path', 'twig'],
  findsRootOnly: true,
  readsOutOfOrder: true,
  options: {},
  labels: () => 'pre-post',
  listing: [listing],
  examples: examples.tpm,
  start(trace) {
    const matches = new Matches(trace, { distinct: true, sorted: false });
    return { main: twigPatternMatching(trace, matches), matches };
  },
};
