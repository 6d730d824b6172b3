import { LIMITS } from '../../../common/limits.ts';
import { formatCount } from '../../../common/words.ts';
import type { QueryNode } from '../../../query/query.ts';
import { Table } from '../../../structures/table.ts';
import { tooLarge, type Trace } from '../../../trace/trace.ts';
import type { Combination } from '../../shared/combination.ts';
import { elementOf } from '../../shared/ordered-merge.ts';
import type { Entry } from './entry-set.ts';

/** A place in a list takes about twice the room of a partial result. */
const MOST_PLACES = LIMITS.partialResults / 2;

/** The memory for output lists. What does not fit is written out, and from then on listed only by its address. */
export class OutputBuffer {
  private held = 0;
  /** Places in all the lists, those of addresses too. */
  private places = 0;
  private readonly written = new WeakSet<Combination>();
  private readonly tables = new Map<number, Table>();

  /** `listed` are the query nodes whose elements can stand in a list. */
  constructor(
    private readonly trace: Trace,
    private readonly size: number,
    listed: readonly QueryNode[],
  ) {
    for (const q of size < Infinity ? listed : [])
      this.tables.set(q.id, new Table(trace, `written out for ${q.label}`, null, [q]));
  }

  /** Returns whether the item had to be written out now. */
  admit(entry: Entry, item: Combination): boolean {
    const { trace } = this;
    if (++this.places > MOST_PLACES) throw tooLarge(`${formatCount(MOST_PLACES)} elements in its lists`);
    if (this.written.has(item)) return false;
    if (this.held < this.size) {
      this.held += 1;
      entry.buffered += 1;
      trace.store();
      return false;
    }
    const e = elementOf(item);
    this.written.add(item);
    this.tables.get(item.q.id)?.append([e], !trace.hindsight.isUseful(e));
    return true;
  }

  release({ buffered, lists }: Entry): void {
    for (const list of lists) this.places -= list.size;
    this.held -= buffered;
    this.trace.release(buffered);
  }
}
