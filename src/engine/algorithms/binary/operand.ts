import type { Integers } from '../../common/integers.ts';
import type { QueryNode } from '../../query/query.ts';
import { Element } from '../../streams/element.ts';
import type { Cursor } from '../../structures/cursor.ts';
import type { Table } from '../../structures/table.ts';
import type { Trace } from '../../trace/trace.ts';

/**
 * The AList or the DList of a join: distinct elements in document order. Behind each element stand all the partial
 * matches that hold it, so an element that an earlier join delivers twice is still pushed once.
 */
export interface Operand {
  readonly q: QueryNode;
  readonly position: number;
  readonly head: Element;
  /** Whether the entry at `index` is complete, or is known not to exist. */
  has(index: number): boolean;
  /** Reads an entry at or after `position`. */
  peek(index: number): Element;
  elementAt(index: number): Element;
  rowsAt(index: number): Element[][];
  advance(how: 'take' | 'skip'): Element;
}

export function streamOperand(q: QueryNode, cursor: Cursor): Operand {
  return {
    q,
    get position() {
      return cursor.position;
    },
    get head() {
      return cursor.head;
    },
    has: () => true,
    peek: (index) => cursor.peek(index),
    elementAt: (index) => cursor.elementAt(index),
    rowsAt: (index) => [[cursor.elementAt(index)]],
    advance: (how) => cursor[how](),
  };
}

/** The output of an earlier join, grouped by its first column. That join may still be running. */
export class Intermediate implements Operand {
  readonly q: QueryNode;
  position = 0;
  isComplete = false;
  private order: Integers | null = null;
  /** The first row of each group found so far. */
  private readonly starts: number[] = [];
  private grouped = 0;

  constructor(
    private readonly trace: Trace,
    readonly table: Table,
  ) {
    this.q = table.columns[0];
  }

  get head(): Element {
    return this.elementAt(this.position);
  }

  /** Only before the first read. */
  sort(): void {
    this.order = this.table.sort();
  }

  has(index: number): boolean {
    for (; this.grouped < this.table.log.length; this.grouped++) {
      if (this.grouped === 0 || this.keyOf(this.grouped) !== this.keyOf(this.grouped - 1))
        this.starts.push(this.grouped);
    }
    return this.isComplete || index + 1 < this.starts.length;
  }

  peek(index: number): Element {
    if (index !== this.position && index < this.starts.length) this.trace.counters.elementsRead += 1;
    this.table.mark(this.startOf(index), this.startOf(index + 1));
    return this.elementAt(index);
  }

  elementAt(index: number): Element {
    return index < this.starts.length
      ? Element.of(this.trace.problem.doc, this.q.id, this.keyOf(this.starts[index]))
      : Element.end(this.q.id);
  }

  rowsAt(index: number): Element[][] {
    const from = this.startOf(index);
    return Array.from({ length: this.startOf(index + 1) - from }, (_, offset) =>
      this.table.tuple(this.rowAt(from + offset)),
    );
  }

  advance(): Element {
    const { head } = this;
    const [from, to] = [this.startOf(this.position), this.startOf(++this.position)];
    this.table.mark(from, to);
    this.trace.counters.elementsRead += 1;
    this.trace.release(to - from);
    return head;
  }

  private startOf(group: number): number {
    return this.starts.at(group) ?? this.grouped;
  }

  private rowAt(index: number): number {
    return this.order ? this.order[index] : index;
  }

  private keyOf(index: number): number {
    return this.table.log.node(this.rowAt(index), 0);
  }
}
