import { select } from 'd3-selection';
import { zoom, zoomIdentity, zoomTransform, type D3ZoomEvent, type ZoomTransform } from 'd3-zoom';
import { useEffect, useMemo, useState, type RefObject } from 'react';
import type { Point, Size } from '../../figures/shapes.ts';

export interface PanZoom {
  readonly scaleBy: (factor: number) => void;
  readonly reset: () => void;
  /** Pans, if need be, until a point given in unzoomed pixels is in a view of this size. */
  readonly reveal: (point: Point, view: Size) => void;
}

const EDGE = 24;

/** A wheel alone scrolls the page that embeds us, and a drag that starts on an element moves that element. */
function startsGesture(event: MouseEvent | WheelEvent | TouchEvent): boolean {
  if (event.type === 'wheel') return event.ctrlKey || event.metaKey;
  return !('button' in event && event.button !== 0) && !(event.target as Element).closest('.target');
}

export function usePanZoom(ref: RefObject<SVGSVGElement | null>): [ZoomTransform, PanZoom] {
  const [transform, setTransform] = useState(zoomIdentity);
  const behaviour = useMemo(
    () =>
      zoom<SVGSVGElement, unknown>()
        .scaleExtent([0.2, 6])
        .filter(startsGesture)
        .wheelDelta(({ deltaY }: WheelEvent) => -Math.max(-30, Math.min(deltaY, 30)) / 100)
        .on('zoom', (event: D3ZoomEvent<SVGSVGElement, unknown>) => setTransform(event.transform)),
    [],
  );
  useEffect(() => {
    if (ref.current) select(ref.current).call(behaviour).on('dblclick.zoom', null);
  }, [ref, behaviour]);
  const controls = useMemo(
    (): PanZoom => ({
      scaleBy: (factor) => ref.current && behaviour.scaleBy(select(ref.current), factor),
      reset: () => ref.current && behaviour.transform(select(ref.current), zoomIdentity),
      reveal(point, { width, height }) {
        const svg = ref.current;
        if (!svg) return;
        const now = zoomTransform(svg);
        const [x, y] = now.apply([...point]);
        const shift = (at: number, size: number): number =>
          (at < 0 || at > size ? Math.max(EDGE * 2, Math.min(at, size - EDGE * 2)) - at : 0) / now.k;
        const [dx, dy] = [shift(x, width), shift(y, height)];
        if (dx !== 0 || dy !== 0) behaviour.translateBy(select(svg), dx, dy);
      },
    }),
    [ref, behaviour],
  );
  return [transform, controls];
}
