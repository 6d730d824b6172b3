import type { XmlDocument } from './document.ts';
import { TEXT_NAME } from './node-table.ts';

const MOST_NAMES = 2000;

export interface Summary {
  readonly elements: number;
  /** Tags and attribute names, the commonest first. */
  readonly names: readonly { readonly name: string; readonly count: number }[];
}

export function summaryOf(doc: XmlDocument): Summary {
  const names = doc.table.names
    .filter((name) => name !== TEXT_NAME)
    .map((name) => ({ name, count: doc.index.named(name).length }))
    .sort((a, b) => b.count - a.count);
  return { elements: doc.index.ofKind('element').length, names: names.slice(0, MOST_NAMES) };
}
