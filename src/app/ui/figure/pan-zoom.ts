import { select } from 'd3-selection';
import { zoom, zoomIdentity, zoomTransform, type D3ZoomEvent } from 'd3-zoom';
import type { Point, Size } from '../../../figures/shapes.ts';

export interface PanZoom {
  readonly scaleBy: (factor: number) => void;
  readonly reset: () => void;
  /** Pans, if need be, until a point given in unzoomed pixels is in a view of this size. */
  readonly reveal: (point: Point, view: Size) => void;
  /** Takes back what `reveal` has panned, unless the user has moved the view themselves. */
  readonly settle: () => void;
}

const EDGE = 24;

/** A wheel alone scrolls the page that embeds us, and a drag that starts on an element moves that element. */
function startsGesture(event: MouseEvent | WheelEvent | TouchEvent): boolean {
  if (event.type === 'wheel') return event.ctrlKey || event.metaKey;
  return !('button' in event && event.button !== 0) && !(event.target as Element).closest('.target');
}

/** `onMove` gets an SVG transform, or undefined when the view is as it began. */
export function attachPanZoom(svg: SVGSVGElement, onMove: (transform: string | undefined) => void): PanZoom {
  let isOwnMove = false;
  const behaviour = zoom<SVGSVGElement, unknown>()
    .scaleExtent([0.2, 6])
    .filter(startsGesture)
    .on(
      'start',
      ({ sourceEvent }: D3ZoomEvent<SVGSVGElement, unknown>) => (isOwnMove ||= Boolean(sourceEvent)),
    )
    .wheelDelta(({ deltaY }: WheelEvent) => -Math.max(-30, Math.min(deltaY, 30)) / 100)
    .on('zoom', ({ transform }: D3ZoomEvent<SVGSVGElement, unknown>) =>
      onMove(transform.k !== 1 || transform.x !== 0 || transform.y !== 0 ? transform.toString() : undefined),
    );
  const selection = select(svg).call(behaviour).on('dblclick.zoom', null);
  function reset(): void {
    isOwnMove = false;
    behaviour.transform(selection, zoomIdentity);
  }
  return {
    scaleBy: (factor) => ((isOwnMove = true), behaviour.scaleBy(selection, factor)),
    reset,
    settle() {
      if (!isOwnMove && zoomTransform(svg) !== zoomIdentity) reset();
    },
    reveal(point, { width, height }) {
      const now = zoomTransform(svg);
      const [x, y] = now.apply([...point]);
      const shift = (at: number, size: number): number =>
        (at < 0 || at > size ? Math.max(EDGE * 2, Math.min(at, size - EDGE * 2)) - at : 0) / now.k;
      const [dx, dy] = [shift(x, width), shift(y, height)];
      if (dx !== 0 || dy !== 0) behaviour.translateBy(selection, dx, dy);
    },
  };
}
