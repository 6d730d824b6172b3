import type { QueryNode } from '../../../query/query.ts';
import { call, type Steps } from '../../../steps/moment.ts';
import type { Combination } from '../../shared/combination.ts';
import type { Matches } from '../../shared/matches.ts';
import { atEffects, atEnum } from './enumeration-listing.ts';
import { isVisitedUnreturned, type Node } from './node.ts';
import { elementsOf, pointAD, pointPC, preOrder, sotTree, type Sot, type SotTree } from './sot.ts';

/**
 * The results of the twig below `q` for the elements of `sot`, top-down and in document order.
 * Where `outputs` is set they are whole matches, and go to `matches` as they are completed instead of being returned.
 */
export function* enumTwig2Stack(q: Node, sot: Sot, matches: Matches, outputs: boolean): Steps<Combination[]> {
  const at = atEnum;
  const entries = preOrder(sot);
  const elements = elementsOf(entries);
  const branches = q.children.filter((child) => child.sot);
  const results: Combination[] = [];
  function* add(result: Combination): Steps {
    matches.reserve();
    if (outputs) yield* matches.report([result], at.output);
    else results.push(result);
  }
  q.sot?.assign(elements);

  if (branches.length === 0) {
    yield at.convert({ q, size: elements.length, first: elements.slice(0, 4) });
    if (q.output === 'group') yield* add({ q, field: elements, branches: [] });
    else for (const field of elements) yield* add({ q, field, branches: [] });
  } else if (q.output === 'each' || isVisitedUnreturned(q)) {
    if (entries.length === 0) yield at.each({ q, e: null });
    for (const entry of entries) {
      const e = entry.element;
      yield at.each({ q, e });
      const product: Combination[][] = [];
      for (const child of branches) {
        yield at.follow({ q, e, child });
        const below = yield* call(computeTotalEffects([sotTree(entry, [])], child));
        if (below.length === 0 && child.role === 'optional') {
          child.sot?.assign([]);
          yield at.missing({ q, e, child });
          product.push([{ q: child, field: null, branches: [] }]);
        } else {
          yield at.descend({ q, e, child });
          product.push(yield* call(enumTwig2Stack(child, below, matches, false)));
        }
      }
      yield* add({ q, field: e, branches: product });
    }
  } else {
    const [child] = branches;
    yield at.bridge({ q, child, size: elements.length });
    const below = yield* call(computeTotalEffects(sot, child));
    yield at.cross({ q, child });
    return yield* call(enumTwig2Stack(child, below, matches, outputs));
  }
  return results;
}

/** Carries a SOT across the edge to `q`. The result is in document order and has no repeats, with no sorting. */
function* computeTotalEffects(sot: Sot, q: QueryNode, result: SotTree[] = []): Steps<Sot> {
  const at = atEffects;
  for (const tree of sot) {
    const root = tree.entry.element;
    const inner = tree.children();
    if (q.axis === 'descendant') {
      const found = pointAD(tree.entry, q);
      for (const each of found) result.push(each);
      yield at.descendants({ q, root, trees: found.length, hasInner: inner.length > 0 });
      continue;
    }
    const children = pointPC(tree.entry, q);
    yield at.children({ q, root, size: children.length, inner: inner.length });
    let next = 0;
    for (const entry of children) {
      const m = entry.element;
      for (; next < inner.length && inner[next].entry.element.end < m.start; next++) {
        yield at.before({ q, m, e: inner[next].entry.element });
        yield* call(computeTotalEffects([inner[next]], q, result));
      }
      const subSot: SotTree[] = [];
      for (; next < inner.length && inner[next].entry.element.end <= m.end; next++) {
        yield at.within({ q, m, e: inner[next].entry.element });
        yield* call(computeTotalEffects([inner[next]], q, subSot));
      }
      result.push(sotTree(entry, subSot));
      yield at.add({ q, m, e: inner.at(next)?.entry.element ?? null, trees: subSot.length });
    }
    for (const rest of inner.slice(next)) {
      yield at.rest({ q, root, e: rest.entry.element });
      yield* call(computeTotalEffects([rest], q, result));
    }
  }
  return result;
}
