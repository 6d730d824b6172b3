import type { NodeId } from '../document/node-table.ts';
import type { QueryNode } from '../query/query.ts';
import type { Element } from './element.ts';

/** What stands behind a cursor, if not a plain array. It only reads forward. */
export interface Reader {
  /** Goes back to before the first label. */
  open(): void;
  /** The next label of the query node's stream, or its end. */
  next(): Element;
  /** Whether `next` will deliver this node of the stream at all. */
  delivers(node: NodeId): boolean;
  /** The extended Dewey label of the element last delivered, if that is what the reader decodes. */
  readonly numbers: readonly number[] | null;
}

/** Whether the streams that are left for a query node let containment settle the / edges that hang from it. */
export interface StreamVerdict {
  readonly isOptimal: boolean;
  readonly streams: number;
  /** Two of them that are in each other's way; null if they are not. */
  readonly clash: readonly [string, string] | null;
  /** Whether its tag would be optimal in any query, and for how many of the document's tags that holds. */
  readonly isTagOptimal: boolean;
  readonly optimalTags: number;
  readonly tags: number;
}

/** The layer beneath the cursors of a run. */
export interface StreamAccess {
  readerOf(q: QueryNode): Reader;
  /** Null with tag streams, of which nothing is known. */
  verdictOn(q: QueryNode): StreamVerdict | null;
}
