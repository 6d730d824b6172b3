import { hasOutput, subtree, type QueryNode } from '../../../query/query.ts';
import type { Options } from '../../../steps/line.ts';
import type { Element } from '../../../streams/element.ts';
import { Cursor } from '../../../structures/cursor.ts';
import { ONLY_LIST, Store, type Entry, type Interval } from '../../../structures/store.ts';
import type { Trace } from '../../../trace/trace.ts';
import type { Option } from '../../algorithm.ts';
import type { Wheel } from '../../shared/enumeration.ts';
import type { Twig } from '../../shared/twig.ts';
import { SPELLED_OUT } from './listing.ts';

// The storage of TwigList and its descendants: an array for each query node, whose entries hold one interval of each
// child's array. It comes in three layouts, which differ in how a / edge finds the children among the descendants.

const LAYOUTS = {
  split: 'a list for each level, under a / edge',
  linked: 'one list, with next-sibling links',
  plain: 'one plain list',
};

export function layoutOption(...layouts: (keyof typeof LAYOUTS)[]): Option {
  return { label: 'Lists', values: Object.fromEntries(layouts.map((layout) => [layout, LAYOUTS[layout]])) };
}

export interface Listed {
  readonly cursor: Cursor;
  readonly store: Store;
  /** Whether the children of one element are linked to each other. */
  readonly linksSiblings: boolean;
}

type Node = Twig<Listed>;
export type Intervals = readonly Interval<number>[];

export function listedParts(trace: Trace, q: QueryNode, { lists }: Options): Listed {
  const isChild = q.parent !== null && q.axis === 'child';
  return {
    cursor: new Cursor(trace, q),
    store: new Store(trace, q, isChild && lists === 'split'),
    linksSiblings: isChild && lists === 'linked',
  };
}

/** Whatever is appended to a child's list from now on lies inside `e`. */
export function openIntervals(q: Node, e: Element): Intervals {
  return q.children.map(({ id, store }) => {
    const list = store.listFor(e.level + 1);
    return [id, list, store.entriesOf(list).length, null];
  });
}

/** Nothing more will lie inside their owner. */
export function closedIntervals(q: Node, intervals: Intervals): Intervals {
  return intervals.map(([id, list, from], place) => [
    id,
    list,
    from,
    q.children[place].store.entriesOf(list).length - 1,
  ]);
}

function* entriesIn({ store }: Node, [, list, from, to]: Interval<number>): Generator<Entry, void> {
  const entries = store.entriesOf(list);
  for (let index = from; index <= (to ?? -1); index++) if (!entries[index].isRemoved) yield entries[index];
}

/** Links the children of `e` in each interval of a linked list, and makes the interval begin at the first of them. */
export function withSiblingLinks(q: Node, e: Element, intervals: Intervals): Intervals {
  return intervals.map((interval, place) => {
    const child = q.children[place];
    if (!child.linksSiblings) return interval;
    const children = [...entriesIn(child, interval)].filter(({ element }) => element.level === e.level + 1);
    children.forEach((entry, index) => child.store.link(entry, 'beside', children.at(index + 1) ?? null));
    return [child.id, ONLY_LIST, children.at(0)?.index ?? 0, children.at(-1)?.index ?? -1];
  });
}

/** The first child of `q` whose interval has no entry, or if `isStrict`, none that fits the edge. */
export function lackingChild(q: Node, e: Element, intervals: Intervals, isStrict: boolean): Node | null {
  const lacks = (child: Node, place: number): boolean => {
    for (const { element } of entriesIn(child, intervals[place]))
      if (!isStrict || e.reaches(child.axis, element)) return false;
    return true;
  };
  return q.children.find(lacks) ?? null;
}

/** For narration: a short interval whole, and of a long one the first few elements and the last. */
export function endsOf(q: Node, intervals: Intervals): Element[][] {
  return intervals.map(([, list, from, to], place) => {
    const entries = q.children[place].store.entriesOf(list);
    const shown =
      to === null || to < from ? [] : [...entries.slice(from, Math.min(to, from + SPELLED_OUT)), entries[to]];
    return shown.map(({ element }) => element);
  });
}

function* entriesUnder(q: Node, owner: Entry | null): Generator<Entry, void> {
  if (!owner) return yield* q.store.entriesOf(ONLY_LIST).filter((entry) => !entry.isRemoved);
  const interval = owner.intervals.find(([id]) => id === q.id) as Interval<number>;
  const entries = entriesIn(q, interval);
  if (!q.linksSiblings) return yield* entries;
  for (let entry = entries.next().value ?? null; entry; entry = entry.beside) yield entry;
}

/** Unless every entry `isVerified` to match its whole twig, a branch that returns nothing must be searched too. */
export function wheelsOf(root: Node, isVerified: boolean): Wheel<Entry>[] {
  const nodes = subtree(root).filter((q) => !isVerified || hasOutput(q));
  return nodes.map((q) => ({
    q,
    store: q.store,
    parent: nodes.findIndex((other) => other === q.parent),
    choices: (owner) => entriesUnder(q, owner),
    belongs: (entry, owner) => owner.element.reaches(q.axis, entry.element),
  }));
}
