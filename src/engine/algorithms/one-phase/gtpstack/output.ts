import { subtree, type Part } from '../../../query/query.ts';
import { call, type Steps } from '../../../steps/moment.ts';
import type { Element } from '../../../streams/element.ts';
import type { Trace } from '../../../trace/trace.ts';
import { enumerate, enumeratedMatches, type Wheel } from '../../shared/enumeration.ts';
import type { Matches } from '../../shared/matches.ts';
import { atPop, enumeration } from './listing.ts';
import { annotate, topNodesOf, type Cell, type Item, type Node } from './node.ts';
import { handDown, storeItem } from './storage.ts';
import { wheelsOf } from './wheels.ts';

/** Reads the rows off the storage: at the end, or early (appendix 4), whenever the first branching node's stack empties. */
export class Output {
  readonly matches: Matches;
  private readonly wheels: readonly Wheel<Cell>[];
  private readonly nodes: readonly Node[];
  /** Both are for early enumeration alone. */
  private readonly tops: readonly Node[];
  private readonly firstBranching: Node | null;
  /** The top nodes whose switch E is off: returned elements have nested on their stack since it was last empty. */
  private readonly nested = new Set<Node>();

  constructor(trace: Trace, root: Node, isEarly: boolean, pattern: Part, caption?: string) {
    this.nodes = subtree(root);
    this.wheels = wheelsOf(root);
    this.matches = enumeratedMatches(trace, this.wheels, pattern, caption);
    this.tops = isEarly ? topNodesOf(root) : [];
    this.firstBranching = isEarly ? (this.tops.at(-1)?.children[0] ?? root) : null;
  }

  get hasRows(): boolean {
    return this.nodes.some((q) => (q.store?.held ?? 0) > 0);
  }

  enumerate(): Steps {
    return enumerate(this.wheels, enumeration.at, this.matches);
  }

  /** Whether all the matches of an item have been output already. */
  isSpent(q: Node, item: Item): boolean {
    return this.tops.includes(q) && q.store !== null && item.ranges.size === 0;
  }

  afterPush(q: Node): void {
    if (q.items.length > 1 && q.output !== 'none' && this.tops.includes(q)) this.nested.add(q);
  }

  *afterPop(q: Node, e: Element): Steps {
    if (q.items.length > 0) return;
    this.nested.delete(q);
    if (q !== this.firstBranching || !this.hasRows) return;
    if (this.nested.size > 0) {
      yield atPop.held({ q, e });
      return;
    }
    yield atPop.early({ q, e, open: this.storeOpenItems() });
    yield* call(this.enumerate());
    this.forgetAll();
  }

  /** Stores the items of the top stacks as if they were popped now. */
  private storeOpenItems(): Element[] {
    const open: Element[] = [];
    for (const q of this.tops.toReversed()) {
      for (const item of q.items.toReversed()) {
        const stored = this.isSpent(q, item) ? null : storeItem(q, item);
        handDown(q, item, stored?.cell ?? null);
        if (stored) open.unshift(item.element);
      }
    }
    return open;
  }

  private forgetAll(): void {
    for (const q of this.nodes) {
      q.store?.clear();
      q.list.whole = null;
      for (const item of q.items) {
        item.ranges.clear();
        item.inner = null;
        annotate(q, item);
      }
    }
  }
}
