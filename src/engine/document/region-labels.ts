import { isXmlSpace } from '../common/words.ts';
import { kindOfName, NO_NODE, type NodeId, type NodeTable } from './node-table.ts';

export interface RegionLabels {
  readonly start: Int32Array;
  readonly end: Int32Array;
}

export function isBlankText({ text, textAt }: NodeTable, node: NodeId): boolean {
  for (let at = textAt[node]; at < textAt[node + 1]; at++) {
    if (!isXmlSpace(text.charCodeAt(at))) return false;
  }
  return true;
}

/**
 * Numbers every start tag, end tag, attribute and text node in turn. Text that is not `numbered`
 * repeats the number before it. That is usually white space, so that indenting a document does not change its labels.
 */
export function regionLabels(table: NodeTable, numbered: 'all' | 'not blank' | 'none'): RegionLabels {
  const { size, name, parent } = table;
  const kinds = table.names.map(kindOfName);
  const start = new Int32Array(size);
  const end = new Int32Array(size);
  let position = 0;
  let open = NO_NODE;
  for (let node = 0; node < size; node++) {
    for (; open !== parent[node]; open = parent[open]) end[open] = ++position;
    const kind = kinds[name[node]];
    if (kind !== 'text' || numbered === 'all' || (numbered === 'not blank' && !isBlankText(table, node)))
      position += 1;
    start[node] = end[node] = position;
    if (kind === 'element') open = node;
  }
  for (; open !== NO_NODE; open = parent[open]) end[open] = ++position;
  return { start, end };
}
