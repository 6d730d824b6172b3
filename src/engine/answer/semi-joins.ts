import { includesSorted, lowerBound } from '../common/binary-search.ts';
import { familyOf, type NodeId, type NodeTable } from '../document/node-table.ts';
import { INVERSE_AXES, type Axis } from '../query/query.ts';
import { Columns } from '../streams/columns.ts';
import type { NodeSet } from '../streams/element.ts';
import { keep } from '../streams/streams.ts';
import { joinOverEdge } from './edge-joins.ts';
import { Selection } from './selection.ts';

/** The part of `nodes` that lies strictly inside the nodes `first` to `last`. */
function between(nodes: NodeSet, first: NodeId, last: NodeId): NodeSet {
  return nodes.subarray(lowerBound(nodes, first + 1), lowerBound(nodes, last + 1));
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
  const all = (nodes: NodeSet): Selection => Selection.all(new Columns(table, nodes));
  switch (axis) {
    case 'child':
    case 'descendant':
      return joinOverEdge(all(own), axis, all(inReach(table, own, others))).nodes;
    case 'parent':
    case 'ancestor':
      return joinOverEdge(all(inReach(table, others, own)), axis, all(others)).nodes;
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

/** As `above`, for selections. */
export function having(own: Selection, axis: Axis, others: Selection): Selection {
  if (axis === 'child' || axis === 'descendant' || axis === 'parent' || axis === 'ancestor')
    return joinOverEdge(own, axis, others);
  const passing = above(own.source.table, own.nodes, axis, others.nodes);
  return own.where((node) => includesSorted(passing, node));
}
