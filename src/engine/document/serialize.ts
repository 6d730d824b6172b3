import type { XmlDocument } from './document.ts';
import { escapeAttribute, escapeText } from './escape.ts';
import type { NodeId } from './node-table.ts';

/** An element or a text as XML, without the nodes after `upTo`. It loops, since a document may be deeper than the call stack. */
export function xmlOfNode(doc: XmlDocument, top: NodeId, upTo = doc.table.last[top]): string {
  const { last } = doc.table;
  const open: NodeId[] = [];
  let [xml, isInTag] = ['', false];
  for (let node = top; ; node++) {
    for (; open.length > 0 && Math.min(last[open[open.length - 1]], upTo) < node; isInTag = false) {
      const name = doc.name(open.pop() ?? top);
      xml += isInTag ? '/>' : `</${name}>`;
    }
    if (node > upTo) return xml;
    const kind = doc.kind(node);
    if (kind === 'attribute') xml += ` ${doc.name(node).slice(1)}="${escapeAttribute(doc.value(node))}"`;
    else {
      xml += (isInTag ? '>' : '') + (kind === 'text' ? escapeText(doc.value(node)) : `<${doc.name(node)}`);
      isInTag = kind === 'element';
      if (isInTag) open.push(node);
    }
  }
}
