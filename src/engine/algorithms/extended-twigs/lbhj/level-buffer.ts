import { familyOf } from '../../../document/node-table.ts';
import type { QueryNode } from '../../../query/query.ts';
import type { Element } from '../../../streams/element.ts';
import { Stack } from '../../../structures/stack.ts';
import type { Trace } from '../../../trace/trace.ts';

/** The pointers are references, since an evicted entry may still be reached from a live one. */
export interface Entry {
  readonly element: Element;
  readonly index: number;
  /** Where its row begins. */
  readonly rowStart: number;
  /** The entry before it in its row. */
  readonly left: Entry | null;
  /** pSelfA: the nearest ancestor in the same buffer. */
  readonly self: Entry | null;
  /** pStrucA: the nearest entry of the parent's buffer that fits the edge. */
  readonly struc: Entry | null;
}

export type Eviction = 'deeper' | 'cousin' | 'closed';

/** One row of siblings for each level. A later entry is deeper than an earlier one, or its sibling. */
export class LevelBuffer {
  private readonly entries: Entry[] = [];
  private readonly stack: Stack;
  /** Whether its elements must outlive their ends, to wait for later siblings. */
  private readonly waitsForSiblings: boolean;

  constructor(
    private readonly trace: Trace,
    q: QueryNode,
    above: LevelBuffer | undefined,
  ) {
    this.stack = new Stack(trace, q, above?.stack, 'LB', 'levels');
    this.waitsForSiblings = q.children.some(({ axis }) => axis === 'following-sibling');
  }

  /** Why the last entry must go when `e` arrives, if it must. */
  eviction(e: Element): Eviction | undefined {
    const { top } = this.stack;
    if (!top) return undefined;
    if (!this.waitsForSiblings) return top.contains(e) ? undefined : 'closed';
    if (top.level > e.level) return 'deeper';
    return top.level === e.level && !this.areSiblings(top, e) ? 'cousin' : undefined;
  }

  pop(): Element {
    this.entries.pop();
    return this.stack.pop();
  }

  /** The buffer must have been cleaned for `e`. */
  nearestSibling(e: Element): Entry | null {
    const last = this.entries.at(-1);
    return last && last.element.start < e.start && this.areSiblings(last.element, e) ? last : null;
  }

  /** Only the last entry of a row can still be open. */
  nearestAncestor(e: Element): Entry | null {
    for (let index = this.entries.length - 1; index >= 0; index = this.entries[index].rowStart - 1) {
      if (this.entries[index].element.contains(e)) return this.entries[index];
    }
    return null;
  }

  push(element: Element, struc: Entry | null): Entry {
    const index = this.entries.length;
    const left = this.nearestSibling(element);
    const entry = {
      element,
      index,
      rowStart: left?.rowStart ?? index,
      left,
      self: this.nearestAncestor(element),
      struc,
    };
    this.entries.push(entry);
    this.stack.push(element, index, struc?.index ?? -1);
    return entry;
  }

  /** The paper's labels carry the parent's end for this test. */
  private areSiblings(a: Element, b: Element): boolean {
    const { table } = this.trace.problem.doc;
    return familyOf(table, a.node) === familyOf(table, b.node);
  }
}
