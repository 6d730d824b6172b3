import { familyOf, type NodeId, type NodeTable } from '../document/node-table.ts';
import type { Axis } from '../query/query.ts';
import { firstIndex, lowerBound } from '../search.ts';
import type { NodeSet } from '../streams/streams.ts';

/** The nodes at the lower end of one query edge, laid out so that those of any one upper node form a range. */
export class Edge {
  readonly nodes: Int32Array;
  /** Unless the edge is `//`, the parent of each of `nodes`, which are then sorted by parent. */
  private readonly parents: Int32Array | undefined;

  constructor(
    private readonly table: NodeTable,
    private readonly axis: Axis,
    lower: NodeSet,
  ) {
    this.nodes = lower;
    if (axis === 'descendant') return;
    const { parent, size } = table;
    if (lower.some((node, index) => index > 0 && parent[node] < parent[lower[index - 1]])) {
      // Sorting packed keys natively is several times faster than sorting with a comparator.
      const keys = Float64Array.from(lower, (node) => parent[node] * size + node).sort();
      this.nodes = Int32Array.from(keys, (key) => key % size);
    }
    this.parents = this.nodes.map((node) => parent[node]);
  }

  from(upper: NodeId): number {
    const { parents, nodes } = this;
    if (parents && this.axis === 'following-sibling') {
      const family = familyOf(this.table, upper);
      return firstIndex(
        nodes.length,
        (index) => parents[index] > family || (parents[index] === family && nodes[index] > upper),
      );
    }
    return this.parents ? lowerBound(this.parents, upper) : lowerBound(this.nodes, upper + 1);
  }

  to(upper: NodeId): number {
    if (this.parents && this.axis === 'following-sibling')
      return lowerBound(this.parents, familyOf(this.table, upper) + 1);
    return this.parents
      ? lowerBound(this.parents, upper + 1)
      : lowerBound(this.nodes, this.table.last[upper] + 1);
  }

  under(upper: NodeId): NodeSet {
    return this.nodes.subarray(this.from(upper), this.to(upper));
  }
}
