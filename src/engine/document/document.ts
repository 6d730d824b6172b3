import { lowerBound } from '../common/binary-search.ts';
import { NameIndex } from './name-index.ts';
import { kindOfName, type NodeId, type NodeKind, type NodeTable } from './node-table.ts';
import { isBlankText, regionLabels, type RegionLabels } from './region-labels.ts';

export class XmlDocument {
  /** Told how far the building of an index has got, from 0 to 1. */
  onProgress: ((fraction: number) => void) | undefined;
  private blankTextView: XmlDocument | undefined;
  private readonly kinds: readonly NodeKind[];

  constructor(
    readonly table: NodeTable,
    /** What was forgiven or left out while reading. */
    readonly notices: readonly string[],
    readonly index: NameIndex = new NameIndex(table),
    readonly labels: RegionLabels = regionLabels(table, 'not blank'),
  ) {
    this.kinds = table.names.map(kindOfName);
  }

  /** The same nodes with white-space text labelled too, as queries with `text()` need. */
  withBlankText(): XmlDocument {
    if (!this.blankTextView) {
      const view = new XmlDocument(this.table, this.notices, this.index, regionLabels(this.table, 'all'));
      view.onProgress = (fraction) => this.onProgress?.(fraction);
      this.blankTextView = view.blankTextView = view;
    }
    return this.blankTextView;
  }

  /** The same nodes under other region labels. */
  withLabels(labels: RegionLabels): XmlDocument {
    const view = new XmlDocument(this.table, this.notices, this.index, labels);
    if (this.blankTextView === this) view.blankTextView = view;
    return view;
  }

  /** White-space text has no label of any kind, except in the view that `withBlankText` gives. */
  isLabelled(node: NodeId): boolean {
    return this.blankTextView === this || this.kind(node) !== 'text' || !isBlankText(this.table, node);
  }

  name(node: NodeId): string {
    return this.table.names[this.table.name[node]];
  }

  kind(node: NodeId): NodeKind {
    return this.kinds[this.table.name[node]];
  }

  /** The node's place among those of its name: the 2 in b2. */
  rank(node: NodeId): number {
    return lowerBound(this.index.named(this.name(node)), node) + 1;
  }

  /** How many elements start before the node. `node` may also be the table's size. */
  elementsBefore(node: NodeId): number {
    let element = node - 1;
    while (element >= 0 && this.kind(element) !== 'element') element -= 1;
    return element < 0 ? 0 : this.table.ordinal[element];
  }

  /** The string value, as XPath defines it. */
  value(node: NodeId): string {
    const { text, from, to } = this.valueSpan(node);
    return text.slice(from, to);
  }

  /** Where the string value lies. Nodes of one kind have the same `text`. */
  valueSpan(node: NodeId): { text: string; from: number; to: number } {
    const { text, textAt, last, attributeText, attributeEnds, ordinal } = this.table;
    const isAttribute = this.kind(node) === 'attribute';
    return {
      text: isAttribute ? attributeText : text,
      from: isAttribute ? attributeEnds[ordinal[node] - 1] : textAt[node],
      to: isAttribute ? attributeEnds[ordinal[node]] : textAt[last[node] + 1],
    };
  }

  /** Attributes first, then content. */
  *children(node: NodeId): Generator<NodeId, void> {
    const { last } = this.table;
    for (let child = node + 1; child <= last[node]; child = last[child] + 1) yield child;
  }

  /** How results name a node: 7, "7/@id" or "7/text()[2]". */
  cell(node: NodeId): number | string {
    const { ordinal, parent } = this.table;
    const kind = this.kind(node);
    if (kind === 'element') return ordinal[node];
    return `${ordinal[parent[node]]}/${kind === 'text' ? `text()[${ordinal[node]}]` : this.name(node)}`;
  }

  /** The inverse of `cell`. */
  nodeOfCell(cell: number | string): NodeId {
    const element = this.index.ofKind('element')[parseInt(String(cell)) - 1];
    if (typeof cell === 'string')
      for (const child of this.children(element)) if (this.cell(child) === cell) return child;
    return element;
  }
}

/** Something that is made from a document on first use, and kept as long as the document is. */
export function derived<Made extends object>(make: (doc: XmlDocument) => Made): (doc: XmlDocument) => Made {
  const made = new WeakMap<XmlDocument, Made>();
  return (doc) => {
    const thing = made.get(doc) ?? make(doc);
    made.set(doc, thing);
    return thing;
  };
}
