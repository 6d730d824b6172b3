import type { Figure, Size } from './shapes.ts';

/** No text is drawn smaller than this, in figure units. Subscripts are three quarters of it. */
const LEAST_TEXT = 12;

/** In a room of no height, a figure takes the least space that it can within that width, and does not spread out. */
export const measuring = (width: number): Size => ({ width, height: 0 });
export const spareWidthOf = ({ width, height }: Size): number => (height === 0 ? 0 : width);

/** Whether something of this size fits. While a figure is measured, only its width counts. */
export const fitsIn = (size: Size, room: Size): boolean =>
  size.width <= room.width + 0.5 && (room.height === 0 || size.height <= room.height + 0.5);

/** The first of a figure's forms that fits the room, or else the one that comes nearest. */
export function firstFitting<Form extends Size>(forms: readonly Form[], room: Size): Form {
  const excess = ({ width, height }: Size): number =>
    Math.max(width / room.width, room.height === 0 ? 0 : height / room.height);
  return (
    forms.find((form) => fitsIn(form, room)) ??
    forms.reduce((best, form) => (excess(form) < excess(best) ? form : best))
  );
}

/** How far the figure can shrink before some of its text is too small. */
export function leastScaleOf({ shapes, leastText = 16 }: Figure): number {
  const sizes = shapes.map((shape) => ('label' in shape && shape.label?.size) || Infinity);
  return Math.min(1, LEAST_TEXT / Math.min(leastText, ...sizes));
}

export interface Fitted {
  readonly figure: Figure;
  /** At most 1. */
  readonly scale: number;
}

/**
 * Draws a figure for a room. It would rather shrink a little than leave something out. If it `staysLegible`, it then
 * shrinks no further, and may be left larger than the room.
 */
export function fitted(draw: (room: Size) => Figure, room: Size, staysLegible = true): Fitted {
  const attempt = (shrink: number): Fitted & { fits: boolean } => {
    const figure = draw({ width: room.width / shrink, height: room.height / shrink });
    const needed = Math.min(1, (room.width + 0.5) / figure.width, (room.height + 0.5) / figure.height);
    const least = leastScaleOf(figure);
    return { figure, scale: staysLegible ? Math.max(needed, least) : needed, fits: needed >= least - 1e-9 };
  };
  const first = attempt(1);
  if (first.scale === 1 && first.fits && !first.figure.loss) return first;
  const smallest = attempt(first.figure.loss || !first.fits ? leastScaleOf(first.figure) : first.scale);
  // A fuller form may have smaller text, and bear less shrinking than the room that it was given.
  const fuller = smallest.fits ? smallest : attempt(leastScaleOf(smallest.figure));
  const second = fuller.fits ? fuller : smallest;
  return second.fits && first.fits
    ? (first.figure.loss ?? 0) < (second.figure.loss ?? 0)
      ? first
      : second
    : first.fits
      ? first
      : second;
}
