import { lowerBound } from '../common/binary-search.ts';
import { deweyOf, printLabel } from './dewey.ts';
import type { XmlDocument } from './document.ts';
import type { NodeId } from './node-table.ts';
import { pathSummaryOf } from './path-summary.ts';
import { primesOf, printProduct } from './primes.ts';

export type LabelKind = 'region' | 'dewey' | 'extended' | 'prime' | 'pre-post' | 'path';

/**
 * A node's ranks in pre-order and post-order, from 1. Its region label counts two positions for each element and one
 * for any other node, so the ranks follow from the label, the level and the number of elements before and inside it.
 */
export function prePostOf(doc: XmlDocument, node: NodeId): readonly [pre: number, post: number] {
  const { labels, table } = doc;
  const elements = doc.index.ofKind('element');
  const ancestors = table.level[node] - 1;
  const closedBefore = lowerBound(elements, node) - ancestors;
  const openedByEnd = lowerBound(elements, table.last[node] + 1);
  return [labels.start[node] - closedBefore, labels.end[node] - openedByEnd];
}

/** A node's label as the tree shows it. */
export function labelText(doc: XmlDocument, node: NodeId, kind: LabelKind): string {
  const region = `${doc.labels.start[node]},${doc.labels.end[node]},${doc.table.level[node]}`;
  switch (kind) {
    case 'region':
      return region;
    case 'prime':
      return `${region},${printProduct(primesOf(doc).labelOf(node), 8)}`;
    case 'path':
      return pathSummaryOf(doc).nameOf(pathSummaryOf(doc).pathOf[node]);
    case 'pre-post':
      return prePostOf(doc, node).join(',');
    default: {
      const dewey = deweyOf(doc);
      return printLabel(dewey.numbersOf(dewey.prefixesOf(node), kind === 'dewey' ? 'plain' : 'extended'));
    }
  }
}
