import { List } from 'immutable';
import type { QueryNode } from '../query/query.ts';
import type { Element } from '../streams/element.ts';
import type { Trace } from '../trace/trace.ts';
import { bare, type Value } from '../trace/value.ts';
import { Structure, type EventOf, type Reducer } from './structure.ts';

export type BoardRow = {
  /** Read one after another, as in narration. */
  readonly parts: readonly Value[];
  /** An element that the row points at. It is written after the parts, which are also shown beside it in the tree. */
  readonly target: Element | null;
};

export type BoardEvent = EventOf<'board.write', BoardRow & { index: number }> | EventOf<'board.erase'>;

/** Small variables of an algorithm, written out in rows: flags, cells, or what it keeps beside each entry of a stack. */
export class Board extends Structure {
  readonly rows: BoardRow[] = [];

  constructor(
    trace: Trace,
    title: string,
    style: 'beside' | 'header' | null = null,
    q: QueryNode | null = null,
  ) {
    super(trace, 'board', title, q, { style });
  }

  write(index: number, parts: readonly Value[], target: Element | null = null): void {
    this.rows[index] = { parts, target };
    this.trace.emit({ type: 'board.write', structure: this.id, index, parts, target });
  }

  append(...parts: readonly Value[]): void {
    this.write(this.rows.length, parts);
  }

  eraseLast(): void {
    this.rows.pop();
    this.trace.emit({ type: 'board.erase', structure: this.id });
  }
}

export type BoardState = List<BoardRow>;

export const boardReducer: Reducer<BoardState, BoardEvent> = {
  initial: () => List(),
  reduce: (rows, event) =>
    event.type === 'board.erase'
      ? rows.pop()
      : rows.set(event.index, { parts: event.parts.map(bare), target: event.target }),
};
