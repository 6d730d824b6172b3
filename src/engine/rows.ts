import type { XmlDocument } from './document/document.ts';
import type { NodeId } from './document/node-table.ts';

/** A cell as the engine holds it: a node, null where an optional branch has no match, or a group. */
export type Slot = NodeId | null | readonly NodeId[];
export type Row = readonly Slot[];

/** A cell as users see it: an element's position in `//*`, "7/@id", "7/text()[2]", null, or a group. */
export type Cell = number | string | null | (number | string)[];

export function toCell(doc: XmlDocument, slot: Slot): Cell {
  if (slot === null) return null;
  return typeof slot === 'number' ? doc.cell(slot) : slot.map((node) => doc.cell(node));
}

/** Document order. Null comes first, and groups compare node by node. */
export function compareSlots(a: Slot, b: Slot): number {
  if (typeof a === 'number' && typeof b === 'number') return a - b;
  if (a === null || b === null) return Number(b === null) - Number(a === null);
  return compareRows([a].flat(), [b].flat());
}

export function compareRows(a: Row, b: Row): number {
  for (let column = 0; column < a.length && column < b.length; column++) {
    const order = compareSlots(a[column], b[column]);
    if (order !== 0) return order;
  }
  return a.length - b.length;
}
