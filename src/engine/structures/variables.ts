import { List } from 'immutable';
import type { QueryNode } from '../query/query.ts';
import type { Element } from '../streams/element.ts';
import type { Declaration, EventOf } from '../trace/declaration.ts';
import type { Trace } from '../trace/trace.ts';
import { bare, type Value } from '../trace/value.ts';
import { Structure, type Reducer } from './structure.ts';

export type VariableRow = {
  /** Read one after another, as in narration; or one for each of the declared fields. */
  readonly parts: readonly Value[];
  /** An element that the row points at. The parts are shown beside it in the tree. */
  readonly target: Element | null;
};

export type VariablesEvent = EventOf<'board.write', VariableRow & { index: number }> | EventOf<'board.erase'>;

/** Small variables of an algorithm, written out in rows: flags, cells, or what it keeps beside each entry of a stack. */
export class Variables extends Structure<VariablesEvent> {
  readonly rows: VariableRow[] = [];

  constructor(
    trace: Trace,
    title: string,
    style: 'beside' | 'header' | 'cells',
    { q = null, ...looks }: Pick<Declaration, 'caption' | 'fields'> & { q?: QueryNode | null } = {},
  ) {
    super(trace, 'variables', title, q, { style, ...looks });
  }

  write(index: number, parts: readonly Value[], target: Element | null = null): void {
    this.rows[index] = { parts, target };
    this.emit({ type: 'board.write', structure: this.id, index, parts, target });
  }

  append(...parts: readonly Value[]): void {
    this.write(this.rows.length, parts);
  }

  eraseLast(): void {
    this.rows.pop();
    this.emit({ type: 'board.erase', structure: this.id });
  }
}

export type VariablesState = List<VariableRow>;

export const variablesReducer: Reducer<VariablesState, VariablesEvent> = {
  initial: () => List(),
  reduce: (rows, event) =>
    event.type === 'board.erase'
      ? rows.pop()
      : rows.set(event.index, { parts: event.parts.map(bare), target: event.target }),
};
