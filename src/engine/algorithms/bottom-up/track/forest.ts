import type { QueryNode } from '../../../query/query.ts';
import type { Element } from '../../../streams/element.ts';
import { ONLY_LIST, Store, type Entry } from '../../../structures/store.ts';
import type { Trace } from '../../../trace/trace.ts';

/** The elements that survive for one query node, nested as in the document. They arrive in pre-order, and stay in it. */
export class ElementForest {
  readonly store: Store;
  /** Whether an edge has been processed for it, which an empty forest cannot tell. */
  isBuilt = false;
  private readonly children = new Map<Entry, Entry[]>();

  constructor(trace: Trace, q: QueryNode) {
    this.store = new Store(trace, q, false, 'F', 'trees');
  }

  /** The nodes in pre-order, from the one at `index` on. */
  *from(index = 0): Generator<Entry, void> {
    const entries = this.store.entriesOf(ONLY_LIST);
    for (let each = index; each < entries.length; each++) if (!entries[each].isRemoved) yield entries[each];
  }

  /** Attaches `e` to its nearest ancestor, which lies on the path up from the node last added. */
  insert(e: Element): Entry {
    let parent = this.store.entriesOf(ONLY_LIST).at(-1) ?? null;
    while (parent && !parent.element.contains(e)) parent = parent.up;
    const node = this.store.add(e, [], parent);
    this.adopt(parent, node);
    return node;
  }

  /** Gives `node` its pointer into the forest of a child. */
  point(node: Entry, child: QueryNode, target: Entry): void {
    this.store.setIntervals(node, [...node.intervals, [child.id, ONLY_LIST, target.index, target.index]]);
  }

  /** DeleteNode: the children of `node` move up into its place. Returns them. */
  delete(node: Entry): Entry[] {
    const lifted = this.children.get(node)?.filter((child) => !child.isRemoved) ?? [];
    this.children.delete(node);
    for (const child of lifted) {
      this.store.link(child, 'up', node.up);
      this.adopt(node.up, child);
    }
    this.store.remove(node);
    return lifted;
  }

  private adopt(parent: Entry | null, child: Entry): void {
    if (parent && !this.children.get(parent)?.push(child)) this.children.set(parent, [child]);
  }
}
