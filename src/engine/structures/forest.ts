import { List } from 'immutable';
import type { QueryNode } from '../query/query.ts';
import type { Element } from '../streams/element.ts';
import type { EventOf } from '../trace/declaration.ts';
import type { Trace } from '../trace/trace.ts';
import { Structure, type Reducer } from './structure.ts';

/** Where an edge leads: a query node, the id of a stack in its forest, and the top of that stack at the time. */
export type EdgeEnd = readonly [q: number, stack: number, top: Element | null];

export type ForestEvent =
  | EventOf<'forest.push', { element: Element; stack: number; edges: readonly EdgeEnd[] }>
  | EventOf<'forest.merge', { trees: number; stack: number }>
  | EventOf<'forest.prune'>
  | EventOf<'forest.clear'>;

export interface ForestEntry<Edge> {
  readonly element: Element;
  readonly edges: readonly Edge[];
  readonly below: ForestEntry<Edge> | null;
}

/**
 * A stack with the stacks below it. Each element contains all that is under it. Trees are immutable: a push makes
 * a new tree with the same id, so whoever holds the old one holds a snapshot.
 */
export interface Tree<Edge> {
  readonly id: number;
  readonly top: ForestEntry<Edge> | null;
  readonly children: readonly Tree<Edge>[];
  /** The region that its elements span. */
  readonly left: number;
  readonly right: number;
  /** How many elements it holds. */
  readonly size: number;
}

export interface StackEdge {
  readonly q: QueryNode;
  readonly tree: StackTree;
}
export type StackTree = Tree<StackEdge>;

const NONE: readonly never[] = [];

function pushed<Edge>(
  onto: Tree<Edge> | undefined,
  id: number,
  element: Element,
  edges: readonly Edge[],
): Tree<Edge> {
  return {
    id,
    top: { element, edges: edges.length > 0 ? edges : NONE, below: onto?.top ?? null },
    children: onto?.children ?? NONE,
    left: element.start,
    right: element.end,
    size: (onto?.size ?? 0) + 1,
  };
}

function merged<Edge>(id: number, children: readonly Tree<Edge>[]): Tree<Edge> {
  const size = children.reduce((sum, child) => sum + child.size, 0);
  return {
    id,
    top: null,
    children,
    left: children[0].left,
    right: children[children.length - 1].right,
    size,
  };
}

function pruned<Edge>(tree: Tree<Edge>): Tree<Edge> {
  return { ...tree, top: tree.top && { ...tree.top, below: null }, children: NONE, size: tree.top ? 1 : 0 };
}

/** A hierarchical stack: a sequence of trees of stacks, filled in post-order. */
export class Forest extends Structure<ForestEvent> {
  /** Left to right. */
  readonly trees: StackTree[] = [];
  private stacks = 0;

  constructor(trace: Trace, q: QueryNode) {
    super(trace, 'forest', 'HS', q);
    trace.hasStorage = true;
  }

  /** Pushes onto the last tree if the element contains it, and else starts a new tree. */
  push(element: Element, edges: readonly StackEdge[]): void {
    const onto = (this.trees.at(-1)?.left ?? 0) > element.start ? this.trees.pop() : undefined;
    const stack = onto?.id ?? this.stacks++;
    this.trees.push(pushed(onto, stack, element, edges));
    this.trace.store();
    const ends = edges.map(({ q, tree }): EdgeEnd => [q.id, tree.id, tree.top?.element ?? null]);
    this.emit({ type: 'forest.push', structure: this.id, element, stack, edges: ends });
  }

  /** Makes the last `count` trees the children of a new, empty stack. */
  merge(count: number): StackTree {
    const tree = merged(this.stacks++, this.trees.splice(-count));
    this.trees.push(tree);
    this.emit({ type: 'forest.merge', structure: this.id, trees: count, stack: tree.id });
    return tree;
  }

  /** Cuts the last tree down to its root stack and top element. Returns how many elements that drops. */
  prune(): number {
    const tree = this.trees[this.trees.length - 1];
    const kept = (this.trees[this.trees.length - 1] = pruned(tree));
    this.trace.release(tree.size - kept.size);
    this.emit({ type: 'forest.prune', structure: this.id });
    return tree.size - kept.size;
  }

  /** Returns how many elements that drops. */
  clear(): number {
    if (this.trees.length === 0) return 0;
    const dropped = this.trees.splice(0).reduce((sum, tree) => sum + tree.size, 0);
    this.trace.release(dropped);
    this.emit({ type: 'forest.clear', structure: this.id });
    return dropped;
  }
}

export type ForestState = List<Tree<EdgeEnd>>;

export const forestReducer: Reducer<ForestState, ForestEvent> = {
  initial: () => List(),
  reduce(trees, event) {
    const last = trees.last(undefined);
    switch (event.type) {
      case 'forest.push': {
        const onto = last?.id === event.stack ? last : undefined;
        return trees.set(trees.size - (onto ? 1 : 0), pushed(onto, event.stack, event.element, event.edges));
      }
      case 'forest.merge':
        return trees
          .setSize(trees.size - event.trees)
          .push(merged(event.stack, trees.slice(-event.trees).toArray()));
      case 'forest.prune':
        return last ? trees.set(-1, pruned(last)) : trees;
      case 'forest.clear':
        return List();
    }
  },
};
