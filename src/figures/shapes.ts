import type { Word } from '../engine/trace/phrase.ts';

/** A colour by its job. A number is the colour of that query node. */
export type Tone = 'ink' | 'muted' | 'faint' | 'paper' | 'glow' | 'good' | 'bad' | number;

export type Point = readonly [x: number, y: number];

/** What pointing at a shape means. */
export type Target =
  | { readonly type: 'element'; readonly node: number; readonly q?: number }
  | { readonly type: 'query-node'; readonly q: number }
  | { readonly type: 'edge'; readonly q: number }
  | { readonly type: 'fold'; readonly node: number };

interface Common {
  /** The same thing has the same key at every step, which is what lets it move. */
  readonly key: string;
  readonly target?: Target;
  /** Said by a screen reader, and shown as a tooltip. */
  readonly title?: string;
  /** The structure that it is a part of, such as "S_a". */
  readonly part?: string;
}

export interface Stroke {
  readonly tone: Tone;
  readonly width?: number;
  readonly dashed?: boolean;
}

export interface Label {
  readonly words: readonly Word[];
  readonly size: number;
  /** Of words that belong to no query node, or of all if `isPlain`. */
  readonly tone: Tone;
  readonly isPlain?: boolean;
  readonly bold?: boolean;
}

/** A rounded rectangle, by its centre, with a label in the middle. */
export interface Box extends Common {
  readonly type: 'box';
  readonly at: Point;
  readonly width: number;
  readonly height: number;
  readonly radius: number;
  readonly fill?: { readonly tone: Tone; readonly isTint?: boolean };
  readonly stroke?: Stroke;
  readonly label?: Label;
  /** A halo, for what the step is about. */
  readonly glows?: boolean;
  /** Whether it is an element that is in no match. */
  readonly isIdle?: boolean;
}

/** One line of text; `at` is on its middle line. */
export interface Text extends Common {
  readonly type: 'text';
  readonly at: Point;
  readonly anchor: 'start' | 'middle' | 'end';
  readonly label: Label;
}

/** A polyline, or with `isCurve` a cubic Bézier curve through its four control points. */
export interface Line extends Common {
  readonly type: 'line';
  readonly points: readonly Point[];
  readonly stroke: Stroke;
  readonly isCurve?: boolean;
  readonly isDouble?: boolean;
  readonly hasArrow?: boolean;
}

/** A filled triangle with its tip at `at`. */
export interface Marker extends Common {
  readonly type: 'marker';
  readonly at: Point;
  readonly points: 'right' | 'up' | 'down';
  readonly tone: Tone;
}

export type Shape = Box | Text | Line | Marker;

export interface Size {
  readonly width: number;
  readonly height: number;
}

/** Shapes in drawing order. One unit is a pixel on a screen of 1280 by 720. */
export interface Figure extends Size {
  readonly shapes: readonly Shape[];
  /** The same in sentences, for those who cannot see it. */
  readonly description: readonly string[];
  /** What it has left out or rearranged to fit its room, on the scale of `Form.cost`. */
  readonly loss?: number;
  /** The size of text that it has only at some steps, and must leave room for at all. */
  readonly leastText?: number;
}

export function moved(shapes: readonly Shape[], dx: number, dy: number): Shape[] {
  const move = ([x, y]: Point): Point => [x + dx, y + dy];
  return shapes.map((shape) =>
    shape.type === 'line' ? { ...shape, points: shape.points.map(move) } : { ...shape, at: move(shape.at) },
  );
}

export function markerCorners({ points }: Marker): Point[] {
  const [long, half] = [10, 6];
  if (points === 'right')
    return [
      [0, 0],
      [-long, -half],
      [-long, half],
    ];
  const base = points === 'up' ? long : -long;
  return [
    [0, 0],
    [-half, base],
    [half, base],
  ];
}

export function scaled(shapes: readonly Shape[], factor: number): Shape[] {
  const scale = ([x, y]: Point): Point => [x * factor, y * factor];
  const resize = (label: Label): Label => ({ ...label, size: label.size * factor });
  return shapes.map((shape): Shape => {
    if (shape.type === 'line') return { ...shape, points: shape.points.map(scale) };
    const at = scale(shape.at);
    if (shape.type === 'marker') return { ...shape, at };
    if (shape.type === 'text') return { ...shape, at, label: resize(shape.label) };
    const { width, height, radius, label } = shape;
    return {
      ...shape,
      at,
      width: width * factor,
      height: height * factor,
      radius: radius * factor,
      label: label && resize(label),
    };
  });
}
