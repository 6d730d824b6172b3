import type { NodeId } from '../../document/node-table.ts';
import type { Axis } from '../../query/query.ts';

/**
 * A label that was read, or an ancestor that is known only as its beginning, matched against a path of the query.
 * Steps are the nodes of that path, with the root as step 0. Labels share the points of their common ancestors, so
 * that a set of depth d takes room d and not d².
 */
export interface Point {
  readonly node: NodeId;
  /** The last label that begins with this one. */
  readonly until: NodeId;
  readonly depth: number;
  readonly parent: Point | null;
  /** The edge into each step. */
  readonly axes: readonly Axis[];
  /** For each step: whether the path down to it matches here, and whether it does here or above. */
  readonly stands: readonly boolean[];
  readonly reached: readonly boolean[];
}

/** Whether `upper` is `lower`, or one of its ancestors. */
export function isPrefix(upper: Point, lower: Point): boolean {
  return upper.node <= lower.node && lower.node <= upper.until;
}

/** Whether the steps before `step` let it stand directly below `parent`. */
export function isInReach(parent: Point | null, step: number, axis: Axis): boolean {
  if (step === 0) return axis !== 'child' || parent === null;
  return parent !== null && (axis === 'child' ? parent.stands : parent.reached)[step - 1];
}

/** Where the step before `step` can stand, if `step` stands at one of `points`. Both lie on one path, outermost first. */
export function stepUp(points: readonly Point[], step: number, axis: Axis): Point[] {
  if (axis === 'child') return points.flatMap(({ parent }) => (parent?.stands[step - 1] ? [parent] : []));
  const found = [];
  for (let each = points.at(-1)?.parent; each?.reached[step - 1]; each = each.parent)
    if (each.stands[step - 1]) found.push(each);
  return found.reverse();
}

/** The papers' MB: where the step `to` can stand, if the step `from` stands at one of `points`. */
export function matchingAncestors(points: readonly Point[], from: number, to: number): readonly Point[] {
  let found = points;
  for (let step = from; step > to && found.length > 0; step--)
    found = stepUp(found, step, found[0].axes[step]);
  return found;
}

/** Every way down through the choices for each step. */
export function* chainsThrough(
  choices: readonly (readonly Point[])[],
  axes: readonly Axis[],
  above: readonly Point[] = [],
): Generator<readonly Point[], void, undefined> {
  const step = above.length;
  if (step === choices.length) return yield above;
  const parent = above.at(-1);
  for (const point of choices[step]) {
    if (!parent || (axes[step] === 'child' ? point.depth === parent.depth + 1 : point.depth > parent.depth))
      yield* chainsThrough(choices, axes, [...above, point]);
  }
}
