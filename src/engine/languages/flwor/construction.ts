import type { XmlDocument } from '../../document/document.ts';
import { escapeAttribute, escapeText } from '../../document/escape.ts';
import type { NodeId } from '../../document/node-table.ts';
import { Markup } from '../../rows.ts';
import { Element } from '../../streams/element.ts';
import { Misuse, textOf, type Item } from './items.ts';
import type { Operation } from './syntax.ts';

/** An element or a text as XML. It loops, since a document may be deeper than the call stack. */
function copyOf(doc: XmlDocument, top: NodeId): string {
  const { last } = doc.table;
  const open: NodeId[] = [];
  let [xml, isInTag] = ['', false];
  for (let node = top; ; node++) {
    for (; open.length > 0 && last[open[open.length - 1]] < node; isInTag = false) {
      const name = doc.name(open.pop() ?? top);
      xml += isInTag ? '/>' : `</${name}>`;
    }
    if (node > last[top]) return xml;
    const kind = doc.kind(node);
    if (kind === 'attribute') xml += ` ${doc.name(node).slice(1)}="${escapeAttribute(doc.value(node))}"`;
    else {
      xml += (isInTag ? '>' : '') + (kind === 'text' ? escapeText(doc.value(node)) : `<${doc.name(node)}`);
      isInTag = kind === 'element';
      if (isInTag) open.push(node);
    }
  }
}

/** The value of an attribute: each operand is a stretch of text or a {…}, whose items are parted by spaces. */
export const ATTRIBUTE_VALUE: Operation = {
  name: 'AttributeValue',
  apply: (parts, doc) => [parts.map((part) => part.map((item) => textOf(doc, item)).join(' ')).join('')],
};

/** The first operands are the values of the attributes, and the others the content. */
export function construction(tag: string, attributeNames: readonly string[]): Operation {
  const isAtomic = (item: Item): boolean => !(item instanceof Element || item instanceof Markup);
  return {
    name: `Element <${tag}>`,
    apply(operands, doc) {
      const attributes = new Map(
        attributeNames.map((name, index) => [name, textOf(doc, operands[index][0])]),
      );
      let [content, text] = ['', ''];
      for (const part of operands.slice(attributeNames.length))
        part.forEach((item, index) => {
          if (item instanceof Element && doc.kind(item.node) === 'attribute') {
            const name = doc.name(item.node).slice(1);
            if (content !== '' || attributes.has(name))
              throw new Misuse(
                `<${tag}> gets the attribute ${name} twice, or after its content. For the value, write data(…).`,
              );
            attributes.set(name, doc.value(item.node));
            return;
          }
          const own =
            (index > 0 && isAtomic(item) && isAtomic(part[index - 1]) ? ' ' : '') + textOf(doc, item);
          text += own;
          content +=
            item instanceof Markup
              ? item.xml
              : item instanceof Element
                ? copyOf(doc, item.node)
                : escapeText(own);
        });
      const start =
        tag + [...attributes].map(([name, value]) => ` ${name}="${escapeAttribute(value)}"`).join('');
      return [new Markup(content === '' ? `<${start}/>` : `<${start}>${content}</${tag}>`, text)];
    },
  };
}
