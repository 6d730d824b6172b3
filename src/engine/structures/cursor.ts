import type { QueryNode } from '../query/query.ts';
import { Element } from '../streams/element.ts';
import type { NodeSet } from '../streams/streams.ts';
import type { Trace } from '../trace/trace.ts';
import { Structure, type EventOf, type Reducer } from './structure.ts';

export type CursorEvent = EventOf<'cursor.advance', { element: Element; skipped: boolean }>;

/** A position in the stream of one query node. */
export class Cursor extends Structure {
  /** The element at the cursor. At the end of the stream it starts and ends at infinity. */
  head: Element;
  position = 0;
  private readonly stream: NodeSet;

  constructor(
    trace: Trace,
    private readonly q: QueryNode,
  ) {
    super(trace, 'cursor', 'T', q);
    this.stream = trace.problem.streams[q.id];
    this.head = this.read();
  }

  get atEnd(): boolean {
    return this.head.isEnd;
  }

  /** Moves on, and returns the old head for the algorithm to keep. */
  take(): Element {
    return this.advance(false);
  }

  /** Moves on from a head that the algorithm has no use for. */
  skip(): Element {
    return this.advance(true);
  }

  private advance(skipped: boolean): Element {
    const element = this.head;
    this.position += 1;
    this.head = this.read();
    this.trace.emit({ type: 'cursor.advance', structure: this.id, element, skipped });
    return element;
  }

  private read(): Element {
    if (this.position >= this.stream.length) return Element.end(this.q.id);
    this.trace.counters.elementsRead += 1;
    return Element.of(this.trace.problem.doc, this.q.id, this.stream[this.position]);
  }
}

export interface CursorState {
  readonly position: number;
  /** 1 for each element passed by `skip`. Slots before `position` never change, so all states share the array. */
  readonly skipped: Uint8Array;
}

export const cursorReducer: Reducer<CursorState, CursorEvent> = {
  initial: ({ q }, { streams }) => ({ position: 0, skipped: new Uint8Array(streams[q ?? 0].length) }),
  reduce({ position, skipped }, event) {
    skipped[position] = Number(event.skipped);
    return { position: position + 1, skipped };
  },
};
