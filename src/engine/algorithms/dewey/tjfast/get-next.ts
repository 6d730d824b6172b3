import { call, type Steps } from '../../../steps/moment.ts';
import { Element } from '../../../streams/element.ts';
import type { Trace } from '../../../trace/trace.ts';
import { argMax, argMin } from '../../shared/twig.ts';
import type { ChainSet } from '../chain-set.ts';
import { isPrefix, type Point } from '../path-match.ts';
import type { LinkedStacks, Violation } from './linked-stacks.ts';
import { atGetNext as at } from './listing.ts';
import { branchingOrLeaf, isOver, mb, streamsOf, type Node } from './node.ts';
import { skipElement, type Skipping } from './skip-element.ts';

/** What tells the four algorithms apart. */
export interface Variant {
  readonly trace: Trace;
  readonly skipping: Skipping | null;
  readonly isIndexed: boolean;
  /** By query node id; empty where no order is checked. */
  readonly linkedStacks: readonly (readonly LinkedStacks[])[];
}

interface Branch {
  readonly child: Node;
  readonly branch: Node;
  /** The leaf that it would advance. */
  readonly found: Node;
  /** Its MB, and the deepest of those. */
  readonly candidates: readonly Point[];
  readonly deepest: Point;
}

const MOST_NAMED = 8;

/** Fills the set of `q`, and returns a leaf whose head can safely be passed. Null if the streams below `q` run out. */
export function* getNext(q: Node, variant: Variant): Steps<Node | null> {
  const { set } = q;
  if (!set) {
    yield at.leaf({ q });
    return q;
  }
  if (variant.skipping) {
    yield at.skip({ q });
    yield* call(skipElement(variant.trace, q, variant.skipping, variant.isIndexed));
  }
  const live: Branch[] = [];
  for (const child of q.children) {
    const branch = branchingOrLeaf(child);
    yield (isOver(branch) ? at.ended : at.ask)({ q, branch });
    const found = isOver(branch) ? null : yield* call(getNext(branch, variant));
    if (!found) continue;
    if (branch.set?.members.length === 0) {
      yield at.empty({ q, branch, found });
      return found;
    }
    const candidates = mb(branch, q);
    live.push({ child, branch, found, candidates, deepest: candidates[candidates.length - 1] });
    yield at.mb({
      q,
      branch,
      found,
      ancestors: candidates.slice(-MOST_NAMED).map((point) => set.elementOf(point)),
    });
  }
  if (live.length === 0) {
    yield at.spent({ q });
    return null;
  }
  const earliest = argMin(live, ({ deepest }) => deepest.node);
  const latest = live.length < q.children.length ? null : argMax(live, ({ deepest }) => deepest.node).deepest;
  const deepest = latest ? set.elementOf(latest) : Element.end(q.id);
  if (variant.skipping === 'otjfaster') {
    const [outermost] = earliest.candidates;
    while (set.top && set.top.node < outermost.node && !isPrefix(set.top, outermost))
      yield at.stale({ q, popped: set.pop(), outermost: set.elementOf(outermost) });
  }
  const leadsToLatest = (point: Point): boolean => latest !== null && isPrefix(point, latest);
  const behind = live.find(({ candidates }) => !candidates.some(leadsToLatest));
  if (behind) {
    yield at.behind({ q, branch: behind.branch, found: behind.found, deepest });
    return behind.found;
  }

  const violation = yield* admit(q, set, earliest.candidates.filter(leadsToLatest), deepest, variant);
  const blamed = live.find(({ child }) => child === violation?.child);
  if (violation && blamed) {
    if (variant.skipping === 'otjfaster' && set.members.length === 0)
      yield* skipLaterChildren(q, violation, variant.isIndexed);
    yield at.violation({ q, branch: blamed.branch, found: blamed.found });
    return blamed.found;
  }
  yield at.earliest({ q, found: earliest.found, deepest });
  return earliest.found;
}

/** Adds the candidates to the set, from the first that passes the order check on. If none does, says why the outermost fails. */
function* admit(
  q: Node,
  set: ChainSet,
  candidates: readonly Point[],
  deepest: Element,
  { linkedStacks }: Variant,
): Steps<Violation | null> {
  let first: Violation | null = null;
  let hasPassed = false;
  for (const point of candidates) {
    const e = set.elementOf(point);
    let violation: Violation | null = null;
    for (const stacks of hasPassed ? [] : linkedStacks[q.id]) {
      yield at.check({ q, e, deepest });
      if ((violation = yield* call(stacks.check(point, e)))) break;
    }
    first ??= violation;
    if (violation) continue;
    hasPassed = true;
    if (set.find(point)) continue;
    while (set.top && !isPrefix(set.top, point) && !isPrefix(point, set.top))
      yield at.clear({ q, popped: set.pop(), e });
    set.insert(point);
    yield at.add({ q, e, deepest });
  }
  return hasPassed ? null : first;
}

/** OTJFaster's rule 3. */
function* skipLaterChildren(q: Node, { later, bottom }: Violation, isIndexed: boolean): Steps {
  for (const stream of later.flatMap(streamsOf)) {
    if (!bottom || stream.order >= bottom.node) continue;
    yield at.rule3({ q, branch: stream.q, skipped: stream.forward(bottom.node, isIndexed), target: bottom });
    yield* stream.locate();
  }
}
