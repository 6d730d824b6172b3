import { useLayoutEffect, useState, type RefObject } from 'react';
import type { Size } from '../../figures/shapes.ts';

/** The font size, in pixels, at which one unit of a figure is one pixel. */
const BASE_FONT = 15;

/** An element's size in figure units, and how many pixels a unit is. Type and figures grow with the screen together. */
export interface Room extends Size {
  readonly unit: number;
}

export function useRoom(ref: RefObject<HTMLElement | null>): Room | null {
  const [room, setRoom] = useState<Room | null>(null);
  useLayoutEffect(() => {
    const element = ref.current;
    if (!element) return undefined;
    const measure = (): void => {
      const zoom = Number(getComputedStyle(element).getPropertyValue('--zoom')) || 1;
      const unit = (zoom * parseFloat(getComputedStyle(document.documentElement).fontSize)) / BASE_FONT;
      const [width, height] = [element.clientWidth / unit, element.clientHeight / unit];
      setRoom((before) =>
        before?.width === width && before.height === height && before.unit === unit
          ? before
          : width > 0
            ? { width, height, unit }
            : null,
      );
    };
    const observer = new ResizeObserver(measure);
    observer.observe(element);
    measure();
    return () => observer.disconnect();
  }, [ref]);
  return room;
}
