import { roomFor, type Integers } from '../common/integers.ts';
import type { NodeId } from '../document/node-table.ts';
import { compareSlots, type Row, type Slot } from '../streams/rows.ts';

const PAGE_BITS = 14;
const PAGE = 1 << PAGE_BITS;
const NULL = -1;

/** Rows of one width that are only ever appended, at four bytes a cell. */
export class RowLog {
  length = 0;
  private readonly pages: Int32Array[] = [];
  /** The cells after the last full page. Most logs never fill one. */
  private readonly rest: number[] = [];
  /** A cell below `NULL` stands for an entry here. */
  private readonly groups: (readonly NodeId[])[] = [];

  private sorted: Integers | undefined;

  constructor(readonly width: number) {}

  append(row: Row): void {
    for (const slot of row) {
      const cell = typeof slot === 'number' ? slot : slot === null ? NULL : NULL - this.groups.push(slot);
      if (this.rest.push(cell) === PAGE) this.pages.push(new Int32Array(this.rest.splice(0)));
    }
    this.length += 1;
  }

  /** For a column that holds a node in every row. */
  node(row: number, column: number): NodeId {
    const index = row * this.width + column;
    const page = index >>> PAGE_BITS;
    return page < this.pages.length ? this.pages[page][index & (PAGE - 1)] : this.rest[index & (PAGE - 1)];
  }

  slot(row: number, column: number): Slot {
    const cell = this.node(row, column);
    return cell >= 0 ? cell : cell === NULL ? null : this.groups[NULL - cell - 1];
  }

  row(row: number): Row {
    const slots = new Array<Slot>(this.width);
    for (let column = 0; column < this.width; column++) slots[column] = this.slot(row, column);
    return slots;
  }

  /** The row numbers in document order, column by column. */
  order(): Integers {
    if (this.sorted?.length === this.length) return this.sorted;
    const compare = (a: number, b: number): number => {
      for (let column = 0; column < this.width; column++) {
        const order = compareSlots(this.slot(a, column), this.slot(b, column));
        if (order !== 0) return order;
      }
      return 0;
    };
    const order = roomFor(this.length);
    let isSorted = true;
    for (let row = 0; row < this.length; row++) {
      order[row] = row;
      isSorted &&= row === 0 || compare(row - 1, row) <= 0;
    }
    return (this.sorted = isSorted ? order : order.sort(compare));
  }
}

/** A mark for some rows of a log. */
export class BitSet {
  private readonly words: number[] = [];

  add(row: number): void {
    while (this.words.length <= row >>> 4) this.words.push(0);
    this.words[row >>> 4] |= 1 << (row & 15);
  }

  has(row: number): boolean {
    return ((this.words[row >>> 4] ?? 0) & (1 << (row & 15))) !== 0;
  }
}
