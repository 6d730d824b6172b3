import { isOptional, type Axis } from '../../../query/query.ts';
import { call, type Steps } from '../../../steps/moment.ts';
import type { Element } from '../../../streams/element.ts';
import type { StackEdge } from '../../../structures/forest.ts';
import { atMatch, atMerge } from './matching-listing.ts';
import type { Node } from './node.ts';

/** Pushes `e` into the hierarchical stack of `q` if, and only if, the twig below `q` matches at `e`. */
export function* matchOneNode(e: Element, q: Node): Steps {
  const at = atMatch;
  const edges: StackEdge[] = [];
  for (const child of q.children) {
    yield at.check({ e, q, child });
    if (yield* call(merge(child, e, child.axis, edges))) continue;
    if (!isOptional(child)) {
      yield at.reject({ e, q, child });
      return;
    }
    yield at.forgive({ e, q, child });
  }
  const coversTrees = (q.forest.trees.at(-1)?.left ?? 0) > e.start;
  if (coversTrees) {
    yield at.mergeOwn({ e, q });
    yield* call(merge(q, e, null, []));
  }
  q.forest.push(e, edges);
  yield at.push({ e, q, coversTrees, edges: edges.length });
  if (q.checksExistence && coversTrees) yield at.prune({ e, q, dropped: q.forest.prune() });
}

/** Joins the trees of `q` that lie inside `e`. On the way it tests `axis`, if given, and adds the edges that hold. */
function* merge(q: Node, e: Element, axis: Axis | null, edges: StackEdge[]): Steps<boolean> {
  const at = atMerge;
  const { trees } = q.forest;
  const found: StackEdge[] = [];
  let inside = 0;
  for (; inside < trees.length; inside++) {
    const tree = trees[trees.length - 1 - inside];
    const top = tree.top?.element ?? null;
    const seen = { q, e, stack: tree.id, top, left: tree.left, right: tree.right };
    if (tree.right < e.start) {
      yield at.stop(seen);
      break;
    }
    if (axis === null) {
      yield at.collect(seen);
      continue;
    }
    if (axis === 'descendant' || top?.level === e.level + 1) found.push({ q, tree });
    yield (axis === 'child' ? at.child : at.descendant)({ ...seen, linked: !q.checksExistence });
  }
  if (trees.length === 0) yield at.empty({ q, e });
  if (inside > 1) {
    const { id, left, right } = q.forest.merge(inside);
    yield at.join({ q, e, stack: id, trees: inside, left, right });
    if (q.checksExistence && axis) yield at.prune({ q, e, dropped: q.forest.prune() });
  }
  if (!q.checksExistence) for (const edge of found.reverse()) edges.push(edge);
  return found.length > 0;
}
