import { List } from 'immutable';
import type { QueryNode } from '../query/query.ts';
import type { Element } from '../streams/element.ts';
import type { EventOf } from '../trace/declaration.ts';
import type { Trace } from '../trace/trace.ts';
import { Structure, type Reducer } from './structure.ts';

export interface MatchSet<Node> {
  readonly owner: Element;
  /** The query nodes whose twig matches with its root at the owner. */
  readonly own: readonly Node[];
  /** Those that match at or below it, less any that lies under another in the query. Only TreeEmbed has these. */
  readonly inherited: readonly Node[];
}

export type MatchSetsEvent =
  | EventOf<'set.open', { owner: Element }>
  | EventOf<'set.add', { element: Element }>
  | EventOf<'set.inherit', { nodes: readonly QueryNode[] }>
  | EventOf<'set.remove', { owner: Element }>;

/** A set of query nodes for each finished element whose parent is still to come. Only the latest one changes. */
export class MatchSets extends Structure<MatchSetsEvent> {
  readonly sets: MatchSet<QueryNode>[] = [];

  /** They count as the run's storage unless it has another. */
  constructor(
    trace: Trace,
    symbol: string,
    inherits = false,
    private readonly isStorage = !trace.hasStorage,
  ) {
    super(trace, 'match-sets', symbol, null, { size: Number(inherits) });
    trace.hasStorage = true;
  }

  get latest(): MatchSet<QueryNode> {
    return this.sets[this.sets.length - 1];
  }

  open(owner: Element): void {
    this.sets.push({ owner, own: [], inherited: [] });
    this.emit({ type: 'set.open', structure: this.id, owner });
  }

  /** `element` is the owner, as read for `q`. */
  add(q: QueryNode, element: Element): void {
    this.sets[this.sets.length - 1] = { ...this.latest, own: [...this.latest.own, q] };
    this.trace.store(this.isStorage);
    this.emit({ type: 'set.add', structure: this.id, element });
  }

  inherit(nodes: readonly QueryNode[]): void {
    this.sets[this.sets.length - 1] = { ...this.latest, inherited: nodes };
    this.emit({ type: 'set.inherit', structure: this.id, nodes });
  }

  remove(): MatchSet<QueryNode> {
    const [set] = this.sets.splice(-1);
    this.trace.release(set.own.length);
    this.emit({ type: 'set.remove', structure: this.id, owner: set.owner });
    return set;
  }
}

/** Query nodes are known by their ids. */
export type MatchSetsState = List<MatchSet<number>>;

export const matchSetsReducer: Reducer<MatchSetsState, MatchSetsEvent> = {
  initial: () => List(),
  reduce(sets, event) {
    if (event.type === 'set.open') return sets.push({ owner: event.owner, own: [], inherited: [] });
    if (event.type === 'set.remove') return sets.pop();
    const latest = sets.last() as MatchSet<number>;
    return sets.set(
      sets.size - 1,
      event.type === 'set.add'
        ? { ...latest, own: [...latest.own, event.element.stream] }
        : { ...latest, inherited: event.nodes.map((q) => q.id) },
    );
  },
};
