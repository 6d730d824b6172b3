import type { Figure, Size } from './shapes.ts';

export interface Fitted {
  readonly figure: Figure;
  /** At most 1. */
  readonly scale: number;
}

/** Draws a figure for a room. One that must shrink is drawn again for the larger room that shrinking gives it. */
export function fitted(draw: (room: Size) => Figure, room: Size, leastScale = 0): Fitted {
  const scaleOf = ({ width, height }: Size): number =>
    Math.max(leastScale, Math.min(1, room.width / width, room.height / height));
  const first = draw(room);
  const shrink = scaleOf(first);
  const figure = shrink === 1 ? first : draw({ width: room.width / shrink, height: room.height / shrink });
  return { figure, scale: scaleOf(figure) };
}
