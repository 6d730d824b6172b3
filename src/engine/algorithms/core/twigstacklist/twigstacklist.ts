import { subtree } from '../../../query/query.ts';
import { Element } from '../../../streams/element.ts';
import { Cursor } from '../../../structures/cursor.ts';
import { ElementList } from '../../../structures/list.ts';
import { Stack } from '../../../structures/stack.ts';
import { call, type Steps } from '../../../trace/moment.ts';
import type { Algorithm } from '../../algorithm.ts';
import { PAPERS } from '../../papers.ts';
import { cleanStack } from '../../shared/clean-stack.ts';
import { getElement, moveStreamToList, proceed, type LookAhead } from '../../shared/look-ahead.ts';
import { PathMerger } from '../../shared/merge.ts';
import { showSolutions, type Ancestors } from '../../shared/path-solutions.ts';
import { argMax, argMin, equip, hasEnded, type Twig } from '../../shared/twig.ts';
import { examples } from './examples.ts';
import { atGetNext, atMain, atShow, listing } from './listing.ts';

/** The paper calls a query node n; the steps call it q, as everywhere else. */
type Node = Twig<LookAhead & { readonly stack: Stack }>;

function* twigStackList(root: Node, cleansByStart: boolean, merger: PathMerger): Steps {
  const at = atMain;
  const nodes = subtree(root);
  while (!hasEnded(root)) {
    yield at.ask({ root, heads: nodes.map(getElement) });
    const q = yield* call(getNext(root));
    const head = getElement(q);
    if (q.parent) yield* cleanStack(q.parent, head, at.clearParent);
    if (q.parent?.stack.isEmpty) {
      yield at.orphan({ q, parent: q.parent, head: proceed(q, 'skip') });
      continue;
    }
    if (cleansByStart) yield* cleanStack(q, head, at.clearSelfByStart);
    const place = cleansByStart ? q.stack.entries.length : yield* clearSelfStack(q, head);
    const { target } = q.stack.push(proceed(q, 'take'), place);
    yield at.push({ q, head, target });
    if (q.isLeaf) {
      yield at.show({ q, head });
      yield* call(showSolutions(q, merger.pathsOf(q), atShow, byContainment));
      yield at.popLeaf({ q, head: q.stack.pop() });
    }
  }
  yield at.merge({ paths: merger.pathCount });
  yield* call(merger.mergeAllPathSolutions());
  yield at.done({ count: merger.matches.count });
}

/** Pops what is not an ancestor of `head`, and returns the index at which `head` belongs. */
function* clearSelfStack(q: Node, head: Element): Steps<number> {
  const { stack } = q;
  while (stack.top && stack.top.end < head.end) {
    const leafHead = argMin(q.leaves, (leaf) => leaf.cursor.head.start).cursor.head;
    if (head.contains(stack.top) && stack.top.end > leafHead.start) {
      yield atMain.keepInner({ q, head, kept: stack.top, leafHead });
      return stack.entries.findIndex(({ element }) => head.contains(element));
    }
    yield atMain.clearSelf({ q, popped: stack.pop(), head });
  }
  return stack.entries.length;
}

/** An inner element may be pushed before its ancestor, so a pointer proves nothing: test each entry. */
const byContainment: Ancestors = (_, above, entry) =>
  above.entries.filter(({ element }) => element.contains(entry.element));

/** Like TwigStack's, but a node is returned only if the head of each `/` child has its parent in the node's list. */
function* getNext(q: Node): Steps<Node> {
  const at = atGetNext;
  const { list } = q;
  if (!list) {
    yield at.leaf({ q, head: getElement(q) });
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
  const qmin = argMin(q.children, (child) => headOf(child).start);
  const qmax = argMax(q.children, (child) => headOf(child).start);
  const first = headOf(qmin);
  const last = headOf(qmax);
  if (q.children.length > 1) yield at.extremes({ q, qmin, qmax, first, last });

  while (getElement(q).end < last.start) yield at.skip({ q, qmax, head: proceed(q, 'skip'), last });
  const head = getElement(q);
  if (!head.isEnd) yield at.skip({ q, qmax, head, last });

  if (head.start >= first.start) {
    yield at.returnChild({ q, qmin, head, first });
    return qmin;
  }
  yield at.lookAhead({ q, head, first, last });
  yield* call(moveStreamToList(q, list, last));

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
    if (q.children.length === 1 && index !== list.position) {
      list.pointAt(index);
      yield at.point({ q, lower, parent: nearest });
    }
  }
  yield at.returnSelf({ q, head: getElement(q) });
  return q;
}

function headOf(q: Node): Element {
  return hasEnded(q) ? Element.end(q.id) : getElement(q);
}

export const twigstacklist: Algorithm = {
  id: 'twigstacklist',
  name: 'TwigStackList',
  family: 'Core',
  summary:
    'TwigStack with a look-ahead list per node, so that a / edge is checked before anything is pushed.',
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
    const root: Node = equip(trace.problem.query, (q, parent) => ({
      cursor: new Cursor(trace, q),
      list: q.children.length > 0 ? new ElementList(trace, q) : null,
      stack: new Stack(trace, q, parent?.stack),
    }));
    const merger = new PathMerger(trace);
    return { main: twigStackList(root, options.cleaning === 'start', merger), matches: merger.matches };
  },
};
