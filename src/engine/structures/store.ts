import { List, Map as ImmutableMap } from 'immutable';
import { firstIndex } from '../common/binary-search.ts';
import type { QueryNode } from '../query/query.ts';
import type { Element } from '../streams/element.ts';
import type { EventOf } from '../trace/declaration.ts';
import type { Trace } from '../trace/trace.ts';
import { Structure, type Reducer } from './structure.ts';

/** A place in a list: an index in an array, or in a linked list the element that stands there. */
export type Bound = number | Element;

/** A run of entries in one list of another query node. It is open while `to` is null, and empty if `to` is below `from`. */
export type Interval<At extends Bound = Bound> = readonly [q: number, list: number, from: At, to: At | null];

/** The list of a store that is not split by level. */
export const ONLY_LIST = 0;

type Place = { element: Element; list: number; index: number };

export type StoreEvent =
  | EventOf<
      'store.add',
      { element: Element; list: number; intervals: readonly Interval[]; up: Element | null; inOrder: boolean }
    >
  | EventOf<'store.intervals', Place & { intervals: readonly Interval[] }>
  | EventOf<'store.link', Place & { link: 'up' | 'beside'; target: Element | null }>
  | EventOf<'store.remove', Place>
  | EventOf<'store.tail', { list: number; index: number | null }>
  | EventOf<'store.point', { list: number; at: Bound | null }>
  | EventOf<'store.clear'>;

export interface Entry<At extends Bound = number> {
  readonly element: Element;
  readonly list: number;
  /** In the order of arrival. */
  readonly index: number;
  intervals: readonly Interval<At>[];
  /** Its nearest ancestor in the same store, and a sibling there. */
  up: Entry<At> | null;
  beside: Entry<At> | null;
  /** A removed entry keeps its place, so that no interval shifts. */
  isRemoved: boolean;
}

/** Intermediate storage: the elements kept for a query node, in one list or one for each level, each with intervals. */
export class Store<At extends Bound = number> extends Structure<StoreEvent> {
  readonly lists = new Map<number, Entry<At>[]>();
  /** The innermost entry of each list whose intervals are still open. */
  readonly tails = new Map<number, Entry<At>>();
  /** How many entries are not removed. */
  held = 0;

  constructor(
    trace: Trace,
    q: QueryNode | null,
    readonly isSplit = false,
    symbol = 'L',
    style: 'linked' | 'trees' | null = null,
  ) {
    super(trace, 'store', symbol, q, { style });
    trace.hasStorage = true;
  }

  /** The list for elements of that level. */
  listFor(level: number): number {
    return this.isSplit ? level : ONLY_LIST;
  }

  entriesOf(list: number): readonly Entry<At>[] {
    return this.lists.get(list) ?? [];
  }

  /** An element that is stored once more, after `clear`, is not `isNew` to the counters. */
  add(
    element: Element,
    intervals: readonly Interval<At>[],
    up: Entry<At> | null = null,
    isNew = true,
  ): Entry<At> {
    const list = this.listFor(element.level);
    const entries = this.lists.get(list) ?? [];
    const entry = { element, list, index: entries.length, intervals, up, beside: null, isRemoved: false };
    if (entries.push(entry) === 1) this.lists.set(list, entries);
    this.held += 1;
    this.trace.store(isNew);
    const inOrder = this.declaration.style === 'linked';
    this.emit({
      type: 'store.add',
      structure: this.id,
      element,
      list,
      intervals,
      up: up?.element ?? null,
      inOrder,
    });
    return entry;
  }

  setIntervals(entry: Entry<At>, intervals: readonly Interval<At>[]): void {
    entry.intervals = intervals;
    this.emit({ type: 'store.intervals', ...this.placeOf(entry), intervals });
  }

  link(entry: Entry<At>, link: 'up' | 'beside', target: Entry<At> | null): void {
    if (entry[link] === target) return;
    entry[link] = target;
    this.emit({ type: 'store.link', ...this.placeOf(entry), link, target: target?.element ?? null });
  }

  remove(entry: Entry<At>): void {
    entry.isRemoved = true;
    this.held -= 1;
    this.trace.release(1);
    this.emit({ type: 'store.remove', ...this.placeOf(entry) });
  }

  setTail(list: number, entry: Entry<At> | null): void {
    if (entry) this.tails.set(list, entry);
    else this.tails.delete(list);
    this.emit({ type: 'store.tail', structure: this.id, list, index: entry?.index ?? null });
  }

  /** Shows which entry is being read, or that none is. */
  pointAt(entry: Entry<At> | null): void {
    const at = entry && (this.declaration.style === 'linked' ? entry.element : entry.index);
    this.emit({ type: 'store.point', structure: this.id, list: entry?.list ?? ONLY_LIST, at });
  }

  clear(): void {
    this.lists.clear();
    this.trace.release(this.held);
    this.held = 0;
    this.emit({ type: 'store.clear', structure: this.id });
  }

  private placeOf({ element, list, index }: Entry<At>): Place & { structure: number } {
    return { structure: this.id, element, list, index };
  }
}

export interface EntryState {
  readonly element: Element;
  readonly intervals: readonly Interval[];
  readonly up: Element | null;
  readonly beside: Element | null;
  readonly isRemoved: boolean;
}

export interface StoreState {
  readonly lists: ImmutableMap<number, List<EntryState>>;
  readonly tails: ImmutableMap<number, number | null>;
  /** The entry last touched, and whether it is being read. */
  readonly latest: { readonly list: number; readonly index: number; readonly isPointedAt: boolean };
}

/** A linked list is in document order, so an element's place is found by its start. */
export function indexOfBound(entries: List<EntryState>, bound: Bound): number {
  if (typeof bound === 'number') return bound;
  if ((entries.last(undefined)?.element.start ?? 0) < bound.start) return entries.size;
  return firstIndex(entries.size, (index) => (entries.get(index) as EntryState).element.start >= bound.start);
}

const EMPTY: StoreState = {
  lists: ImmutableMap(),
  tails: ImmutableMap(),
  latest: { list: ONLY_LIST, index: 0, isPointedAt: false },
};

const NO_INTERVALS: readonly Interval[] = [];

/** An array that has grown has room to spare, and a recording keeps one for every entry. */
const exact = (intervals: readonly Interval[]): readonly Interval[] =>
  intervals.length > 0 ? intervals.slice() : NO_INTERVALS;

export const storeReducer: Reducer<StoreState, StoreEvent> = {
  initial: () => EMPTY,
  reduce(state, event) {
    if (event.type === 'store.clear') return EMPTY;
    const { list } = event;
    const { lists, tails, latest } = state;
    const entries = lists.get(list) ?? List<EntryState>();
    const changed = (index: number, change: Partial<EntryState>): StoreState => ({
      lists: lists.set(list, entries.set(index, { ...(entries.get(index) as EntryState), ...change })),
      tails,
      latest: latest.isPointedAt ? latest : { list, index, isPointedAt: false },
    });
    switch (event.type) {
      case 'store.add': {
        const { element, intervals, up } = event;
        const entry = { element, intervals: exact(intervals), up, beside: null, isRemoved: false };
        const index = event.inOrder ? indexOfBound(entries, element) : entries.size;
        const grown = index === entries.size ? entries.push(entry) : entries.insert(index, entry);
        return { lists: lists.set(list, grown), tails, latest: { list, index, isPointedAt: false } };
      }
      case 'store.intervals':
        return changed(event.index, { intervals: exact(event.intervals) });
      case 'store.link':
        return changed(event.index, { [event.link]: event.target });
      case 'store.remove':
        return changed(event.index, { isRemoved: true });
      case 'store.tail':
        return { lists, tails: tails.set(list, event.index), latest };
      case 'store.point':
        return {
          lists,
          tails,
          latest:
            event.at === null
              ? { ...latest, isPointedAt: false }
              : { list, index: indexOfBound(entries, event.at), isPointedAt: true },
        };
    }
  },
};
