import { escapeAttribute, escapeText } from './escape.ts';
import type { XmlDocument } from './document.ts';
import type { NodeId } from './node-table.ts';
import { isBlankText } from './region-labels.ts';

export interface Excerpt {
  readonly xml: string;
  /** How many elements of the subtree did not fit. */
  readonly omitted: number;
}

/** The subtree of an element as a document of its own, cut off after `most` elements, and indented where that is safe. */
export function excerptOf(doc: XmlDocument, root: NodeId, most: number): Excerpt {
  const { table } = doc;
  let written = 0;

  function write(element: NodeId, indent: string | null): string {
    written += 1;
    const name = doc.name(element);
    const children = [...doc.children(element)];
    const attributes = children
      .filter((child) => doc.kind(child) === 'attribute')
      .map((child) => ` ${doc.name(child).slice(1)}="${escapeAttribute(doc.value(child))}"`);
    const isMixed = children.some((child) => doc.kind(child) === 'text' && !isBlankText(table, child));
    const inner = indent === null || isMixed ? null : `${indent}  `;
    let content = '';
    for (const child of children) {
      if (doc.kind(child) === 'text' && inner === null) content += escapeText(doc.value(child));
      else if (doc.kind(child) === 'element' && written < most)
        content += (inner ?? '') + write(child, inner);
    }
    const start = name + attributes.join('');
    return content === '' ? `<${start}/>` : `<${start}>${content}${inner === null ? '' : indent}</${name}>`;
  }

  const xml = write(root, '\n');
  const inside = doc.index.ofKind('element').filter((node) => node >= root && node <= table.last[root]);
  return { xml, omitted: inside.length - written };
}
