import { derived, type XmlDocument } from '../../../document/document.ts';
import { groupBy, type Groups } from '../../../document/groups.ts';
import type { NodeId } from '../../../document/node-table.ts';

// The relational tables of the index. A row is a node; f and l, its first and last bracket, are its region label.

/** The highest node of the implicit binary search tree that lies within an interval. */
export function forkOf(left: number, right: number): number {
  const lowBits = 31 - Math.clz32((left - 1) ^ right);
  return (right >>> lowBits) << lowBits;
}

export class Tables {
  /** Every node, in pre-order. It is the baseline's table, and the index on f. */
  readonly byFirst: Int32Array;
  /** Keyed by (tag, parent, f). */
  readonly xtFirst: Groups;
  /** Keyed by (tag, l). */
  readonly xtLast: Groups;
  /** The RI-tree's one table, keyed by (fork, f). */
  readonly forks: Groups;
  /** The root of the implicit tree: the least power of two whose tree holds every position. */
  readonly root: number;
  /** Each node's row in `xtFirst`, which is where the secondary indexes lead. */
  readonly rowInXtFirst: Int32Array;

  constructor(doc: XmlDocument) {
    const { size, names, name, parent } = doc.table;
    const { start, end } = doc.labels;
    const positions = end[0] + 1;
    const sorted = (
      rows: Int32Array | number,
      keys: number,
      keyOf: (node: NodeId) => number,
      done: number,
    ): Groups => {
      doc.onProgress?.(done / 6);
      return groupBy(rows, keys, keyOf);
    };
    const all = (this.byFirst = sorted(size, 1, (node) => (doc.isLabelled(node) ? 0 : -1), 0).all);
    this.xtFirst = sorted(
      sorted(all, size + 1, (node) => parent[node] + 1, 1).all,
      names.length,
      (node) => name[node],
      2,
    );
    this.xtLast = sorted(
      sorted(all, positions, (node) => end[node], 3).all,
      names.length,
      (node) => name[node],
      4,
    );
    this.forks = sorted(all, positions, (node) => forkOf(start[node], end[node]), 5);
    this.root = 1 << (31 - Math.clz32(end[0]));
    this.rowInXtFirst = new Int32Array(size);
    this.xtFirst.all.forEach((node, row) => (this.rowInXtFirst[node] = row));
  }
}

export const tablesOf = derived((doc) => new Tables(doc));
