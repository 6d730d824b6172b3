import { List } from 'immutable';
import { windowAround } from '../common/binary-search.ts';
import { indexOfBound, type EntryState, type StoreState } from '../structures/store.ts';
import type { Chip, SceneContext } from './context.ts';

/** A store with at most this many entries is shown whole. */
const SMALL = 9;
const MOST_LISTS = 2;
const MOST_ENTRIES = 3;

export interface IntervalView {
  readonly q: number;
  readonly list: number;
  /** Indexes in that list. It is empty if `to` is below `from`. */
  readonly from: number;
  readonly to: number;
  readonly isOpen: boolean;
}

export interface EntryView {
  readonly chip: Chip;
  readonly index: number;
  readonly intervals: readonly IntervalView[];
  /** The nodes that its links lead to. */
  readonly up: number | null;
  readonly beside: number | null;
  readonly isRemoved: boolean;
  readonly isTail: boolean;
  readonly isPointedAt: boolean;
}

export interface StoreListView {
  /** The level of its elements, or 0 if the store is not split. */
  readonly list: number;
  /** How many entries come before and after those shown. */
  readonly before: number;
  readonly after: number;
  readonly entries: readonly EntryView[];
}

export interface StoreView {
  readonly kind: 'store';
  readonly lists: readonly StoreListView[];
  readonly hiddenLists: number;
}

/** The entries around the one last touched. `storeOf` gives the stores that intervals lead to. */
export function storeView(
  context: SceneContext,
  { lists, tails, latest }: StoreState,
  storeOf: (q: number) => StoreState,
): StoreView {
  function entryView(
    { element, intervals, up, beside, isRemoved }: EntryState,
    list: number,
    index: number,
  ): EntryView {
    return {
      chip: isRemoved ? context.chip(element.node, element.q) : context.hold(element),
      index,
      intervals: intervals.map(([q, target, from, to]) => {
        const entries = storeOf(q).lists.get(target) ?? List<EntryState>();
        const last = to === null ? entries.size - 1 : indexOfBound(entries, to);
        return { q, list: target, from: indexOfBound(entries, from), to: last, isOpen: to === null };
      }),
      up: up?.node ?? null,
      beside: beside?.node ?? null,
      isRemoved,
      isTail: tails.get(list) === index,
      isPointedAt: latest.isPointedAt && latest.list === list && latest.index === index,
    };
  }

  const all = [...lists].sort(([a], [b]) => a - b);
  const isSmall = all.length <= 4 && all.reduce((sum, [, entries]) => sum + entries.size, 0) <= SMALL;
  // Of several long stores, only those that the step is about get room for more than one entry.
  const isInUse =
    latest.isPointedAt ||
    context.focus.some(({ stream }) => all.some(([, entries]) => entries.first()?.element.stream === stream));
  const current = all.findIndex(([list]) => list === latest.list);
  const shown = isSmall ? all : all.slice(...windowAround(current, isInUse ? MOST_LISTS : 1, all.length));
  return {
    kind: 'store',
    hiddenLists: all.length - shown.length,
    lists: shown.map(([list, entries]) => {
      const [centre, most] =
        list === latest.list ? [latest.index, isInUse ? MOST_ENTRIES : 1] : [entries.size, 1];
      const [from, to] = windowAround(centre, isSmall ? SMALL : most, entries.size);
      return {
        list,
        before: from,
        after: entries.size - to,
        entries: entries
          .slice(from, to)
          .toArray()
          .map((entry, offset) => entryView(entry, list, from + offset)),
      };
    }),
  };
}
