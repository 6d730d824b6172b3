import { subtree } from '../../../query/query.ts';
import { call, type Steps } from '../../../steps/moment.ts';
import { Element } from '../../../streams/element.ts';
import { Cursor } from '../../../structures/cursor.ts';
import { Stack } from '../../../structures/stack.ts';
import type { Algorithm } from '../../algorithm.ts';
import { PAPERS } from '../../papers.ts';
import { cleanStack } from '../../shared/clean-stack.ts';
import { extremesOf, rivalOf } from '../../shared/get-next.ts';
import { PathMerger } from '../../shared/merge.ts';
import { showSolutions } from '../../shared/path-solutions.ts';
import { hasEnded, withStructures, type Twig } from '../../shared/twig.ts';
import { examples } from './examples.ts';
import { atGetNext, atMain, listing } from './listing.ts';

type Node = Twig<{ readonly cursor: Cursor; readonly stack: Stack }>;

/** Unless it `merges`, it stops after the first phase. */
export function* twigStack(root: Node, merger: PathMerger, merges = true): Steps {
  const at = atMain;
  const nodes = subtree(root);
  while (!hasEnded(root)) {
    yield at.ask({ root, heads: nodes.map((q) => q.cursor.head) });
    const q = yield* call(getNext(root));
    const { head } = q.cursor;
    if (q.parent?.stack.topEndsBefore(head)) yield* cleanStack(q.parent, head, at.cleanParent);
    if (q.parent?.stack.isEmpty) {
      yield at.orphan({ q, parent: q.parent, head: q.cursor.skip() });
      continue;
    }
    if (q.stack.topEndsBefore(head)) yield* cleanStack(q, head, at.cleanSelf);
    const { target } = q.stack.push(q.cursor.take());
    yield at.push({ q, head, target });
    if (q.isLeaf) {
      yield at.show({ q, head });
      yield* call(showSolutions(q, merger.pathsOf(q)));
      yield at.popLeaf({ q, head: q.stack.pop() });
    }
  }
  if (!merges) return;
  yield at.merge({ paths: merger.pathCount });
  yield* call(merger.mergeAllPathSolutions());
  yield at.done({ count: merger.matches.count });
}

/** Finds a query node whose head has a descendant in every branch below it, and that no earlier head must precede. */
function* getNext(q: Node): Steps<Node> {
  const at = atGetNext;
  if (q.isLeaf) {
    yield at.leaf({ q, head: q.cursor.head });
    return q;
  }
  for (const child of q.children) {
    if (hasEnded(child)) {
      yield at.ended({ q, child });
      continue;
    }
    yield at.ask({ q, child });
    const found = yield* call(getNext(child));
    if (found !== child) {
      yield at.passUp({ q, child, found });
      return found;
    }
  }
  const { qmin, qmax, first, last } = extremesOf(q.children, headOf);
  if (q.children.length > 1) yield at.extremes({ q, qmin, qmax, first, last });

  while (q.cursor.head.end < last.start) yield at.skip({ q, qmax, head: q.cursor.skip(), last });
  const { head } = q.cursor;
  if (!head.isEnd) yield at.skip({ q, qmax, head, last });

  if (head.start < first.start) {
    yield at.returnSelf({ q, head, first, last });
    return q;
  }
  yield at.returnChild({ q, qmin, head, first, rival: rivalOf(q.children, qmin, headOf) });
  return qmin;
}

/** A branch whose leaves are finished starts at infinity, whatever is left in its own stream. */
export function headOf(q: Twig<{ readonly cursor: Cursor }>): Element {
  return hasEnded(q) ? Element.end(q.id) : q.cursor.head;
}

export const twigstack: Algorithm = {
  id: 'twigstack',
  name: 'TwigStack',
  family: 'Core',
  summary:
    'Pushes an element only when every branch has a descendant for it, outputs paths, then merges them.',
  lineage: {
    from: ['pathstack'],
    fixes: 'Matching each path by itself outputs paths that no other branch completes.',
    optimalFor: 'Twigs with // edges alone',
  },
  paper: `Bruno and others' algorithm, as printed in ${PAPERS.zou}, section 2.2`,
  accepts: ['path', 'twig'],
  options: {},
  listing,
  examples,
  start(trace) {
    const root: Node = withStructures(trace.problem.query, (q, parent) => ({
      cursor: new Cursor(trace, q),
      stack: new Stack(trace, q, parent?.stack),
    }));
    const merger = new PathMerger(trace);
    return { main: twigStack(root, merger), matches: merger.matches };
  },
};
