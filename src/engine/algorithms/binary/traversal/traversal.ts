import { includesSorted } from '../../../common/binary-search.ts';
import { NO_NODE, type NodeId, type NodeTable } from '../../../document/node-table.ts';
import type { Axis, QueryNode } from '../../../query/query.ts';
import { call, type Steps } from '../../../steps/moment.ts';
import { Element } from '../../../streams/element.ts';
import { Cursor } from '../../../structures/cursor.ts';
import { Stack } from '../../../structures/stack.ts';
import type { Trace } from '../../../trace/trace.ts';
import type { Algorithm } from '../../algorithm.ts';
import { PAPERS } from '../../papers.ts';
import { projectedMatches, type Matches } from '../../shared/matches.ts';
import { examples } from '../examples.ts';
import { atExtend, atMain, listing } from './listing.ts';

interface Walk {
  readonly trace: Trace;
  readonly goesDown: boolean;
  /** The elements matched so far. */
  readonly path: Stack;
  readonly matches: Matches;
}

function* traverse(walk: Walk, q: QueryNode, cursor: Cursor): Steps {
  while (!cursor.atEnd) {
    const { element: e } = walk.path.push(cursor.take());
    yield (walk.goesDown ? atMain.fromRoot : atMain.fromLeaf)({ q, e });
    yield* call(extend(walk, q, e));
    walk.path.pop();
  }
  yield atMain.done({ count: walk.matches.count });
}

function* extend(walk: Walk, q: QueryNode, from: Element): Steps {
  const { trace, goesDown, path, matches } = walk;
  const { doc, streams } = trace.problem;
  const next = goesDown ? q.children.at(0) : q.parent;
  if (!next) {
    yield atExtend.report(matches.project(path.entries.map(({ element }) => element)));
    return;
  }
  yield (goesDown ? atExtend.walkDown : atExtend.walkUp)({ q, next, from });
  for (const node of goesDown
    ? downFrom(doc.table, from.node, next.axis)
    : upFrom(doc.table, from.node, q.axis)) {
    if (doc.kind(node) !== 'element' && doc.kind(node) !== next.test.kind) continue;
    trace.counters.elementsRead += 1;
    const e = Element.of(doc, next.id, node);
    if (!includesSorted(streams[next.id], node)) {
      yield atExtend.miss({ q, next, from, e });
      continue;
    }
    path.push(e);
    yield atExtend.hit({ q, next, from, e });
    yield* call(extend(walk, next, e));
    path.pop();
  }
}

/** A node's first child is the next node, and its next sibling follows its last descendant. */
function* downFrom({ last }: NodeTable, from: NodeId, axis: Axis): Generator<NodeId, void> {
  for (let node = from + 1; node <= last[from]; node = (axis === 'child' ? last[node] : node) + 1) yield node;
}

function* upFrom({ parent }: NodeTable, from: NodeId, axis: Axis): Generator<NodeId, void> {
  for (let node = parent[from]; node !== NO_NODE; node = axis === 'child' ? NO_NODE : parent[node])
    yield node;
}

export const traversal: Algorithm = {
  id: 'traversal',
  name: 'Traversal',
  family: 'Binary joins',
  summary: 'The baseline without joins: finds one end of the path by index, and walks the tree for the rest.',
  lineage: {
    from: [],
    fixes: 'The starting point: it walks the tree itself, and needs no labels or streams.',
    optimalFor: null,
  },
  paper: `${PAPERS.alKhalifa}, sections 4 and 4.3`,
  reconstruction: 'The paper gives both traversals in prose only.',
  accepts: ['path'],
  options: { direction: { label: 'Walk', values: { down: 'top-down (TDT)', up: 'bottom-up (BUT)' } } },
  listing,
  examples: examples.traversal,
  start(trace, options) {
    const { root, nodes } = trace.problem.query;
    const goesDown = options.direction === 'down';
    const first = goesDown ? root : nodes[nodes.length - 1];
    const cursor = new Cursor(trace, first);
    const walk = {
      trace,
      goesDown,
      path: new Stack(trace, null, null, 'path'),
      matches: projectedMatches(trace),
    };
    return { main: traverse(walk, first, cursor), matches: walk.matches };
  },
};
