import { subtree, type Part, type QueryNode } from '../../query/query.ts';
import type { DiagramNode } from '../../structures/diagram.ts';

/** Nodes of different queries that lie at the end of the same path from the root. */
export interface Shared {
  readonly key: string;
  readonly parent: Shared | null;
  readonly children: Shared[];
  /** At most one of each query. */
  readonly members: QueryNode[];
}

/** Several queries, laid over one another from their roots. */
export class Overlay {
  readonly roots: Shared[] = [];
  /** By the id of a member. */
  readonly placeOf: Shared[] = [];

  /** Nodes with equal keys may share a place. */
  constructor(
    private readonly keyOf: (q: QueryNode) => string,
    parts: readonly Part[] = [],
  ) {
    for (const { root } of parts) for (const q of subtree(root)) this.add(q);
  }

  /** Its parent must have been added. Returns whether it shares a place. A repeat among siblings takes the next such place. */
  add(q: QueryNode): boolean {
    const parent = q.parent && this.placeOf[q.parent.id];
    const siblings = parent?.children ?? this.roots;
    const key = this.keyOf(q);
    const found = siblings.find(
      (each) => each.key === key && (!q.parent || each.members.every((member) => member.parent !== q.parent)),
    );
    const place = found ?? { key, parent, children: [], members: [] };
    if (!found) siblings.push(place);
    place.members.push(q);
    this.placeOf[q.id] = place;
    return found !== undefined;
  }

  /** In pre-order. */
  get nodes(): Shared[] {
    return this.roots.flatMap(subtree);
  }

  drawing(
    textOf: (node: Shared) => string,
    isDotted: (node: Shared) => boolean = () => false,
  ): DiagramNode[] {
    const { nodes } = this;
    return nodes.map((node) => {
      const edge = node.members.every(({ axis }) => axis === 'child') ? '/' : '//';
      return [
        node.parent ? nodes.indexOf(node.parent) : -1,
        textOf(node),
        node.members[0].id,
        isDotted(node) ? `${edge}?` : edge,
      ];
    });
  }
}
