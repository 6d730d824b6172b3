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
 * Another way to draw a kind: a stack by levels; a list that has no cursor; a store as linked lists or as trees;
 * variables beside the entries of a stack, or as one line above everything; an illustration that has the panel to itself and its like.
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
  /** For an illustration, its picture at a place. */
  readonly draw?: (place: readonly Value[]) => Picture;
}

/** The event of type `Type`, from the structure with id `structure`. */
export type EventOf<Type extends string, Payload = unknown> = Readonly<
  { type: Type; structure: number } & Payload
>;
