import { List } from 'immutable';
import type { QueryNode } from '../query/query.ts';
import type { Element } from '../streams/element.ts';
import type { EventOf } from '../trace/declaration.ts';
import type { Trace } from '../trace/trace.ts';
import { Structure, type Reducer } from './structure.ts';

export type Pair = readonly [ancestor: Element, descendant: Element];

export type HeldPairsEvent =
  | EventOf<'pairs.open', { owner: Element }>
  | EventOf<'pairs.hold', { index: number; pair: Pair }>
  | EventOf<'pairs.close'>;

interface Cell<Item> {
  readonly item: Item;
  next: Cell<Item> | null;
}

/** A linked list, so that appending one to another takes constant time. */
export class Chain<Item> {
  size = 0;
  private first: Cell<Item> | null = null;
  private last: Cell<Item> | null = null;

  add(item: Item): void {
    const cell = { item, next: null };
    this.link(cell, cell, 1);
  }

  /** `other` must not be used afterwards. */
  append(other: Chain<Item>): void {
    if (other.first && other.last) this.link(other.first, other.last, other.size);
  }

  *[Symbol.iterator](): Generator<Item, void, undefined> {
    for (let cell = this.first; cell; cell = cell.next) yield cell.item;
  }

  private link(first: Cell<Item>, last: Cell<Item>, size: number): void {
    if (this.last) this.last.next = first;
    else this.first = first;
    this.last = last;
    this.size += size;
  }
}

/** For each entry of a stack, the results that must wait: its own in a self-list, and those of popped entries in an inherit-list. */
export class HeldPairs<Item extends { readonly pair: Pair }> extends Structure<HeldPairsEvent> {
  readonly rows: { readonly self: Chain<Item>; readonly inherit: Chain<Item> }[] = [];

  constructor(trace: Trace, q: QueryNode) {
    super(trace, 'held-pairs', 'lists', q);
  }

  open(owner: Element): void {
    this.rows.push({ self: new Chain(), inherit: new Chain() });
    this.emit({ type: 'pairs.open', structure: this.id, owner });
  }

  hold(index: number, item: Item): void {
    this.rows[index].self.add(item);
    this.trace.store();
    this.emit({ type: 'pairs.hold', structure: this.id, index, pair: item.pair });
  }

  /** Joins the top entry's two lists, and hands them to the entry below. If there is none, they are released. */
  close(): Chain<Item> {
    const [{ self, inherit }] = this.rows.splice(-1);
    self.append(inherit);
    if (this.rows.length > 0) this.rows[this.rows.length - 1].inherit.append(self);
    else this.trace.release(self.size);
    this.emit({ type: 'pairs.close', structure: this.id });
    return self;
  }
}

/** A replay keeps only what can be shown of a list: its size and its first pairs. */
export interface Digest {
  readonly size: number;
  readonly first: readonly Pair[];
}

export type HeldPairsState = List<{
  readonly owner: Element;
  readonly self: Digest;
  readonly inherit: Digest;
}>;

const EMPTY: Digest = { size: 0, first: [] };

function joined(a: Digest, b: Digest): Digest {
  return { size: a.size + b.size, first: a.size >= 3 ? a.first : [...a.first, ...b.first].slice(0, 3) };
}

export const heldPairsReducer: Reducer<HeldPairsState, HeldPairsEvent> = {
  initial: () => List(),
  reduce(rows, event) {
    if (event.type === 'pairs.open') return rows.push({ owner: event.owner, self: EMPTY, inherit: EMPTY });
    if (event.type === 'pairs.hold') {
      return rows.update(
        event.index,
        (row) => row && { ...row, self: joined(row.self, { size: 1, first: [event.pair] }) },
      );
    }
    const { self = EMPTY, inherit = EMPTY } = rows.last(undefined) ?? {};
    const rest = rows.pop();
    return rest.isEmpty()
      ? rest
      : rest.update(-1, (row) => row && { ...row, inherit: joined(row.inherit, joined(self, inherit)) });
  },
};
