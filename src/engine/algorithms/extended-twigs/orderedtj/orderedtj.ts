import { orderedGroupOf, subtree } from '../../../query/query.ts';
import { onlyIn } from '../../../steps/listing.ts';
import { call, type Steps } from '../../../steps/moment.ts';
import type { Element } from '../../../streams/element.ts';
import type { Algorithm } from '../../algorithm.ts';
import { listing as twigStackListing } from '../../core/twigstack/listing.ts';
import { atShow, listing as twigStackListListing } from '../../core/twigstacklist/listing.ts';
import {
  byContainment,
  clearSelfStack,
  findParents,
  headOf,
  partsFor,
  skipUpTo,
  type Node,
} from '../../core/twigstacklist/twigstacklist.ts';
import { PAPERS } from '../../papers.ts';
import { askChildren, extremesOf } from '../../shared/get-next.ts';
import { getElement, moveStreamToList, proceed } from '../../shared/look-ahead.ts';
import type { PathMerger } from '../../shared/merge.ts';
import { OrderedMerger, orderListing } from '../../shared/ordered-merge.ts';
import { showSolutions } from '../../shared/path-solutions.ts';
import { SubRuns } from '../../shared/sub-runs.ts';
import { argMax, argMin, hasEnded, withStructures } from '../../shared/twig.ts';
import { examples } from './examples.ts';
import { atGetNext, atMain, listing } from './listing.ts';

/** The siblings that must match after `q`, from left to right. */
function rightOf(q: Node): Node[] {
  const group = orderedGroupOf(q);
  return group && q.parent
    ? q.parent.children.filter(({ id }) => id > q.id && group.some((member) => member.id === id))
    : [];
}

function* orderedTj(root: Node, merger: PathMerger): Steps {
  const at = atMain;
  const nodes = subtree(root);
  const after = nodes.map(rightOf);
  /** For each node, the latest start of anything pushed for it. */
  const latest = nodes.map(() => 0);
  while (!hasEnded(root)) {
    yield at.ask({ root, heads: nodes.map(getElement) });
    const q = yield* call(getNext(root, after));
    const head = getElement(q);
    const right = after[q.id].at(0);
    if (q.parent?.stack.isEmpty) {
      yield at.orphan({ q, parent: q.parent, head: proceed(q, 'skip') });
    } else if (right && hasEnded(right) && latest[right.id] < head.end) {
      yield at.nothingAfter({ q, head: proceed(q, 'skip'), right });
    } else {
      const place = yield* clearSelfStack(q, head, at);
      yield at.push({ q, head, target: q.stack.push(proceed(q, 'take'), place).target });
      latest[q.id] = Math.max(latest[q.id], head.start);
      if (!q.isLeaf) continue;
      yield at.show({ q, head });
      yield* call(showSolutions(q, merger.pathsOf(q), atShow, byContainment));
    }
  }
  yield at.merge({ paths: merger.pathCount });
  yield* call(merger.mergeAllPathSolutions());
  yield at.done({ count: merger.matches.count });
}

/** TwigStackList's getNext, which also returns a child whose head is out of order. */
function* getNext(q: Node, after: readonly Node[][]): Steps<Node> {
  const at = atGetNext;
  const { list } = q;
  if (!list) {
    yield at.leaf({ q, head: getElement(q) });
    return q;
  }
  const found = yield* askChildren(q, at, hasEnded, (child) => getNext(child, after));
  if (found) return found;
  const { qmin, qmax, first, last } = extremesOf(q.children, headOf);
  if (q.children.length > 1) yield at.extremes({ q, qmin, qmax, first, last });

  const head = yield* skipUpTo(q, qmax, at);
  if (head.start >= first.start) {
    // Right siblings go first, so that a left element can then ask whether anything follows it.
    const child = argMax(
      q.children.filter((each) => !hasEnded(each) && headOf(each).start <= head.start),
      (each) => headOf(each).start,
    );
    yield at.returnChild({ q, qmin: child, head, first: headOf(child), rival: null });
    return child;
  }
  const misplaced = yield* findMisplaced(q, after);
  if (misplaced) return misplaced;

  yield at.lookAhead({ q, head, first, last });
  yield* call(moveStreamToList(q, list, last));
  return yield* findParents(q, list, at, after[qmin.id].length === q.children.length - 1 ? qmin : null);
}

/** An ordered child whose head can follow no element that is left of the sibling before it. */
function* findMisplaced(q: Node, after: readonly Node[][]): Steps<Node | null> {
  const at = atGetNext;
  for (const sibling of q.children) {
    if (after[sibling.id].length === 0) continue;
    const [next] = after[sibling.id];
    const earliest = argMin(after[sibling.id], (each) => headOf(each).start);
    const left = headOf(sibling);
    if (headOf(earliest).start < left.start) {
      yield at.outOfOrder({ q, left, right: headOf(earliest), child: earliest });
      return earliest;
    }
    const right = headOf(next);
    if (left.end < right.start) continue;
    const other = rivalOf(sibling, right);
    if (other) yield at.spare({ q, left, right, child: next, other });
    else {
      yield at.overlap({ q, left, right, child: next });
      return next;
    }
  }
  return null;
}

/** Another element of `q`, besides its head, that may end before `right` starts. */
function rivalOf({ list, cursor }: Node, right: Element): Element | undefined {
  const unread = list ? cursor.head : cursor.peek(cursor.position + 1);
  return (
    list?.elements.find(({ end }) => end < right.start) ?? (unread.start < right.start ? unread : undefined)
  );
}

export const orderedtj: Algorithm = {
  id: 'orderedtj',
  name: 'OrderedTJ',
  family: 'Richer queries',
  summary: 'TwigStackList that also checks the order of sibling branches, before anything is pushed.',
  lineage: {
    from: ['twigstacklist'],
    fixes: 'Order was checked only after the join, when the paths had been made.',
    optimalFor: 'None: the paper’s class has a counterexample',
  },
  paper: `${PAPERS.orderedtj}, section 3.2`,
  reconstruction:
    'The paper only names the merge. It orders every branching node; here only the branches inside ordered(…) are.',
  accepts: ['path', 'twig', 'ordered'],
  options: {
    method: {
      label: 'Method',
      values: {
        holistic: 'OrderedTJ',
        stw: 'STW: TwigStack, order in the merge',
        stwl: 'STWL: TwigStackList, order in the merge',
      },
    },
  },
  listing: [
    ...onlyIn({ method: 'holistic' }, ...listing),
    ...onlyIn({ method: 'stw' }, ...twigStackListing),
    ...onlyIn({ method: 'stwl' }, ...twigStackListListing),
    orderListing,
  ],
  examples,
  start(trace, { method }) {
    const { query } = trace.problem;
    const bench = method === 'holistic' ? null : new SubRuns(trace, method === 'stwl');
    const root = bench?.withStructures(query) ?? withStructures(query, partsFor(trace));
    const merger = new OrderedMerger(trace);
    return { main: bench?.join(root, merger) ?? orderedTj(root, merger), matches: merger.matches };
  },
};
