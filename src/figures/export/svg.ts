import { escapeAttribute, escapeText } from '../../engine/document/escape.ts';
import { paintOf, type Paint, type Theme } from '../palette.ts';
import type { Figure, Shape } from '../shapes.ts';
import { svgNodesOf, type SvgNode } from '../svg-nodes.ts';

export const FONTS =
  "'Source Sans 3 Variable', 'Source Sans 3', 'Source Sans Pro', Helvetica, Arial, 'Liberation Sans', sans-serif";

/** A note or a query may hold characters that XML forbids. */
export const xmlText = (text: string): string =>
  escapeText(text.replace(/(?![\t\n])[\p{Cc}\p{Surrogate}\ufffe\uffff]/gu, '\ufffd'));

function write(node: SvgNode | string): string {
  if (typeof node === 'string') return xmlText(node);
  const attributes = Object.entries(node.attributes).flatMap(([name, value]) =>
    value === undefined
      ? []
      : [
          ` ${name.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`)}="${escapeAttribute(String(value))}"`,
        ],
  );
  return `<${node.tag}${attributes.join('')}>${node.children?.map(write).join('') ?? ''}</${node.tag}>`;
}

export function shapeSvg(shape: Shape, paint: Paint): string {
  return svgNodesOf(shape, paint).map(write).join('');
}

export function figureSvg(
  { shapes, description, ...size }: Figure,
  title: string,
  theme: Theme = 'light',
): string {
  const paint = paintOf(theme);
  const [width, height] = [size.width, size.height].map(Math.ceil);
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" font-family="${FONTS}" text-rendering="geometricPrecision"  role="img">`,
    `<title>${xmlText(title)}</title>`,
    `<desc>${xmlText(description.join(' '))}</desc>`,
    `<rect width="${width}" height="${height}" fill="${paint('paper')}"/>`,
    ...shapes.map((shape) => shapeSvg(shape, paint)),
    '</svg>\n',
  ].join('\n');
}
