import type { Element } from '../../../streams/element.ts';
import type { Interval } from '../../../structures/store.ts';
import { annotate, type Cell, type Item, type Node, type Range } from './node.ts';

// GTPStack's storage (section 6.2): linked lists that are in pre-order although they are filled in post-order.

function concatenated(left: Range | null, right: Range | null): Range | null {
  if (!left || !right) return left ?? right;
  left.last.next = right.first;
  return { first: left.first, last: right.last };
}

function widened(range: Range | undefined, by: Range): Range {
  if (!range) return by;
  return {
    first: by.first.element.start < range.first.element.start ? by.first : range.first,
    last: by.last.element.start > range.last.element.start ? by.last : range.last,
  };
}

/** The nearest item above that belongs to a stored node, with that node. */
function hostOf(q: Node, item: Item): { node: Node; item: Item } | null {
  if (!q.parent || !item.parent) return null;
  return q.parent.store ? { node: q.parent, item: item.parent } : hostOf(q.parent, item.parent);
}

/** Stores a matched item, and takes it into the (start:end) pair of the item that it hangs from. */
export function storeItem(q: Node, item: Item): { cell: Cell; host: Element | null } | null {
  if (!q.store) return null;
  const intervals = [...item.ranges].map(([id, { first, last }]): Interval<Element> => [
    id,
    first.list,
    first.element,
    last.element,
  ]);
  const host = hostOf(q, item);
  const entry = q.store.add(item.element, intervals, null, !item.wasStored);
  const cell: Cell = {
    ...entry,
    next: null,
    ranges: new Map(item.ranges),
    reach: host?.item.element.level ?? 0,
  };
  item.wasStored = true;
  if (host) {
    const range = host.item.ranges.get(q.id);
    // The children of one element arrive in order, so a list of one level needs no (prev:next) pairs.
    if (q.isStrict && range) range.last.next = cell;
    host.item.ranges.set(q.id, widened(range, { first: cell, last: cell }));
    annotate(host.node, host.item);
  }
  return { cell, host: host?.item.element ?? null };
}

/**
 * Hands what an item has gathered to the item beneath it, which contains all that it does: its cell and the cells inside
 * it, in that order, and its pairs across // edges.
 */
export function handDown(q: Node, item: Item, cell: Cell | null): void {
  const { below, ranges } = item;
  const own = q.isStrict ? null : concatenated(cell && { first: cell, last: cell }, item.inner);
  if (!below) {
    q.list.whole = concatenated(q.list.whole, own);
    return;
  }
  below.inner = concatenated(below.inner, own);
  for (const [id, range] of ranges) {
    if (!q.children.some((child) => child.id === id && child.isStrict))
      below.ranges.set(id, widened(below.ranges.get(id), range));
  }
  annotate(q, below);
}

export function* cellsIn(range: Range | null | undefined): Generator<Cell, void> {
  for (let cell = range?.first ?? null; cell; cell = cell === range?.last ? null : cell.next) yield cell;
}
