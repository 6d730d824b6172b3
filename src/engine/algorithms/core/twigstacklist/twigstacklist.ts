import { subtree, type QueryNode } from '../../../query/query.ts';
import type { At } from '../../../steps/listing.ts';
import { call, type Steps } from '../../../steps/moment.ts';
import { Element } from '../../../streams/element.ts';
import { Cursor } from '../../../structures/cursor.ts';
import { ElementList } from '../../../structures/list.ts';
import { Stack } from '../../../structures/stack.ts';
import type { Trace } from '../../../trace/trace.ts';
import type { Algorithm } from '../../algorithm.ts';
import { PAPERS } from '../../papers.ts';
import { cleanStack } from '../../shared/clean-stack.ts';
import { askChildren, extremesOf, rivalOf } from '../../shared/get-next.ts';
import { getElement, moveStreamToList, proceed, type LookAhead } from '../../shared/look-ahead.ts';
import { PathMerger } from '../../shared/merge.ts';
import { showSolutions, type Ancestors } from '../../shared/path-solutions.ts';
import { argMin, hasEnded, withStructures, type Twig } from '../../shared/twig.ts';
import { examples } from './examples.ts';
import { atGetNext, atMain, atShow, listing, type parentLines } from './listing.ts';

export type Parts = LookAhead & { readonly stack: Stack };

/** The paper calls a query node n; the steps call it q, as everywhere else. */
export type Node = Twig<Parts>;

export function* twigStackList(root: Node, cleansByStart: boolean, merger: PathMerger): Steps {
  const at = atMain;
  const nodes = subtree(root);
  while (!hasEnded(root)) {
    yield at.ask({ root, heads: nodes.map(getElement) });
    yield* takeHead(yield* call(getNext(root)), merger, at, cleansByStart);
  }
  yield at.merge({ paths: merger.pathCount });
  yield* call(merger.mergeAllPathSolutions());
  yield at.done({ count: merger.matches.count });
}

/** The body of the main loop: pushes or drops the head of `q`. */
export function* takeHead(q: Node, merger: PathMerger, at: typeof atMain, cleansByStart = false): Steps {
  const head = getElement(q);
  if (q.parent) yield* cleanStack(q.parent, head, at.clearParent);
  if (q.parent?.stack.isEmpty) {
    yield at.orphan({ q, parent: q.parent, head: proceed(q, 'skip') });
    return;
  }
  if (cleansByStart) yield* cleanStack(q, head, at.clearSelfByStart);
  const place = cleansByStart ? q.stack.entries.length : yield* clearSelfStack(q, head, at);
  const { target } = q.stack.push(proceed(q, 'take'), place);
  yield at.push({ q, head, target });
  if (q.isLeaf) {
    yield at.show({ q, head });
    yield* call(showSolutions(q, merger.pathsOf(q), atShow, byContainment));
    yield at.popLeaf({ q, head: q.stack.pop() });
  }
}

/** Pops what is not an ancestor of `head`, and returns the index at which `head` belongs. */
export function* clearSelfStack(
  q: Node,
  head: Element,
  at: Pick<typeof atMain, 'keepInner' | 'clearSelf'>,
): Steps<number> {
  const { stack } = q;
  while (stack.top && stack.top.end < head.end) {
    const leafHead = argMin(q.leaves, (leaf) => leaf.cursor.head.start).cursor.head;
    if (head.contains(stack.top) && stack.top.end > leafHead.start) {
      yield at.keepInner({ q, head, kept: stack.top, leafHead });
      return stack.entries.findIndex(({ element }) => head.contains(element));
    }
    yield at.clearSelf({ q, popped: stack.pop(), head });
  }
  return stack.entries.length;
}

/** An inner element may be pushed before its ancestor, so a pointer proves nothing: test each entry. */
export const byContainment: Ancestors = (_, above, entry) =>
  above.entries.filter(({ element }) => element.contains(entry.element));

/** Like TwigStack's, but a node is returned only if the head of each `/` child has its parent in the node's list. */
function* getNext(q: Node): Steps<Node> {
  const at = atGetNext;
  const { list } = q;
  if (!list) {
    yield at.leaf({ q, head: getElement(q) });
    return q;
  }
  const found = yield* askChildren(q, at, hasEnded, getNext);
  if (found) return found;
  const { qmin, qmax, first, last } = extremesOf(q.children, headOf);
  if (q.children.length > 1) yield at.extremes({ q, qmin, qmax, first, last });

  const head = yield* skipUpTo(q, qmax, at);
  if (head.start >= first.start) {
    yield at.returnChild({ q, qmin, head, first, rival: rivalOf(q.children, qmin, headOf) });
    return qmin;
  }
  yield at.lookAhead({ q, head, first, last });
  yield* call(moveStreamToList(q, list, last));
  return yield* findParents(q, list, at);
}

/** Drops the heads of `q` that end before the head of `qmax` starts, and returns the one that is left. */
export function* skipUpTo(q: Node, qmax: Node, at: Pick<typeof atGetNext, 'skip'>): Steps<Element> {
  const last = headOf(qmax);
  while (getElement(q).end < last.start) yield at.skip({ q, qmax, head: proceed(q, 'skip'), last });
  const head = getElement(q);
  if (!head.isEnd) yield at.skip({ q, qmax, head, last });
  return head;
}

/** Returns the first `/` child whose head has no parent in the list, or else `q`. The list's cursor follows `leader`. */
export function* findParents(
  q: Node,
  list: ElementList,
  at: At<typeof parentLines>,
  leader = q.children.length === 1 ? q.children[0] : null,
): Steps<Node> {
  for (const child of q.children) {
    if (child.axis !== 'child') continue;
    const lower = getElement(child);
    const index = list.elements.findLastIndex((element) => element.contains(lower));
    const nearest = index < 0 ? null : list.elements[index];
    if (!nearest?.isParentOf(lower)) {
      yield at.noParent({ q, child, lower, nearest });
      return child;
    }
    yield at.hasParent({ q, lower, parent: nearest });
    if (child === leader && index !== list.position) {
      list.pointAt(index);
      yield at.point({ q, lower, parent: nearest });
    }
  }
  yield at.returnSelf({ q, head: getElement(q) });
  return q;
}

export function headOf(q: Node): Element {
  return hasEnded(q) ? Element.end(q.id) : getElement(q);
}

export function partsFor(trace: Trace): (q: QueryNode, parent: Parts | null) => Parts {
  return (q, parent) => ({
    cursor: new Cursor(trace, q),
    list: q.children.length > 0 ? new ElementList(trace, q) : null,
    stack: new Stack(trace, q, parent?.stack),
  });
}

export const twigstacklist: Algorithm = {
  id: 'twigstacklist',
  name: 'TwigStackList',
  family: 'Core',
  summary:
    'TwigStack with a look-ahead list per node, so that a / edge is checked before anything is pushed.',
  lineage: {
    from: ['twigstack'],
    fixes: 'TwigStack takes a descendant for a child, and wastes paths on / edges.',
    optimalFor: 'Twigs in which every edge below a branching node is //',
  },
  paper: `${PAPERS.twigstacklist}, section 3.2`,
  accepts: ['path', 'twig'],
  options: {
    cleaning: {
      label: 'Clear a node’s own stack',
      values: { end: 'by end position', start: 'by start position (the mistake of figure 4)' },
    },
  },
  listing,
  examples,
  start(trace, options) {
    const root: Node = withStructures(trace.problem.query, partsFor(trace));
    const merger = new PathMerger(trace);
    return { main: twigStackList(root, options.cleaning === 'start', merger), matches: merger.matches };
  },
};
