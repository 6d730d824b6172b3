import { hasOutput, orderedGroupOf, type QueryNode } from '../../../query/query.ts';
import type { Element } from '../../../streams/element.ts';
import { EntryNotes } from '../../../structures/entry-notes.ts';
import type { Trace } from '../../../trace/trace.ts';
import type { Combination } from '../../shared/combination.ts';
import { elementOf } from '../../shared/ordered-merge.ts';
import { ChainSet } from '../chain-set.ts';
import type { Point } from '../path-match.ts';

/** The arrays have a place for each child of the query node. */
export interface Entry extends Point {
  /** The bitVector, and for negated children the negBitVector. */
  readonly bits: boolean[];
  /** The output lists. An ordered child has one even if it is not returned. */
  readonly lists: readonly Set<Combination>[];
  readonly minChild: (Element | null)[];
  readonly maxChild: (Element | null)[];
  latest: readonly Element[];
  /** How many places in its lists take room in the buffer. */
  buffered: number;
}

/** Whether an entry lists the matches of this child, and not only notes that there is one. */
export const isListed = (child: QueryNode): boolean => hasOutput(child) || orderedGroupOf(child) !== null;

/** The set of a query node, whose elements carry bits and output lists. */
export class EntrySet extends ChainSet<Entry> {
  private readonly notes: EntryNotes;

  constructor(trace: Trace, q: QueryNode) {
    super(trace, q);
    this.notes = new EntryNotes(trace, q);
  }

  open(point: Point): void {
    const { children } = this.q;
    const entry: Entry = {
      ...point,
      bits: children.map(() => false),
      lists: children.map(() => new Set()),
      minChild: children.map(() => null),
      maxChild: children.map(() => null),
      latest: [],
      buffered: 0,
    };
    this.insert(entry);
    this.note('insert', entry);
  }

  /** Notes that `child` matches below an entry, with what that match returns. Returns the items that are new to its list. */
  file(entry: Entry, child: QueryNode, items: readonly Combination[]): Combination[] {
    const place = this.q.children.indexOf(child);
    const fresh = isListed(child) ? items.filter((item) => !entry.lists[place].has(item)) : [];
    entry.bits[place] = true;
    for (const item of fresh) {
      const e = elementOf(item);
      entry.lists[place].add(item);
      entry.latest = [...entry.latest.slice(-2), e];
      if (e.node < (entry.minChild[place]?.node ?? Infinity)) entry.minChild[place] = e;
      if (e.node > (entry.maxChild[place]?.node ?? -1)) entry.maxChild[place] = e;
    }
    this.note('update', entry);
    return fresh;
  }

  override pop(): Element {
    this.notes.pop();
    return super.pop();
  }

  private note(how: 'insert' | 'update', entry: Entry): void {
    const isOrdered = (_: unknown, place: number): boolean => orderedGroupOf(this.q.children[place]) !== null;
    this.notes.write(how, this.placeOf(entry.depth), {
      owner: this.elementOf(entry),
      bits: [...entry.bits],
      listed: entry.lists.reduce((sum, list) => sum + list.size, 0),
      latest: entry.latest,
      minChild: entry.minChild.filter(isOrdered),
      maxChild: entry.maxChild.filter(isOrdered),
    });
  }
}
