import type { QueryNode } from '../query/query.ts';
import type { Problem } from '../streams/streams.ts';
import type { Trace } from '../trace/trace.ts';
import type { Value } from '../trace/value.ts';
import type { Picture } from './exhibit.ts';

export type KindName =
  | 'cursor'
  | 'stack'
  | 'list'
  | 'forest'
  | 'sequence'
  | 'table'
  | 'diagram'
  | 'xb-tree'
  | 'held-pairs'
  | 'transducer'
  | 'entry-notes'
  | 'store'
  | 'board'
  | 'match-sets'
  | 'exhibit'
  | 'output';

/**
 * Another way to draw a kind: a stack by levels; a list that has no cursor; a store as linked lists or as trees;
 * a board beside the entries of a stack, or as one line above everything; an exhibit that has the panel to itself and its like.
 */
export type Style = 'levels' | 'plain' | 'linked' | 'trees' | 'beside' | 'header' | 'alone';

/** What a structure is, as opposed to what it holds. */
export interface Declaration {
  readonly id: number;
  readonly kind: KindName;
  /** The paper's letter for it: S, L, HS, docPath. */
  readonly symbol: string;
  /** The query node that it belongs to, if one. */
  readonly q: number | null;
  /** The structure that its pointers lead to. */
  readonly link: number | null;
  /** For a table, the query node of each column. */
  readonly columns: readonly number[];
  /** For a paged structure, the entries of a page. For a transducer, 1 if the run assigns the labels. */
  readonly size: number;
  readonly style: Style | null;
  /** For an exhibit, its picture at a place. */
  readonly draw?: (place: readonly Value[]) => Picture;
}

/** A data structure that reports each change to the trace, so that the picture cannot drift from the computation. */
export abstract class Structure {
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
      draw,
    }: Partial<Pick<Declaration, 'link' | 'columns' | 'size' | 'style' | 'draw'>> = {},
  ) {
    this.id = trace.structures.push(this) - 1;
    this.declaration = { id: this.id, kind, symbol, q: q?.id ?? null, link, columns, size, style, draw };
  }
}

/** Rebuilds a structure from its events. States are immutable and share what did not change: a checkpoint is free. */
export interface Reducer<State, Event> {
  initial(declaration: Declaration, problem: Problem): State;
  reduce(state: State, event: Event): State;
}

/** The event of type `Type`, from the structure with id `structure`. */
export type EventOf<Type extends string, Payload = unknown> = Readonly<
  { type: Type; structure: number } & Payload
>;
