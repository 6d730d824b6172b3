import { pathTo, subtree } from '../../../query/query.ts';
import type { Element } from '../../../streams/element.ts';
import type { Choice, Wheel } from '../../shared/enumeration.ts';
import type { Cell, Node } from './node.ts';
import { cellsIn } from './storage.ts';

const isStored = (q: Node): q is Node & { readonly store: NonNullable<Node['store']> } => q.store !== null;

const belongs = (cell: Cell, owner: Cell): boolean => cell.reach >= owner.element.level;

/** The elements of a group's last step that lie under `owner`, in document order. */
function groupUnder(owner: Cell, top: Node): Element[] {
  let cells = [owner];
  for (const q of subtree(top).filter(isStored)) {
    const reached = new Set<Cell>();
    for (const above of cells)
      for (const cell of cellsIn(above.ranges.get(q.id))) if (belongs(cell, above)) reached.add(cell);
    cells = [...reached];
  }
  return cells.map(({ element }) => element).sort((a, b) => a.start - b.start);
}

/** A wheel for each stored node, except that a whole group is one wheel with one choice. */
export function wheelsOf(root: Node): Wheel<Cell>[] {
  const isInGroup = (q: Node): boolean =>
    pathTo(q)
      .slice(0, -1)
      .some(({ role }) => role === 'group');
  const nodes = subtree(root)
    .filter(isStored)
    .filter((q) => !isInGroup(q));
  return nodes.map((q) => {
    const parent = nodes.findLastIndex((other) => other !== q && pathTo<Node>(q).includes(other));
    function choices(owner: Cell | null): Iterable<Choice<Cell>> {
      if (parent < 0) return cellsIn(q.list.whole);
      if (!owner) return [null];
      if (q.role === 'group') return [groupUnder(owner, q)];
      const range = owner.ranges.get(q.id);
      return !range && q.role === 'optional' ? [null] : cellsIn(range);
    }
    const column = q.role === 'group' ? subtree<Node>(q).find(({ output }) => output === 'group') : undefined;
    return { q: column ?? q, store: q.store, parent, choices, belongs };
  });
}
