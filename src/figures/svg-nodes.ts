import type { Paint } from './palette.ts';
import { markerCorners, type Label, type Line, type Point, type Shape, type Stroke } from './shapes.ts';
import { SUBSCRIPT_SCALE } from './text.ts';

/** An SVG element as data: React renders it on screen, and the SVG export writes it out. */
export interface SvgNode {
  readonly tag: 'rect' | 'path' | 'text' | 'tspan';
  /** In camel case, as React wants them. */
  readonly attributes: Readonly<Record<string, string | number | undefined>>;
  readonly children?: readonly (SvgNode | string)[];
}

export const round = (value: number): number => Math.round(value * 10) / 10;
const pair = ([x, y]: Point): string => `${round(x)} ${round(y)}`;

function strokeOf(stroke: Stroke | undefined, paint: Paint): SvgNode['attributes'] {
  return stroke
    ? {
        stroke: paint(stroke.tone),
        strokeWidth: stroke.width ?? 1.2,
        strokeDasharray: stroke.dashed ? '4 3' : undefined,
      }
    : {};
}

/** How far the baseline lies below the middle line. Text with subscripts is set a little higher. */
export function baselineOf({ words, size }: Label): number {
  return size * (words.some((word) => word.sub) ? 0.25 : 0.31);
}

function textOf(label: Label, anchor: string, paint: Paint, [x, middle]: Point): SvgNode {
  const { words, size, tone, isPlain, bold } = label;
  const drop = round(size * 0.2);
  const children = words.flatMap(({ text, sub, q }, index): SvgNode[] => {
    const fill = q === undefined || isPlain ? undefined : paint(q);
    const dy = words[index - 1]?.sub === undefined ? undefined : -drop;
    const base: SvgNode = { tag: 'tspan', attributes: { fill, dy }, children: [text] };
    if (sub === undefined) return [base];
    return [
      base,
      {
        tag: 'tspan',
        attributes: { fill, dy: drop, fontSize: Math.ceil(size * SUBSCRIPT_SCALE * 10) / 10 },
        children: [sub],
      },
    ];
  });
  const y = round(middle + baselineOf(label));
  return {
    tag: 'text',
    attributes: {
      x: round(x) || undefined,
      y,
      textAnchor: anchor,
      fontSize: round(size),
      fontWeight: bold ? 600 : undefined,
      fill: paint(tone),
    },
    children,
  };
}

export function pathOf({ points: [first, ...rest], isCurve }: Line): string {
  return `M${pair(first)}${isCurve ? 'C' : 'L'}${rest.map(pair).join(' ')}`;
}

export function arrowCorners({ points }: Line): Point[] {
  const [[fromX, fromY], [x, y]] = points.slice(-2);
  const angle = Math.atan2(y - fromY, x - fromX);
  const corner = (turn: number): Point => [x - 9 * Math.cos(angle + turn), y - 9 * Math.sin(angle + turn)];
  return [[x, y], corner(0.45), corner(-0.45)];
}

/** The gap between the two strokes of a double line. */
export const doubleGap = ({ stroke }: Line): number => 1.6 * (stroke.width ?? 1.2) + 0.6;

const polygon = (corners: readonly Point[], fill: string): SvgNode => ({
  tag: 'path',
  attributes: { d: `M${corners.map(pair).join('L')}Z`, fill },
});

/** The elements of a shape, in the figure's own coordinates. */
export function svgNodesOf(shape: Shape, paint: Paint): SvgNode[] {
  switch (shape.type) {
    case 'text':
      return [textOf(shape.label, shape.anchor, paint, shape.at)];
    case 'marker':
      return [
        polygon(
          markerCorners(shape).map(([x, y]) => [shape.at[0] + x, shape.at[1] + y]),
          paint(shape.tone),
        ),
      ];
    case 'line': {
      const { stroke, isDouble, hasArrow } = shape;
      const path = (look: Stroke): SvgNode => ({
        tag: 'path',
        attributes: { d: pathOf(shape), fill: 'none', ...strokeOf(look, paint) },
      });
      const gap = doubleGap(shape);
      return [
        ...(isDouble
          ? [
              path({ ...stroke, width: round(gap + 2 * (stroke.width ?? 1.2)) }),
              path({ tone: 'paper', width: round(gap) }),
            ]
          : [path(stroke)]),
        ...(hasArrow ? [polygon(arrowCorners(shape), paint(stroke.tone))] : []),
      ];
    }
    case 'box': {
      const { at, width, height, radius, fill, stroke, label, glows } = shape;
      const rect = (grow: number, look: SvgNode['attributes']): SvgNode => ({
        tag: 'rect',
        attributes: {
          x: round(at[0] - width / 2 - grow),
          y: round(at[1] - height / 2 - grow),
          width: round(width + 2 * grow),
          height: round(height + 2 * grow),
          rx: radius + grow,
          ...look,
        },
      });
      return [
        ...(glows ? [rect(3.5, { fill: paint('glow') })] : []),
        rect(0, { fill: fill ? paint(fill.tone, fill.isTint) : 'none', ...strokeOf(stroke, paint) }),
        ...(label ? [textOf(label, 'middle', paint, at)] : []),
      ];
    }
  }
}
