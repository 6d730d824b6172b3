import { List } from 'immutable';
import type { QueryNode } from '../query/query.ts';
import type { Element } from '../streams/element.ts';
import type { EventOf } from '../trace/declaration.ts';
import type { Trace } from '../trace/trace.ts';
import { Structure, type Reducer } from './structure.ts';

export type StackEvent =
  | EventOf<'stack.push', { element: Element; index: number; pointer: number; target: Element | null }>
  | EventOf<'stack.pop', { element: Element }>;

export interface StackEntry {
  readonly element: Element;
  /** Index of the top of the linked stack when this entry was pushed; -1 if that was empty. */
  readonly pointer: number;
  /** The element that stood there. It may since have been popped. */
  readonly target: Element | null;
}

/** A stack of elements. Given a linked stack, each entry points at what was on top of that one. */
export class Stack extends Structure<StackEvent> {
  /** Bottom first. */
  readonly entries: StackEntry[] = [];

  constructor(
    trace: Trace,
    q: QueryNode | null,
    readonly linked: Stack | null = null,
    symbol = 'S',
    style: 'levels' | null = null,
  ) {
    super(trace, 'stack', symbol, q, { link: linked?.id, style });
  }

  get isEmpty(): boolean {
    return this.entries.length === 0;
  }

  get top(): Element | null {
    return this.isEmpty ? null : this.entries[this.entries.length - 1].element;
  }

  topEndsBefore(element: Element): boolean {
    const { entries } = this;
    return entries.length > 0 && entries[entries.length - 1].element.end < element.start;
  }

  /** Pushes on top, or beneath the entries from `index` up. The entry points at the linked stack's top, or at `pointer`. */
  push(
    element: Element,
    index = this.entries.length,
    pointer = (this.linked?.entries.length ?? 0) - 1,
  ): StackEntry {
    const target = this.linked && pointer >= 0 ? this.linked.entries[pointer].element : null;
    const entry = { element, pointer, target };
    if (index === this.entries.length) this.entries.push(entry);
    else this.entries.splice(index, 0, entry);
    this.trace.store(!this.trace.hasStorage);
    this.emit({ type: 'stack.push', structure: this.id, element, index, pointer, target });
    return entry;
  }

  clear(): void {
    while (!this.isEmpty) this.pop();
  }

  pop(): Element {
    const element = this.entries.pop()?.element;
    if (!element) throw new Error('Popped an empty stack.');
    this.trace.release(1);
    this.emit({ type: 'stack.pop', structure: this.id, element });
    return element;
  }
}

export type StackState = List<StackEntry>;

export const stackReducer: Reducer<StackState, StackEvent> = {
  initial: () => List(),
  reduce(entries, event) {
    if (event.type === 'stack.pop') return entries.pop();
    const { element, index, pointer, target } = event;
    const entry = { element, pointer, target };
    return index === entries.size ? entries.push(entry) : entries.insert(index, entry);
  },
};
