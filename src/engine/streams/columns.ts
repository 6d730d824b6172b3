import type { NodeTable } from '../document/node-table.ts';
import type { NodeSet } from './element.ts';

/** A value for every node of a document. */
type Column = Int32Array | Uint16Array;

/**
 * Nodes with their own share of the document's columns, each copied on first use. In a whole column the nodes of one
 * name lie far apart, and fetching them from there costs several times what a join does.
 */
export class Columns {
  private readonly copies = new WeakMap<Column, Int32Array>();

  constructor(
    readonly table: NodeTable,
    readonly nodes: NodeSet,
  ) {}

  /** The values of a column for these nodes, place by place. */
  of(column: Column): Int32Array {
    let copy = this.copies.get(column);
    if (!copy) this.copies.set(column, (copy = gather(column, this.nodes)));
    return copy;
  }

  get(name: 'parent' | 'last' | 'ordinal'): Int32Array {
    return this.of(this.table[name]);
  }
}

function gather(column: Column, nodes: NodeSet): Int32Array {
  const values = new Int32Array(nodes.length);
  for (let place = 0; place < nodes.length; place++) values[place] = column[nodes[place]];
  return values;
}

const ofStreams = new WeakMap<NodeSet, Columns>();

/** Columns that last as long as the stream does. The stream of a name lasts as long as its document. */
export function columnsOf(table: NodeTable, stream: NodeSet): Columns {
  const columns = ofStreams.get(stream) ?? new Columns(table, stream);
  // All documents share one empty stream, which must not keep any of them alive.
  if (stream.length > 0) ofStreams.set(stream, columns);
  return columns;
}
