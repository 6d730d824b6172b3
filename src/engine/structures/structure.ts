import type { QueryNode } from '../query/query.ts';
import type { Problem } from '../streams/streams.ts';
import type { Declaration, EventOf, KindName } from '../trace/declaration.ts';
import type { Trace } from '../trace/trace.ts';

/** A data structure that reports each change to the trace, so that the picture cannot drift from the computation. */
export abstract class Structure<Event extends EventOf<string> = never> {
  readonly id: number;
  readonly declaration: Declaration;

  protected constructor(
    protected readonly trace: Trace,
    kind: KindName,
    symbol: string,
    q: QueryNode | null,
    {
      link = null,
      columns = [],
      size = 0,
      style = null,
      ...rest
    }: Partial<Omit<Declaration, 'id' | 'kind' | 'symbol' | 'q'>> = {},
  ) {
    this.id = trace.structures.push(this) - 1;
    this.declaration = { id: this.id, kind, symbol, q: q?.id ?? null, link, columns, size, style, ...rest };
  }

  protected emit(event: Event): void {
    this.trace.emit(event);
  }
}

/** Rebuilds a structure from its events. States are immutable and share what did not change: a checkpoint is free. */
export interface Reducer<State, Event> {
  initial(declaration: Declaration, problem: Problem): State;
  reduce(state: State, event: Event): State;
}
