import type { Cue, Endpoint } from '../engine/steps/cues.ts';
import { INFINITY } from '../engine/streams/element.ts';
import type { Point, Shape } from './shapes.ts';
import { widthOf } from './text.ts';
import { clamp } from './tidy-tree.ts';

/** Where the streams figure has put things. */
export interface StreamsPlace {
  xOf(position: number): number;
  yOf(q: number, node: number): number;
  readonly top: number;
  readonly width: number;
}

const STROKE = { tone: 'ink', width: 1.6 } as const;

/** A bracket over two points, with the verdict on it. */
function bracket(
  key: string,
  from: Point,
  to: Point,
  verdict: string,
  { top, width }: StreamsPlace,
): Shape[] {
  const y = top - 12;
  const words = [{ text: verdict }];
  const span = widthOf(words, 15) + 16;
  const isRoomy = Math.abs(to[0] - from[0]) > span + 8;
  const beside = Math.max(from[0], to[0]) + span / 2 + 5;
  const x = isRoomy
    ? (from[0] + to[0]) / 2
    : beside + span / 2 < width
      ? beside
      : Math.min(from[0], to[0]) - span / 2 - 5;
  const dot = (name: string, at: Point): Shape => ({
    type: 'box',
    key: `${key}-${name}`,
    at,
    width: 8,
    height: 8,
    radius: 4,
    fill: { tone: 'ink' },
    stroke: { tone: 'paper' },
  });
  return [
    { type: 'line', key: `${key}-bracket`, points: [from, [from[0], y], [to[0], y], to], stroke: STROKE },
    dot('from', from),
    dot('to', to),
    {
      type: 'box',
      key: `${key}-verdict`,
      part: 'comparison',
      at: [clamp(x, span / 2, width - span / 2), y],
      width: span,
      height: 20,
      radius: 10,
      fill: { tone: 'ink' },
      label: { words, size: 15, tone: 'paper', bold: true },
    },
  ];
}

/** A comparison, drawn between the two interval ends that are compared. */
export function comparisonShapes(key: string, cue: Cue, place: StreamsPlace): Shape[] {
  const valueOf = ({ element, side }: Endpoint): number => element[side];
  const pointOf = (end: Endpoint): Point => [
    place.xOf(valueOf(end)),
    place.yOf(end.element.stream, end.element.node),
  ];
  if (cue.type === 'positions') {
    // The smaller position is written first, so that the verdict reads as the picture does.
    const [left, right] = [cue.left, cue.right].sort((a, b) => valueOf(a) - valueOf(b));
    const [a, b] = [left, right].map((end) => (valueOf(end) === INFINITY ? '∞' : valueOf(end)));
    return bracket(key, pointOf(left), pointOf(right), `${a} ${a === b ? '=' : '<'} ${b}`, place);
  }
  if (cue.type !== 'levels') return [];
  const { upper, lower } = cue;
  const verdict = `level ${upper.level} + 1 ${upper.level + 1 === lower.level ? '=' : '<'} ${lower.level}`;
  return bracket(
    key,
    pointOf({ element: upper, side: 'start' }),
    pointOf({ element: lower, side: 'start' }),
    verdict,
    place,
  );
}
