import { subtree } from '../../../query/query.ts';
import type { At } from '../../../steps/listing.ts';
import { call, type Steps } from '../../../steps/moment.ts';
import type { Element } from '../../../streams/element.ts';
import type { Cursor } from '../../../structures/cursor.ts';
import type { Stack, StackEntry } from '../../../structures/stack.ts';
import type { Algorithm } from '../../algorithm.ts';
import { showSolutions } from '../../core/pathstack/pathstack.ts';
import { PAPERS } from '../../papers.ts';
import { cleanStack } from '../../shared/clean-stack.ts';
import { projectedMatches } from '../../shared/matches.ts';
import { PathTable } from '../../shared/path-solutions.ts';
import { SubRuns } from '../../shared/sub-runs.ts';
import { argMax, type Twig } from '../../shared/twig.ts';
import { examples } from './examples.ts';
import { atDown, atMain, atUp, listing, type loopLines, type roundLines } from './listing.ts';
import { prefilter, PREFILTERS } from './prefilter.ts';

export type Node = Twig<{ readonly cursor: Cursor; readonly stack: Stack }>;

/** `screen` is QuickStack2's addition: it may move the cursor of the earliest node on, and says whether it did. */
export function* quickStack(
  root: Node,
  at: At<typeof loopLines & typeof roundLines>,
  output: (leaf: Node, entry: StackEntry) => Steps,
  screen?: (q: Node) => Steps<boolean>,
): Steps {
  const nodes = subtree(root);
  for (;;) {
    const [q, runnerUp = null] = nodes.toSorted(
      (a, b) => a.cursor.head.start - b.cursor.head.start || b.id - a.id,
    );
    const { head } = q.cursor;
    if (!head.isEnd) {
      yield at.pick({ q, head, rival: runnerUp && !runnerUp.cursor.atEnd ? runnerUp.cursor.head : null });
      if (screen && (yield* screen(q))) continue;
      for (const each of nodes) yield* cleanStack(each, head, at.clean);
    }
    const spent = nodes.find(({ cursor, stack }) => cursor.atEnd && stack.isEmpty);
    if (spent) {
      const unread = nodes.reduce((sum, { cursor }) => sum + cursor.stream.length - cursor.position, 0);
      for (const { cursor } of nodes) cursor.leap();
      yield at.end({ q: spent, unread });
      return;
    }

    const qmax = argMax(nodes, ({ cursor }) => cursor.head.start);
    if (qmax.parent && qmax.id > q.id) {
      yield at.up({ q, qmax, last: qmax.cursor.head });
      if (yield* call(skipAncestors(qmax.parent, qmax.cursor.head))) continue;
    } else if (q.parent?.stack.isEmpty) {
      yield at.down({ q, parent: q.parent, above: q.parent.cursor.head });
      if (yield* call(skipDescendants(q, q.parent.cursor.head))) continue;
    }

    const entry = q.stack.push(q.cursor.take());
    yield at.push({ q, head, target: entry.target });
    if (q.isLeaf) {
      yield at.show({ q, head });
      yield* call(output(q, entry));
      yield at.popLeaf({ q, head: q.stack.pop() });
    }
  }
}

/** Drops, from `q` up, what ends before `bound` starts. Returns whether anything was dropped. */
function* skipAncestors(q: Node, bound: Element): Steps<boolean> {
  const { cursor, parent } = q;
  const before = cursor.position;
  while (cursor.head.end < bound.start) yield atUp.skip({ q, head: cursor.skip(), bound });
  const { head } = cursor;
  yield atUp.onward({ q, head, bound });
  const above = parent && (yield* call(skipAncestors(parent, head.start > bound.start ? head : bound)));
  return cursor.position > before || above === true;
}

/** Drops, from `q` down, what starts before `bound`. Returns whether anything was dropped. */
function* skipDescendants(q: Node, bound: Element): Steps<boolean> {
  const { cursor } = q;
  const before = cursor.position;
  while (cursor.head.start < bound.start) yield atDown.skip({ q, head: cursor.skip(), bound });
  const { head } = cursor;
  yield atDown.onward({ q, head, bound });
  const below = !q.isLeaf && (yield* call(skipDescendants(q.children[0], head)));
  return cursor.position > before || below;
}

export const quickstack: Algorithm = {
  id: 'quickstack',
  name: 'QuickStack',
  family: 'Skipping',
  summary:
    'PathStack that skips both ancestors and descendants, and stops as soon as no path can be completed.',
  lineage: {
    from: ['pathstack'],
    fixes: 'PathStack reads every element, however selective the query is.',
    optimalFor: null,
  },
  paper: `${PAPERS.batal}, section 3`,
  reconstruction: 'The paper gives the stream filters in prose only.',
  accepts: ['path'],
  options: { prefilter: { label: 'Filter the streams', values: PREFILTERS } },
  listing,
  examples,
  start(trace, options) {
    const { problem } = trace;
    const bench = new SubRuns(trace);
    const root = bench.withStructures(problem.query);
    const paths = new PathTable(trace, root.leaves[0]);
    const matches = projectedMatches(trace);
    function* main(): Steps {
      const { filter, dropped } = prefilter(problem, root, options.prefilter);
      bench.reset(root, filter);
      if (options.prefilter !== 'none') yield atMain.filter({ dropped });
      yield* quickStack(root, atMain, (leaf, entry) => showSolutions(leaf, entry, paths, matches));
      yield atMain.done({ count: matches.count });
    }
    return { main: main(), matches };
  },
};
