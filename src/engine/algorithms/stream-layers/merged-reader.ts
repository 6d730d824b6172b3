import { includesSorted } from '../../common/binary-search.ts';
import type { QueryNode } from '../../query/query.ts';
import type { Reader } from '../../streams/access.ts';
import { Element, type NodeSet } from '../../streams/element.ts';
import type { Problem } from '../../streams/streams.ts';

/** A cursor into one stored stream. It stands before the first label until it is advanced. */
export interface Tape {
  node: number;
  /** As decoded from the bytes; null if the stream is in memory. */
  label: readonly number[] | null;
  /** Returns false at the end. */
  advance(): boolean;
}

export function memoryTape(nodes: NodeSet): Tape {
  let index = -1;
  const tape: Tape = {
    node: -1,
    label: null,
    advance() {
      tape.node = nodes[++index];
      return index < nodes.length;
    },
  };
  return tape;
}

export interface Feed {
  open(): Tape[];
  delivers(node: number): boolean;
  /** Whether decoded labels are extended Dewey labels, and not region labels. */
  readonly isDewey: boolean;
  /** Told of each head that the merge chooses, and of how many comparisons that took. */
  onHead(node: number, comparisons: number): void;
}

/** The streams that are left for one query node, merged by their heads into one cursor. */
export class MergedReader implements Reader {
  numbers: readonly number[] | null = null;
  /** The least head first. */
  private heap: Tape[] = [];
  private isFresh = true;
  private comparisons = 0;

  constructor(
    private readonly problem: Problem,
    private readonly q: QueryNode,
    private readonly feed: Feed,
  ) {}

  open(): void {
    this.heap = this.feed.open().filter((tape) => tape.advance());
    for (let place = (this.heap.length >> 1) - 1; place >= 0; place--) this.sink(place);
    this.isFresh = true;
  }

  delivers(node: number): boolean {
    return this.feed.delivers(node);
  }

  next(): Element {
    const { heap, q, problem } = this;
    // A stored stream knows nothing of value tests, so what fails them is dropped here.
    do this.moveOn();
    while (heap.length > 0 && !includesSorted(problem.streams[q.id], heap[0].node));
    this.feed.onHead(heap.length > 0 ? heap[0].node : problem.doc.table.size, this.comparisons);
    this.comparisons = 0;
    if (heap.length === 0) return Element.end(q.id);
    const { node, label } = heap[0];
    if (label && !this.feed.isDewey) return new Element(node, q.id, label[0], label[1], label[2]);
    this.numbers = label && label.map((number) => number - 1);
    return Element.of(problem.doc, q.id, node);
  }

  private moveOn(): void {
    const { heap } = this;
    if (!this.isFresh && heap.length > 0) {
      if (!heap[0].advance()) {
        heap[0] = heap[heap.length - 1];
        heap.pop();
      }
      this.sink(0);
    }
    this.isFresh = false;
  }

  private sink(from: number): void {
    const { heap } = this;
    const isLess = (a: number, b: number): boolean => {
      this.comparisons += 1;
      return heap[a].node < heap[b].node;
    };
    for (let place = from, child = 2 * place + 1; child < heap.length; place = child, child = 2 * place + 1) {
      if (child + 1 < heap.length && isLess(child + 1, child)) child += 1;
      if (!isLess(child, place)) return;
      [heap[place], heap[child]] = [heap[child], heap[place]];
    }
  }
}
