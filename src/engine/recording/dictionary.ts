import type { Line } from '../steps/line.ts';
import type { Value } from '../trace/value.ts';

/** Numbers the things of a run that repeat. */
class Numbering<Key, Entry> {
  readonly entries: Entry[] = [];
  private readonly numbers = new Map<Key, number>();

  find(key: Key): number | undefined {
    return this.numbers.get(key);
  }

  add(key: Key, entry: Entry): number {
    this.numbers.set(key, this.entries.length);
    return this.entries.push(entry) - 1;
  }

  /** Readers need only the entries. */
  close(): void {
    this.numbers.clear();
  }
}

/** What the writer and the readers of one recording agree on. */
export class Dictionary {
  readonly lines = new Numbering<Line, { readonly line: Line; readonly keys: readonly string[] }>();
  readonly events = new Numbering<string, { readonly type: string; readonly keys: readonly string[] }>();
  readonly constants = new Numbering<Value, Value>();

  /** An event's type and its structure are written as one number, which needs the count of structures. */
  constructor(readonly structures: number) {}
}
