import { includesSorted } from '../../../common/binary-search.ts';
import { printTest } from '../../../query/print.ts';
import { subtree, type QueryNode } from '../../../query/query.ts';
import { onlyIn } from '../../../steps/listing.ts';
import { call, type Steps } from '../../../steps/moment.ts';
import type { NodeSet } from '../../../streams/element.ts';
import { streamOf, type Problem } from '../../../streams/streams.ts';
import { Diagram } from '../../../structures/diagram.ts';
import type { Algorithm } from '../../algorithm.ts';
import { listing as twigStackListing } from '../../core/twigstack/listing.ts';
import { PAPERS } from '../../papers.ts';
import { SubRuns, type Filter } from '../../shared/sub-runs.ts';
import { listing as tqsListing } from '../../skipping/tqs/listing.ts';
import { Tqs } from '../../skipping/tqs/tqs.ts';
import { twigStackRun, type QueryRun } from '../one-by-one.ts';
import { Overlay } from '../overlay.ts';
import { at, listing } from './listing.ts';

const nameKey = (q: QueryNode): string => printTest(q.test);

/** For each query node, the stream of its node in the generalized index. */
function indexStreams({ query, streams }: Problem): NodeSet[] {
  const merged: NodeSet[] = [];
  for (const { members } of new Overlay(nameKey, query.parts).nodes) {
    const all =
      members.length === 1
        ? streams[members[0].id]
        : Int32Array.from(new Set(members.flatMap(({ id }) => [...streams[id]]))).sort();
    for (const { id } of members) merged[id] = all;
  }
  return merged;
}

function* buildIndex({ query, streams }: Problem, diagram: Diagram): Steps {
  const index = new Overlay(nameKey);
  for (const [place, { root }] of query.parts.entries()) {
    for (const q of subtree(root)) index.add(q);
    diagram.draw(index.drawing(({ key }) => key));
    yield at.merge({ number: place + 1, nodes: index.nodes.length });
  }
  const sizes = index.nodes.map(({ members }) => streams[members[0].id].length);
  sizes.forEach((size, place) => diagram.note(place, size));
  yield at.fill({ elements: sizes.reduce((sum, size) => sum + size) });
}

const SHOPS = {
  source: `${PAPERS.batal}, section 5, our queries and document`,
  xml: '<shop><book price="10"><title/></book><book price="40"><title/></book><book price="25"><chapter><title/></chapter></book><book price="90"><title/></book></shop>',
  query: '//book[@price < 50]/title ; //book[@price < 30]/chapter/title',
};

export const mqs: Algorithm = {
  id: 'mqs',
  name: 'MQS',
  family: 'Many queries',
  summary: 'Parses once into an index for all the queries, then runs TQS on the streams extracted for each.',
  lineage: {
    from: ['quickstack'],
    fixes: 'Many queries would each build and read the same streams.',
    optimalFor: null,
  },
  paper: `${PAPERS.batal}, section 5`,
  reconstruction:
    'The paper gives MQS in prose only. Our index tells nodes apart by their path in the queries, and fills them by name and value alone.',
  accepts: ['path', 'twig', 'multi'],
  options: {
    method: {
      label: 'Method',
      values: {
        mqs: 'MQS: extract each query’s streams',
        shared: 'run on the shared streams',
        reparse: 'parse once for each query',
        mts: 'MTS: extract, then TwigStack',
      },
    },
  },
  listing: [
    listing,
    ...onlyIn({ method: ['mqs', 'shared', 'reparse'] }, ...tqsListing),
    ...onlyIn({ method: 'mts' }, ...twigStackListing),
  ],
  examples: [
    {
      id: 'mqs-first',
      title: 'Two price ranges, one index',
      watch: 'The two queries differ only in their bound, so the generalized index has one node for both.',
      xml: '<shop><book price="20"/><book price="40"/><book price="60"/></shop>',
      query: '//book[@price < 50] ; //book[@price < 30]',
    },
    {
      id: 'mqs-index',
      title: 'One index for two queries',
      watch: 'The index holds every price under 50, and the second query extracts those under 30.',
      ...SHOPS,
    },
    {
      id: 'mqs-shared',
      title: 'Without extracting',
      watch: 'The second query now reads the price of 40, only to fail it.',
      ...SHOPS,
      options: { method: 'shared' },
    },
  ],
  problem: (problem, { method }) =>
    method === 'reparse' ? problem : { ...problem, streams: indexStreams(problem) },
  start(trace, { method }) {
    const { problem } = trace;
    const { doc, query, streams } = problem;
    const diagram =
      method === 'reparse' ? null : new Diagram(trace, 'generalized index', 'numbers count elements');
    const own = query.nodes.map((q) => streamOf(doc, q));
    const passes: Filter = (q) => (node) => includesSorted(own[q.id], node);
    const bench = new SubRuns(trace);
    const runs = query.parts.map((part): QueryRun =>
      method === 'mts'
        ? twigStackRun(trace, bench, part, passes)
        : new Tqs(trace, bench, part, {
            synchronises: true,
            [method === 'shared' ? 'admits' : 'filter']: passes,
          }),
    );

    function* main(): Steps {
      if (diagram) yield* buildIndex(problem, diagram);
      for (const [index, each] of runs.entries()) {
        const number = index + 1;
        if (method === 'reparse') yield at.parse({ number, nodes: doc.table.size });
        for (const q of method === 'mqs' || method === 'mts' ? subtree(query.parts[index].root) : []) {
          if (own[q.id].length < streams[q.id].length)
            yield at.extract({ q, kept: own[q.id].length, all: streams[q.id].length });
        }
        yield (method === 'mts' ? at.twigStack : at.tqs)({ number });
        yield* call(each.run());
      }
      yield at.done({ counts: runs.map(({ matches }) => matches.count) });
    }
    return { main: main(), matches: runs.map(({ matches }) => matches) };
  },
};
