import { List } from 'immutable';
import type { QueryNode } from '../query/query.ts';
import type { Element } from '../streams/element.ts';
import type { EventOf } from '../trace/declaration.ts';
import type { Trace } from '../trace/trace.ts';
import { Structure, type Reducer } from './structure.ts';

export type EntryNote = {
  readonly owner: Element;
  /** For each child of the query node, whether a match of it has been seen. */
  readonly bits: readonly boolean[];
  /** The size of its output lists, and their latest elements. */
  readonly listed: number;
  readonly latest: readonly Element[];
  /** For each ordered child, its first and last match. */
  readonly minChild: readonly (Element | null)[];
  readonly maxChild: readonly (Element | null)[];
};

export type EntryNotesEvent =
  EventOf<'entry.insert' | 'entry.update', EntryNote & { index: number }> | EventOf<'entry.pop'>;

/** What TreeMatch keeps beside each element of a set. */
export class EntryNotes extends Structure<EntryNotesEvent> {
  readonly notes: EntryNote[] = [];

  constructor(trace: Trace, q: QueryNode) {
    super(trace, 'entry-notes', 'entries', q);
  }

  write(how: 'insert' | 'update', index: number, note: EntryNote): void {
    this.notes.splice(index, Number(how === 'update'), note);
    this.emit({ type: `entry.${how}`, structure: this.id, index, ...note });
  }

  pop(): void {
    this.notes.pop();
    this.emit({ type: 'entry.pop', structure: this.id });
  }
}

export type EntryNotesState = List<EntryNote>;

export const entryNotesReducer: Reducer<EntryNotesState, EntryNotesEvent> = {
  initial: () => List(),
  reduce(notes, event) {
    if (event.type === 'entry.pop') return notes.pop();
    const { owner, bits, listed, latest, minChild, maxChild } = event;
    return notes[event.type === 'entry.insert' ? 'insert' : 'set'](event.index, {
      owner,
      bits,
      listed,
      latest,
      minChild,
      maxChild,
    });
  },
};
