import { printTest, printValueTest } from '../../../query/print.ts';
import { subtree, valueTestsOf, type Part, type QueryNode } from '../../../query/query.ts';
import type { Steps } from '../../../steps/moment.ts';
import type { Diagram } from '../../../structures/diagram.ts';
import { Overlay, type Shared } from '../overlay.ts';
import { atMain } from './listing.ts';

/** Two nodes can share a cursor if they have the same stream. */
export function streamKey(q: QueryNode): string {
  return [
    !q.parent && q.axis === 'child',
    printTest(q.test),
    ...valueTestsOf(q).map((test) => printValueTest(test)),
  ].join(' ');
}

/** An OptionalNode: some query has its parent, but not it. */
export function isOptional({ parent, members }: Shared): boolean {
  return parent !== null && members.length < parent.members.length;
}

/** Whether some query ends here: it is a leaf or an OptionalLeafNode. */
export function endsAQuery({ members }: Shared): boolean {
  return members.some(({ children }) => children.length === 0);
}

const isOptionalLeaf = (node: Shared): boolean => node.children.length > 0 && endsAQuery(node);

/** For the join, the first member stands for a shared node. Levels wait for the merge, so every edge is `//`. */
export function asQueryNode(node: Shared, parent: QueryNode | null = null): QueryNode {
  const children: QueryNode[] = [];
  const q: QueryNode = { ...node.members[0], axis: 'descendant', parent, children };
  children.push(...node.children.map((child) => asQueryNode(child, q)));
  return q;
}

/** Adds the queries node by node, and marks the optional nodes after each. */
export function* growSuperTwig(parts: readonly Part[], diagram: Diagram): Steps {
  const overlay = new Overlay(streamKey);
  let optional: Shared[] = [];
  let leaves: Shared[] = [];
  const draw = (): void =>
    diagram.draw(
      overlay.drawing(
        (node) => node.members[0].label + (leaves.includes(node) ? ' *' : ''),
        (node) => optional.includes(node),
      ),
    );
  for (const [index, { root }] of parts.entries()) {
    for (const q of subtree(root)) {
      const isShared = overlay.add(q);
      const { members } = overlay.placeOf[q.id];
      const relaxes =
        q.parent !== null &&
        q.axis === 'descendant' &&
        isShared &&
        members.slice(0, -1).every(({ axis }) => axis === 'child');
      draw();
      diagram.note(overlay.nodes.indexOf(overlay.placeOf[q.id]), isShared ? 'shared' : 'new');
      yield atMain.add({ q, number: index + 1, isShared, relaxes });
    }
    if (index === 0) continue;
    optional = overlay.nodes.filter(isOptional);
    leaves = overlay.nodes.filter(isOptionalLeaf);
    draw();
    yield atMain.mark({
      optional: optional.map(({ members }) => members[0]),
      leaves: leaves.map(({ members }) => members[0]),
    });
  }
}
