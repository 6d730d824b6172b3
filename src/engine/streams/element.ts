import type { XmlDocument } from '../document/document.ts';
import { NO_NODE, type NodeId } from '../document/node-table.ts';
import type { Axis } from '../query/query.ts';

/** The position of a finished stream. It is an integer, beyond every real position, so that labels stay integers. */
export const INFINITY = 2 ** 30 - 1;

/** The stream of a node that was met in the document itself, and stands for no query node. */
export const NO_STREAM = -1;

/** What a stream delivers: a node's region label. As in the papers, attributes and texts count as elements. */
export class Element {
  constructor(
    readonly node: NodeId,
    /** Id of the query node whose stream it came from. */
    readonly stream: number,
    readonly start: number,
    readonly end: number,
    readonly level: number,
  ) {}

  static of(doc: XmlDocument, stream: number, node: NodeId): Element {
    return new Element(node, stream, doc.labels.start[node], doc.labels.end[node], doc.table.level[node]);
  }

  /** The head of a finished stream. */
  static end(stream: number): Element {
    return new Element(NO_NODE, stream, INFINITY, INFINITY, 0);
  }

  /** The query node whose colour it takes, if any. */
  get q(): number | undefined {
    return this.stream === NO_STREAM ? undefined : this.stream;
  }

  get isEnd(): boolean {
    return this.node === NO_NODE;
  }

  contains(other: Element): boolean {
    return this.start < other.start && other.end < this.end;
  }

  isParentOf(other: Element): boolean {
    return this.level + 1 === other.level && this.contains(other);
  }

  /** Whether `other` lies along `/` or `//` from this element. A region label cannot tell siblings. */
  reaches(axis: Axis, other: Element): boolean {
    return axis === 'child' ? this.isParentOf(other) : this.contains(other);
  }
}

/** Nodes in document order. Never written to once made: it may be a view of the document's index. */
export type NodeSet = Int32Array;
