import type { QueryNode } from '../query/query.ts';
import type { Element } from '../streams/element.ts';
import type { Problem } from '../streams/streams.ts';
import type { EventOf } from '../trace/declaration.ts';
import type { Trace } from '../trace/trace.ts';
import { Cursor } from './cursor.ts';
import { Structure, type Reducer } from './structure.ts';

/** Level 0 is the elements themselves. Entry i of a level covers one page of the level below. */
export type XbEvent = EventOf<'xb.move', { level: number; index: number }>;

/** For each entry of each level above the elements, the index in the stream of the element that ends last. */
export type XbLevels = readonly Int32Array[];

function levelsOf({ doc, streams }: Problem, q: number, pageSize: number): XbLevels {
  const stream = streams[q];
  const levels: Int32Array[] = [Int32Array.from(stream.keys())];
  for (let below = levels[0]; below.length > pageSize; below = levels[levels.length - 1]) {
    const pages = new Int32Array(Math.ceil(below.length / pageSize));
    const endsLater = (a: number, b: number): number =>
      doc.labels.end[stream[b]] > doc.labels.end[stream[a]] ? b : a;
    levels.push(
      pages.map((_, page) => below.subarray(page * pageSize, (page + 1) * pageSize).reduce(endsLater)),
    );
  }
  return levels;
}

/** A B⁺-tree over one stream, whose inner entries are bounding segments, with a cursor that can stand at any level. */
export class XbTree extends Structure<XbEvent> {
  /** At the first element that the current entry covers. It reads that element only at level 0. */
  readonly cursor: Cursor;
  level: number;
  index = 0;
  private readonly levels: XbLevels;

  constructor(
    trace: Trace,
    q: QueryNode,
    private readonly pageSize: number,
  ) {
    super(trace, 'xb-tree', 'XB', q, { size: pageSize });
    this.cursor = new Cursor(trace, q, false);
    this.levels = levelsOf(trace.problem, q.id, pageSize);
    this.level = this.levels.length - 1;
    this.countRead();
  }

  /** Whether the entry is an element, and not a segment. */
  get isPlain(): boolean {
    return this.level === 0 || this.cursor.atEnd;
  }

  /** The element whose end is the right end of the entry. Its left end is the start of the cursor's head. */
  get furthest(): Element {
    return this.isPlain ? this.cursor.head : this.cursor.elementAt(this.levels[this.level][this.index]);
  }

  /** How many elements the entry covers. */
  get span(): number {
    return Math.min(this.pageSize ** this.level, this.cursor.stream.length - this.cursor.position);
  }

  /** To the next entry, climbing out of each page that is finished. What a segment covers is never read. */
  advance(how: 'take' | 'skip'): void {
    if (this.level === 0) this.cursor[how]();
    else this.cursor.leap(this.cursor.position + this.span);
    let [level, index] = [this.level, this.index + 1];
    for (; index % this.pageSize === 0 && level < this.levels.length - 1; level++) index /= this.pageSize;
    this.moveTo(level, index);
  }

  /** To the first entry of the page that the segment points at. */
  drillDown(): void {
    this.moveTo(this.level - 1, this.index * this.pageSize);
  }

  private moveTo(level: number, index: number): void {
    this.level = level;
    this.index = index;
    this.countRead();
    this.emit({ type: 'xb.move', structure: this.id, level, index });
  }

  private countRead(): void {
    if (this.level === 0 && !this.cursor.atEnd) this.trace.counters.elementsRead += 1;
  }
}

export interface XbState {
  readonly levels: XbLevels;
  readonly level: number;
  readonly index: number;
}

export const xbReducer: Reducer<XbState, XbEvent> = {
  initial({ q, size }, problem) {
    const levels = levelsOf(problem, q ?? 0, size);
    return { levels, level: levels.length - 1, index: 0 };
  },
  reduce: ({ levels }, { level, index }) => ({ levels, level, index }),
};
