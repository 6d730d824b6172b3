import type { Word } from './phrase.ts';
import type { Picture } from './picture.ts';
import type { Value } from './value.ts';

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
  | 'variables'
  | 'match-sets'
  | 'illustration'
  | 'output';

/**
 * Another way to draw a kind: a stack by levels; a list that has no cursor, or that is also left out of the trace table; a store as linked lists or as trees;
 * variables beside the entries of the stack declared before them, as one line above everything, or as a cell for each edge of the twig;
 * an illustration that has the panel to itself and its like; a cursor that moves with those on the same stream.
 */
export type Style =
  'levels' | 'plain' | 'aside' | 'linked' | 'trees' | 'beside' | 'header' | 'cells' | 'alone' | 'grouped';

/** One place in a row of variables: a boolean, or a list of at most two elements. */
export interface Field {
  readonly type: 'bit' | 'range';
  /** What it and its neighbours of the same group are called together. */
  readonly group: string;
  readonly heading: readonly Word[];
  /** Whether it stays empty unless the stack holds more than one entry. */
  readonly needsNesting?: boolean;
}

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
  /** For a paged structure, the entries of a page. For a transducer, 1 if the run assigns the labels. For sets, 1 if they inherit. */
  readonly size: number;
  readonly style: Style | null;
  /** For variables: what they mean, in a few words, and what each place of a row holds. */
  readonly caption?: string;
  readonly fields?: readonly Field[];
  /** For how long what is written in it is current: until the round ends, or the call of this procedure on its query node. */
  readonly lasts?: 'round' | { readonly call: string };
  /** For an illustration, its picture at a place. */
  readonly draw?: (place: readonly Value[]) => Picture;
}

/** The event of type `Type`, from the structure with id `structure`. */
export type EventOf<Type extends string, Payload = unknown> = Readonly<
  { type: Type; structure: number } & Payload
>;
