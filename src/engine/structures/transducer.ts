import { deweyOf, type DeweyLabels } from '../document/dewey.ts';
import type { Element } from '../streams/element.ts';
import type { EventOf } from '../trace/declaration.ts';
import type { Trace } from '../trace/trace.ts';
import { Structure, type Reducer } from './structure.ts';

export type TransducerEvent =
  | EventOf<'transducer.read', { label: Element; numbers: number }>
  | EventOf<'transducer.assign', { upTo: number | null }>;

export interface TransducerState {
  /** The label being decoded, and how many of its numbers have been read. */
  readonly label: Element | null;
  readonly numbers: number;
  /** While labels are being assigned, the last node that has one. */
  readonly upTo: number | null;
}

export const transducerReducer: Reducer<TransducerState, TransducerEvent> = {
  initial: ({ size }) => ({ label: null, numbers: 0, upTo: size > 0 ? -1 : null }),
  reduce: (state, event) =>
    event.type === 'transducer.read'
      ? { label: event.label, numbers: event.numbers, upTo: state.upTo }
      : { ...state, upTo: event.upTo },
};

/** The machine that turns an extended Dewey label into a path of tags. */
export class Transducer extends Structure<TransducerEvent> {
  readonly labels: DeweyLabels;
  state: TransducerState;

  /** If it `isStepped`, the run begins by assigning the labels, and decodes them a number at a time. */
  constructor(
    trace: Trace,
    readonly isStepped = false,
  ) {
    super(trace, 'transducer', 'transducer', null, { size: Number(isStepped) });
    this.labels = deweyOf(trace.problem.doc);
    this.state = transducerReducer.initial(this.declaration, trace.problem);
  }

  read(label: Element, numbers = label.level): void {
    this.change({ type: 'transducer.read', structure: this.id, label, numbers });
  }

  assign(upTo: number | null): void {
    this.change({ type: 'transducer.assign', structure: this.id, upTo });
  }

  private change(event: TransducerEvent): void {
    this.state = transducerReducer.reduce(this.state, event);
    this.emit(event);
  }
}
