import type { Field } from '../trace/declaration.ts';
import type { Word } from '../trace/phrase.ts';
import type { Chip } from './context.ts';

/** What one entry of a stack holds in one field. */
export type Note =
  | { readonly type: 'bit'; readonly isSet: boolean }
  /** The first and the last element of a run in a list; one if they are the same. */
  | { readonly type: 'range'; readonly chips: readonly Chip[] }
  /** Elements or tuples of them, and how many come before and after those shown. */
  | {
      readonly type: 'list';
      readonly items: readonly (readonly Chip[])[];
      readonly before: number;
      readonly after: number;
    }
  | { readonly type: 'nodes'; readonly nodes: readonly Word[] }
  | { readonly type: 'text'; readonly words: readonly Word[] };

export interface NoteColumn extends Pick<Field, 'group' | 'heading'> {
  readonly type: Note['type'];
  /** For how many chips it keeps room, so that it stands still while it fills. */
  readonly room: number;
}

/** What an algorithm keeps with each entry of a stack, as a table. */
export interface NotesView {
  readonly columns: readonly NoteColumn[];
  /** For the entries in view, bottom first. */
  readonly rows: readonly { readonly notes: readonly Note[]; readonly isFresh: boolean }[];
}
