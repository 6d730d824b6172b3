import { pathTo, type QueryNode } from '../../../query/query.ts';
import type { Steps } from '../../../steps/moment.ts';
import type { Element } from '../../../streams/element.ts';
import { MatchSets } from '../../../structures/match-sets.ts';
import { ONLY_LIST, Store } from '../../../structures/store.ts';
import type { Trace } from '../../../trace/trace.ts';
import { Matches } from '../../shared/matches.ts';
import { subsumptionCheck, WitnessCells } from '../witness-cells.ts';
import { embed, reconstruct } from './listing.ts';

/** The matching subtree T′, regrown from elements that arrive in post-order, with the sets and cells of the matching. */
export class MatchingSubtree {
  readonly tree: Store;
  readonly sets: MatchSets;
  readonly cells: WitnessCells;
  readonly matches: Matches;
  readonly nodes: readonly QueryNode[];

  constructor(trace: Trace) {
    this.nodes = trace.problem.query.nodes;
    this.tree = new Store(trace, null, false, 'T′', 'trees');
    this.sets = new MatchSets(trace, 'own matches', true);
    this.cells = new WitnessCells(trace, 'γ');
    this.matches = new Matches(trace, { distinct: true, sorted: false });
  }

  /** Algorithm 3. The children of a new node are the nearest run of the chain of left siblings. */
  *reconstruct(v: Element, at = reconstruct.at, adopted?: (u: Element) => Steps): Steps {
    const { tree } = this;
    let u = tree.entriesOf(ONLY_LIST).at(-1) ?? null;
    const node = tree.add(v, []);
    yield at.create({ v, previous: u?.element ?? null });
    const hasAdopted = u !== null && v.contains(u.element);
    while (u && v.contains(u.element)) {
      const { element, beside } = u;
      tree.link(u, 'up', node);
      tree.link(u, 'beside', null);
      yield at.adopt({ v, u: element });
      if (adopted) yield* adopted(element);
      u = beside;
    }
    if (!u) return;
    tree.link(node, 'beside', u);
    yield at.sibling({ v, u: u.element, hasAdopted });
  }

  /** One round of algorithm 4, for an element as read for each query node of its group. */
  *embed(readings: readonly Element[]): Steps {
    const { at } = embed;
    const { sets, cells, nodes } = this;
    const [v] = readings;
    const below = new Set<QueryNode>();
    yield* this.reconstruct(v, at, function* (u) {
      const { own, inherited } = sets.remove();
      const fits = (q: QueryNode): boolean =>
        q.axis === 'child' ? own.includes(q) && v.isParentOf(u) : inherited.includes(q);
      const written = cells.set(nodes.filter(fits), v);
      for (const q of inherited) below.add(q);
      if (written.length > 0) yield at.gamma({ v, u, written });
    });
    sets.open(v);
    yield* subsumptionCheck(readings, this, at);

    const all = nodes.filter((q) => below.has(q) || sets.latest.own.includes(q));
    const isSubsumed = (q: QueryNode): boolean =>
      pathTo(q).some((above) => above !== q && all.includes(above));
    const kept = all.filter((q) => !isSubsumed(q));
    sets.inherit(kept);
    if (all.length > 0) yield at.merge({ v, kept, dropped: all.filter(isSubsumed) });
  }
}
