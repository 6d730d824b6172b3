import { familyOf, type NodeId, type NodeTable } from '../document/node-table.ts';
import { INVERSE_AXES, type Axis } from '../query/query.ts';
import { includesSorted, lowerBound } from '../search.ts';
import { keep, type NodeSet } from '../streams/streams.ts';

// Each join is one pass over its two sorted inputs. They are the direct evaluator's inner loops, hence no callbacks.

/** The part of `nodes` that lies strictly inside the nodes `first` to `last`. */
function between(nodes: NodeSet, first: NodeId, last: NodeId): NodeSet {
  return nodes.subarray(lowerBound(nodes, first + 1), lowerBound(nodes, last + 1));
}

/** Working memory is kept from join to join: asking the system for fresh memory costs more than the join does. */
const scratch = { bits: new Int32Array(0), kept: new Int32Array(0) };

function borrow(name: keyof typeof scratch, length: number): Int32Array {
  if (scratch[name].length < length) scratch[name] = new Int32Array(length);
  return scratch[name];
}

/** A cleared bit for each node from the first of `range` to its last. */
function bitsOver(range: NodeSet): Int32Array {
  const words = ((range[range.length - 1] - range[0]) >>> 5) + 1;
  return borrow('bits', words).fill(0, 0, words);
}

/** What a join keeps of `all`. */
function filtered(all: NodeSet, join: (kept: Int32Array) => number): NodeSet {
  const kept = borrow('kept', all.length);
  const count = join(kept);
  return count === all.length ? all : kept.slice(0, count);
}

function withChildIn({ parent }: NodeTable, upper: NodeSet, lower: NodeSet, kept: Int32Array): number {
  const base = upper[0];
  const top = upper[upper.length - 1];
  const bits = bitsOver(upper);
  for (let index = 0; index < lower.length; index++) {
    const node = parent[lower[index]];
    if (node >= base && node <= top) bits[(node - base) >>> 5] |= 1 << (node - base);
  }
  let count = 0;
  for (let index = 0; index < upper.length; index++) {
    const bit = upper[index] - base;
    if (bits[bit >>> 5] & (1 << bit)) kept[count++] = upper[index];
  }
  return count;
}

function withDescendantIn({ last }: NodeTable, upper: NodeSet, lower: NodeSet, kept: Int32Array): number {
  let count = 0;
  let next = 0;
  for (let index = 0; index < upper.length; index++) {
    const node = upper[index];
    while (next < lower.length && lower[next] <= node) next++;
    if (next < lower.length && lower[next] <= last[node]) kept[count++] = node;
  }
  return count;
}

function withParentIn({ parent }: NodeTable, upper: NodeSet, lower: NodeSet, kept: Int32Array): number {
  const base = upper[0];
  const top = upper[upper.length - 1];
  const bits = bitsOver(upper);
  for (let index = 0; index < upper.length; index++)
    bits[(upper[index] - base) >>> 5] |= 1 << (upper[index] - base);
  let count = 0;
  for (let index = 0; index < lower.length; index++) {
    const node = parent[lower[index]];
    if (node >= base && node <= top && bits[(node - base) >>> 5] & (1 << (node - base)))
      kept[count++] = lower[index];
  }
  return count;
}

function withAncestorIn({ last }: NodeTable, upper: NodeSet, lower: NodeSet, kept: Int32Array): number {
  let count = 0;
  let next = 0;
  let reach = -1;
  for (let index = 0; index < lower.length; index++) {
    const node = lower[index];
    for (; next < upper.length && upper[next] < node; next++) reach = Math.max(reach, last[upper[next]]);
    if (node <= reach) kept[count++] = node;
  }
  return count;
}

/** The nodes of `own` with a sibling in `others` that comes later (1) or earlier (-1). */
function withSiblingIn(table: NodeTable, own: NodeSet, others: NodeSet, direction: 1 | -1): NodeSet {
  const furthest = new Map<number, NodeId>();
  for (const node of direction > 0 ? others : others.toReversed()) furthest.set(familyOf(table, node), node);
  return keep(own, (node) => ((furthest.get(familyOf(table, node)) ?? node) - node) * direction > 0);
}

/** The part of `lower` that `upper` could reach at all, so that a join of a few nodes costs little. */
function inReach({ last }: NodeTable, upper: NodeSet, lower: NodeSet): NodeSet {
  let reach = -1;
  if (upper.length > 64) reach = last[0];
  else for (const node of upper) reach = Math.max(reach, last[node]);
  return between(lower, upper[0], reach);
}

/** The nodes of `own` that are in `others`, or in `more`. */
function alsoIn(own: NodeSet, others: NodeSet, more: NodeSet = others): NodeSet {
  return keep(own, (node) => includesSorted(others, node) || includesSorted(more, node));
}

/** The nodes of `own` that have a node of `others` along the axis. */
export function above(table: NodeTable, own: NodeSet, axis: Axis, others: NodeSet): NodeSet {
  if (own.length === 0) return own;
  if (others.length === 0) return others;
  const { last } = table;
  switch (axis) {
    case 'child':
    case 'descendant': {
      const join = axis === 'child' ? withChildIn : withDescendantIn;
      return filtered(own, (kept) => join(table, own, inReach(table, own, others), kept));
    }
    case 'parent':
    case 'ancestor': {
      const near = inReach(table, others, own);
      const join = axis === 'parent' ? withParentIn : withAncestorIn;
      return filtered(near, (kept) => join(table, others, near, kept));
    }
    case 'following-sibling':
    case 'preceding-sibling':
      return withSiblingIn(table, own, others, axis === 'following-sibling' ? 1 : -1);
    case 'self':
      return alsoIn(own, others);
    case 'descendant-or-self':
    case 'ancestor-or-self':
      return alsoIn(
        own,
        others,
        above(table, own, axis === 'ancestor-or-self' ? 'ancestor' : 'descendant', others),
      );
    case 'following':
      return keep(own, (node) => last[node] < others[others.length - 1]);
    case 'preceding':
      return own.subarray(
        lowerBound(own, others.reduce((least, node) => Math.min(least, last[node]), table.size) + 1),
      );
  }
}

/** The nodes of `lower` that lie along the axis from a node of `upper`. */
export function below(table: NodeTable, upper: NodeSet, axis: Axis, lower: NodeSet): NodeSet {
  return above(table, lower, INVERSE_AXES[axis], upper);
}
