import { firstIndex, includesSorted, lowerBound, windowAround } from '../../common/binary-search.ts';
import { NO_NODE, type NodeId } from '../../document/node-table.ts';
import { pathTo, type QueryNode } from '../../query/query.ts';
import { call, type Steps } from '../../steps/moment.ts';
import { Element, type NodeSet } from '../../streams/element.ts';
import type { Problem } from '../../streams/streams.ts';
import { Cursor } from '../../structures/cursor.ts';
import { Illustration } from '../../structures/illustration.ts';
import { ONLY_LIST, Store, type Entry } from '../../structures/store.ts';
import { toWords } from '../../trace/phrase.ts';
import type { GridCell, GridRow } from '../../trace/picture.ts';
import type { Trace } from '../../trace/trace.ts';
import { enumerate, enumeratedMatches, type Wheel } from '../shared/enumeration.ts';
import type { Matches } from '../shared/matches.ts';
import { atSort as at, joinRuns } from './listing.ts';

/** A stream as the server sends it. Only one that / edges alone lead to has keys. */
interface Sent {
  readonly q: QueryNode;
  readonly nodes: NodeSet;
  /** The element of the root that a node could belong to, or `NO_NODE`. */
  readonly keyOf: ((node: NodeId) => NodeId) | null;
}

function sent({ doc, streams }: Problem, q: QueryNode): Sent {
  const edges = pathTo(q).slice(1);
  if (edges.some(({ axis }) => axis !== 'child')) return { q, nodes: streams[q.id], keyOf: null };
  const keyOf = (node: NodeId): NodeId => {
    const owner = edges.reduce((each) => doc.table.parent[each] ?? NO_NODE, node);
    return includesSorted(streams[0], owner) ? owner : NO_NODE;
  };
  const { size } = doc.table;
  const packed = Float64Array.from(streams[q.id], (node) => (keyOf(node) + 1) * size + node).sort();
  return { q, nodes: Int32Array.from(packed, (key) => key % size), keyOf };
}

/** Where the elements that can belong to `root` lie. A client reaches this by reading on, since the keys only grow. */
function runOf({ doc }: Problem, { nodes, keyOf }: Sent, root: NodeId): [from: number, to: number] {
  if (!keyOf) return [lowerBound(nodes, root + 1), lowerBound(nodes, doc.table.last[root] + 1)];
  const firstFrom = (key: NodeId): number => firstIndex(nodes.length, (index) => keyOf(nodes[index]) >= key);
  return [firstFrom(root), firstFrom(root + 1)];
}

function rowOf(problem: Problem, stream: Sent, isSorted: boolean, root: NodeId): GridRow {
  const { doc, streams } = problem;
  const { q, keyOf } = stream;
  const nodes = isSorted ? stream.nodes : streams[q.id];
  const [from, to] = root === NO_NODE ? [0, 0] : runOf(problem, stream, root);
  const [first, last] = windowAround(from, 6, nodes.length);
  const cells = Array.from(nodes.subarray(first, last), (node, offset): GridCell => ({
    words: toWords(doc, Element.of(doc, q.id, node)),
    note: keyOf ? `key ${doc.labels.start[keyOf(node)] ?? 0}` : undefined,
    look: first + offset >= to ? 'plain' : first + offset >= from ? 'lit' : keyOf ? 'past' : 'plain',
  }));
  return { heading: [{ text: q.label, q: q.id }], groups: [{ cells }] };
}

/** Section 3: the server sorts the streams so that no matches cross, and the client joins one root element at a time. */
export function offlineSort(trace: Trace): { main: Steps; matches: Matches } {
  const { problem } = trace;
  const { doc, query } = problem;
  const { root } = query;
  const cursor = new Cursor(trace, root);
  const streams = query.nodes.slice(1).map((q) => sent(problem, q));
  const picture = new Illustration<[sortedUpTo: number, root: NodeId]>(
    trace,
    'streams as sent',
    (sortedUpTo, e) => ({
      kind: 'grid',
      rows: streams.slice(0, 4).map((stream) => rowOf(problem, stream, stream.q.id <= sortedUpTo, e)),
    }),
  );
  const runs = query.nodes.map((q) => new Store(trace, q, false, 'run'));
  const wheels = query.nodes.map((q): Wheel<Entry> => ({
    q,
    store: runs[q.id],
    parent: q.parent?.id ?? -1,
    choices(owner) {
      const entries = runs[q.id].entriesOf(ONLY_LIST);
      const after = (position: number): number =>
        firstIndex(entries.length, (index) => entries[index].element.start > position);
      return owner ? entries.slice(after(owner.element.start), after(owner.element.end - 1)) : entries;
    },
    belongs: (entry, owner) => owner.element.reaches(q.axis, entry.element),
  }));
  const matches = enumeratedMatches(trace, wheels);

  function* readRuns(e: Element): Steps<boolean> {
    for (const stream of streams) {
      const { q, nodes, keyOf } = stream;
      const run = Array.from(nodes.subarray(...runOf(problem, stream, e.node)), (node) =>
        Element.of(doc, q.id, node),
      );
      trace.spendScans(16 * run.length);
      if (!keyOf) trace.counters.elementsRead += run.length;
      for (const element of run) runs[q.id].add(element, []);
      yield at.run({ q, e, run: run.slice(0, 4), size: run.length, isSorted: keyOf !== null });
      if (run.length === 0) return false;
    }
    return true;
  }

  function* main(): Steps {
    if (streams.length > 0) picture.show(0, NO_NODE);
    yield at.before({ root });
    for (const { q, keyOf, nodes } of streams) {
      picture.show(q.id, NO_NODE);
      if (keyOf) trace.counters.elementsRead += nodes.length;
      yield keyOf ? at.sort({ q, root, distance: pathTo(q).length - 1 }) : at.unsorted({ q, root });
    }
    while (!cursor.atEnd) {
      const { element: e } = runs[root.id].add(cursor.take(), []);
      if (streams.length > 0) picture.show(query.nodes.length, e.node);
      yield at.root({ q: root, e });
      if (yield* readRuns(e)) {
        yield at.join({ q: root, e });
        yield* call(enumerate(wheels, joinRuns.at, matches));
      }
      for (const run of runs) run.clear();
    }
    yield at.done({ count: matches.count });
  }
  return { main: main(), matches };
}
