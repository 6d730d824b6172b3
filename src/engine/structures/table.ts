import { plus, type Count } from '../common/count.ts';
import type { Integers } from '../common/integers.ts';
import type { QueryNode } from '../query/query.ts';
import { Element } from '../streams/element.ts';
import type { Row } from '../streams/rows.ts';
import type { EventOf } from '../trace/declaration.ts';
import type { Trace } from '../trace/trace.ts';
import { BitSet, RowLog } from './row-log.ts';
import { Structure, type Reducer } from './structure.ts';

/** An element, null for an optional node without a match, or a group. */
export type Field = Element | null | readonly Element[];
export type Tuple = readonly Field[];

export type TableEvent =
  | EventOf<'table.append', { row: Tuple; wasted: boolean }>
  | EventOf<'table.count', { rows: Count }>
  | EventOf<'table.sort'>
  | EventOf<'table.mark', { from: number; to: number }>;

export function toRow(tuple: Tuple): Row {
  return tuple.map((field) =>
    field instanceof Element ? field.node : (field?.map((each) => each.node) ?? null),
  );
}

/** Tuples of elements, such as path solutions or matches. */
export class Table extends Structure<TableEvent> {
  readonly log: RowLog;
  /** Rows that were counted but not listed. */
  unlisted: Count = 0;
  isSorted = false;
  /** The rows being worked on, in sorted order. */
  marked = { from: 0, to: 0 };

  constructor(
    trace: Trace,
    symbol: string,
    q: QueryNode | null,
    readonly columns: readonly QueryNode[],
  ) {
    super(trace, 'table', symbol, q, { columns: columns.map((column) => column.id) });
    this.log = new RowLog(columns.length);
  }

  get count(): Count {
    return plus(this.log.length, this.unlisted);
  }

  append(row: Tuple, wasted = false): void {
    const slots = toRow(row);
    let cells = slots.length;
    for (const slot of slots) if (typeof slot === 'object' && slot) cells += slot.length;
    this.trace.spendCells(cells);
    this.log.append(slots);
    this.emit({ type: 'table.append', structure: this.id, row, wasted });
  }

  /** The elements of a row of a table without optional or grouped columns. */
  tuple(row: number): Element[] {
    return this.columns.map((q, column) =>
      Element.of(this.trace.problem.doc, q.id, this.log.node(row, column)),
    );
  }

  countOnly(rows: Count): void {
    this.unlisted = plus(this.unlisted, rows);
    this.emit({ type: 'table.count', structure: this.id, rows });
  }

  /** No row may be appended afterwards. Returns the row numbers in their new order. */
  sort(): Integers {
    this.isSorted = true;
    this.emit({ type: 'table.sort', structure: this.id });
    return this.log.order();
  }

  mark(from: number, to: number): void {
    if (from === this.marked.from && to === this.marked.to) return;
    this.marked = { from, to };
    this.emit({ type: 'table.mark', structure: this.id, from, to });
  }
}

export interface TableState {
  /** Rows are only appended, so all states share the log and differ in how much of it is theirs. */
  readonly log: RowLog;
  readonly length: number;
  /** The rows that were marked as wasted; shared like the log. */
  readonly wasted: BitSet;
  readonly unlisted: Count;
  readonly order: Integers | null;
  readonly marked: { readonly from: number; readonly to: number };
}

export const tableReducer: Reducer<TableState, TableEvent> = {
  initial: ({ columns }) => ({
    log: new RowLog(columns.length),
    length: 0,
    wasted: new BitSet(),
    unlisted: 0,
    order: null,
    marked: { from: 0, to: 0 },
  }),
  reduce(state, event) {
    switch (event.type) {
      case 'table.append':
        if (state.length === state.log.length) state.log.append(toRow(event.row));
        if (event.wasted) state.wasted.add(state.length);
        return { ...state, length: state.length + 1 };
      case 'table.count':
        return { ...state, unlisted: plus(state.unlisted, event.rows) };
      case 'table.sort':
        return { ...state, order: state.log.order() };
      case 'table.mark':
        return { ...state, marked: { from: event.from, to: event.to } };
    }
  },
};
