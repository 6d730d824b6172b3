import { firstIndexNear } from '../common/binary-search.ts';
import { borrow, counting, roomFor, type Integers } from '../common/integers.ts';
import type { NodeId } from '../document/node-table.ts';
import type { Columns } from '../streams/columns.ts';
import { INFINITY, type NodeSet } from '../streams/element.ts';

/** Some nodes of a set, given by their places in it. */
export class Selection {
  private listed: NodeSet | undefined = undefined;
  /** Where `has` last looked. The next question is mostly about a node close by. */
  private finger = 0;

  /** The first `length` of `places` count, and ascend. */
  private constructor(
    readonly source: Columns,
    readonly places: Integers,
    readonly length: number,
  ) {}

  static all(source: Columns): Selection {
    return new Selection(source, counting(source.nodes.length), source.nodes.length);
  }

  get nodes(): NodeSet {
    const { source, places, length } = this;
    if (length === source.nodes.length) return source.nodes;
    if (!this.listed) {
      const listed = (this.listed = new Int32Array(length));
      for (let at = 0; at < length; at++) listed[at] = source.nodes[places[at]];
    }
    return this.listed;
  }

  has(node: NodeId): boolean {
    if (this.nodeAt(this.finger + 1) === node) this.finger += 1;
    else if (this.nodeAt(this.finger) !== node) this.seek(node);
    return this.nodeAt(this.finger) === node;
  }

  /** `choose` writes some of the places into `kept`, and says how many. It may not filter anything itself. */
  filtered(choose: (kept: Int32Array) => number): Selection {
    const kept = borrow('kept', this.length);
    const count = choose(kept);
    if (count === this.length) return this;
    const places = roomFor(count);
    for (let at = 0; at < count; at++) places[at] = kept[at];
    return new Selection(this.source, places, count);
  }

  where(passes: (node: NodeId, place: number) => boolean): Selection {
    const { source, places, length } = this;
    return this.filtered((kept) => {
      let count = 0;
      for (let at = 0; at < length; at++)
        if (passes(source.nodes[places[at]], places[at])) kept[count++] = places[at];
      return count;
    });
  }

  private nodeAt(index: number): NodeId {
    return index < this.length ? this.source.nodes[this.places[index]] : INFINITY;
  }

  private seek(node: NodeId): void {
    this.finger = firstIndexNear(this.finger, this.length, (index) => this.nodeAt(index) >= node);
  }
}
