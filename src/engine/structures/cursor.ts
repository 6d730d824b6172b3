import type { QueryNode } from '../query/query.ts';
import type { Reader } from '../streams/access.ts';
import { columnsOf } from '../streams/columns.ts';
import { Element, type NodeSet } from '../streams/element.ts';
import type { EventOf } from '../trace/declaration.ts';
import type { Trace } from '../trace/trace.ts';
import { PeekLog } from './peek-log.ts';
import { Structure, type Reducer } from './structure.ts';

/** `to` and `index` count in the stream, from 0. */
export type CursorEvent =
  | EventOf<'cursor.advance', { element: Element; skipped: boolean }>
  | EventOf<'cursor.leap', { to: number }>
  | EventOf<'cursor.rewind', { excluded: readonly number[] }>
  | EventOf<'cursor.peek' | 'cursor.jump', { element: Element; index: number }>;

/** A position in the stream of one query node. */
export class Cursor extends Structure<CursorEvent> {
  /** The element at the cursor. At the end of the stream it starts and ends at infinity. */
  head: Element;
  atEnd: boolean;
  position = 0;
  readonly stream: NodeSet;
  /** With a reader, the cursor is closed until its first `rewind`, and can only advance or leap to the end. */
  readonly reader: Reader | null;
  private readonly starts: Int32Array;
  private readonly ends: Int32Array;
  private readonly levels: Int32Array;
  /** Which elements are in the stream on this pass; all, if undefined. */
  private isIncluded: ((node: number) => boolean) | undefined;

  /** Unless `isReading`, it counts no reads until its first `rewind`: the stream is not open yet, or an index stands before it. */
  constructor(
    trace: Trace,
    private readonly q: QueryNode,
    private isReading = true,
    style: 'grouped' | null = null,
  ) {
    super(trace, 'cursor', 'T', q, { style });
    this.stream = trace.problem.streams[q.id];
    const { table, labels } = trace.problem.doc;
    const columns = columnsOf(table, this.stream);
    this.starts = columns.of(labels.start);
    this.ends = columns.of(labels.end);
    this.levels = columns.of(table.level);
    this.reader = trace.access?.readerOf(q) ?? null;
    this.head = this.reader ? this.elementAt(0) : this.read(0);
    this.atEnd = this.head.isEnd;
  }

  /** Moves on, and returns the old head for the algorithm to keep. */
  take(): Element {
    return this.advance(false);
  }

  /** Moves on from a head that the algorithm has no use for. */
  skip(): Element {
    return this.advance(true);
  }

  /** Moves on without reading the elements in between; by default, to the end. */
  leap(to = this.stream.length): void {
    if (to === this.position) return;
    this.standOn(to, this.elementAt(to));
    this.emit({ type: 'cursor.leap', structure: this.id, to });
  }

  /** Begins a pass, over the whole stream or a part of it. Returns how many elements that is. */
  rewind(wanted?: (node: number) => boolean): number {
    const { reader } = this;
    const isIncluded = reader ? (node: number): boolean => reader.delivers(node) : wanted;
    const excluded: number[] = [];
    if (isIncluded) this.stream.forEach((node, index) => isIncluded(node) || excluded.push(index));
    this.isIncluded = isIncluded;
    this.isReading = true;
    this.emit({ type: 'cursor.rewind', structure: this.id, excluded });
    reader?.open();
    this.moveOn(0);
    return this.stream.length - excluded.length;
  }

  /** The first index from `index` on that is in this pass. */
  indexFrom(index: number): number {
    let next = index;
    while (this.isIncluded && next < this.stream.length && !this.isIncluded(this.stream[next])) next += 1;
    return next;
  }

  /** Reads an element ahead of the cursor, which stays where it is. */
  peek(index: number): Element {
    const element = index === this.position ? this.head : this.read(index);
    if (!element.isEnd) this.emit({ type: 'cursor.peek', structure: this.id, element, index });
    return element;
  }

  /** Reads any element, before or after the cursor, and stands on it. */
  jumpTo(index: number): Element {
    this.standOn(index, this.read(index));
    this.emit({ type: 'cursor.jump', structure: this.id, element: this.head, index });
    return this.head;
  }

  /** An element's label, at no cost: for an index that has it already. */
  elementAt(index: number): Element {
    return index < this.stream.length
      ? new Element(this.stream[index], this.q.id, this.starts[index], this.ends[index], this.levels[index])
      : Element.end(this.q.id);
  }

  private advance(skipped: boolean): Element {
    const element = this.head;
    this.moveOn(this.position + 1);
    this.emit({ type: 'cursor.advance', structure: this.id, element, skipped });
    return element;
  }

  private moveOn(from: number): void {
    if (!this.reader) {
      const index = this.indexFrom(from);
      return this.standOn(index, this.read(index));
    }
    const head = this.reader.next();
    this.standOn(head.isEnd ? this.stream.length : this.stream.indexOf(head.node, from), head);
    if (!head.isEnd) this.trace.counters.elementsRead += 1;
  }

  private standOn(position: number, head: Element): void {
    this.position = position;
    this.head = head;
    this.atEnd = head.isEnd;
  }

  private read(index: number): Element {
    if (this.isReading && index < this.stream.length) this.trace.counters.elementsRead += 1;
    return this.elementAt(index);
  }
}

/** What became of an element on one pass. */
export const FATE = { taken: 0, skipped: 1, unread: 2, excluded: 3 } as const;

/** Nothing in it ever changes once it is known, so all states share it. */
interface Pass {
  /** How many rewinds came before it. */
  readonly number: number;
  /** Those of excluded elements are known at once, and the others only before the cursor. */
  readonly fates: Uint8Array;
  readonly peeks: PeekLog;
  next: Pass | undefined;
}

export interface CursorState {
  readonly position: number;
  readonly pass: Pass;
  /** The index last peeked at, until the cursor moves. */
  readonly ahead: number | null;
  /** How many peeks and jumps there have been on this pass. */
  readonly looks: number;
  /** Whether it moves with the other cursors on the same stream. */
  readonly isGrouped: boolean;
}

function passOver(number: number, length: number, excluded: readonly number[]): Pass {
  const fates = new Uint8Array(length);
  for (const index of excluded) fates[index] = FATE.excluded;
  return { number, fates, peeks: new PeekLog(length), next: undefined };
}

function firstIncluded(fates: Uint8Array, from: number): number {
  let index = from;
  while (fates[index] === FATE.excluded) index += 1;
  return index;
}

const startOf = (pass: Pass, isGrouped: boolean): CursorState => ({
  position: firstIncluded(pass.fates, 0),
  pass,
  ahead: null,
  looks: 0,
  isGrouped,
});

export const cursorReducer: Reducer<CursorState, CursorEvent> = {
  initial: ({ q, style }, { streams }) =>
    startOf(passOver(0, streams[q ?? 0].length, []), style === 'grouped'),
  reduce({ position, pass, looks, isGrouped }, event) {
    const { fates } = pass;
    switch (event.type) {
      case 'cursor.advance':
        fates[position] = event.skipped ? FATE.skipped : FATE.taken;
        return { position: firstIncluded(fates, position + 1), pass, ahead: null, looks, isGrouped };
      case 'cursor.leap':
        if (fates[position] !== FATE.unread) {
          for (let index = position; index < event.to; index++)
            if (fates[index] !== FATE.excluded) fates[index] = FATE.unread;
        }
        return { position: event.to, pass, ahead: null, looks, isGrouped };
      case 'cursor.rewind':
        return startOf((pass.next ??= passOver(pass.number + 1, fates.length, event.excluded)), isGrouped);
      case 'cursor.peek':
      case 'cursor.jump':
        pass.peeks.note(looks + 1, event.index);
        return {
          position: event.type === 'cursor.jump' ? event.index : position,
          pass,
          ahead: event.index,
          looks: looks + 1,
          isGrouped,
        };
    }
  },
};
