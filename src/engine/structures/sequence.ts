import type { QueryNode } from '../query/query.ts';
import type { Element } from '../streams/element.ts';
import type { EventOf } from '../trace/declaration.ts';
import type { Trace } from '../trace/trace.ts';
import { Structure, type Reducer } from './structure.ts';

export type SequenceEvent = EventOf<'sequence.assign', { elements: readonly Element[] }>;

/** A variable that holds elements in document order, shown with their nesting. They are stored elsewhere. */
export class Sequence extends Structure<SequenceEvent> {
  elements: readonly Element[] = [];

  /** `procedure` is the one whose variable it is. */
  constructor(trace: Trace, q: QueryNode, symbol: string, procedure: string) {
    super(trace, 'sequence', symbol, q, { lasts: { call: procedure } });
  }

  assign(elements: readonly Element[]): void {
    if (elements.length === 0 && this.elements.length === 0) return;
    this.elements = elements;
    this.emit({ type: 'sequence.assign', structure: this.id, elements });
  }
}

export type SequenceState = readonly Element[];

export const sequenceReducer: Reducer<SequenceState, SequenceEvent> = {
  initial: () => [],
  reduce: (_, event) => event.elements,
};
