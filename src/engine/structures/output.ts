import { Markup, type Entry } from '../streams/rows.ts';
import type { EventOf } from '../trace/declaration.ts';
import type { Trace } from '../trace/trace.ts';
import type { Value } from '../trace/value.ts';
import { Structure, type Reducer } from './structure.ts';

export type OutputEvent = EventOf<'output.append', { row: readonly Value[] }>;

export const valueOfEntry = (entry: Entry): Value => (entry instanceof Markup ? entry.xml : entry);

/** The result of a program: rows of nodes and computed values, in their final order. */
export class Output extends Structure<OutputEvent> {
  readonly rows: (readonly Entry[])[] = [];

  constructor(trace: Trace) {
    super(trace, 'output', 'result', null);
  }

  get count(): number {
    return this.rows.length;
  }

  append(row: readonly Entry[]): void {
    this.trace.spendCells(row.length);
    this.rows.push(row);
    this.emit({ type: 'output.append', structure: this.id, row: row.map(valueOfEntry) });
  }
}

export interface OutputState {
  /** Rows are only appended, so all states share the array and differ in how much of it is theirs. */
  readonly rows: (readonly Value[])[];
  readonly length: number;
}

export const outputReducer: Reducer<OutputState, OutputEvent> = {
  initial: () => ({ rows: [], length: 0 }),
  reduce({ rows, length }, { row }) {
    rows[length] = row;
    return { rows, length: length + 1 };
  },
};
