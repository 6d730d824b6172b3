import { useLayoutEffect, useRef, type RefObject } from 'react';
import type { Box, Text } from '../../../figures/shapes.ts';
import { motion } from './motion.ts';

type Geometry = readonly [x: number, y: number, width: number, height: number];

interface Glide {
  readonly to: Geometry;
  /** How far from `to` it began. */
  readonly offset: Geometry;
  readonly animations: readonly Animation[];
}

const NONE: Geometry = [0, 0, 0, 0];

function resize(
  rect: SVGRectElement,
  wider: number,
  higher: number,
  timing: KeyframeAnimationOptions,
): Animation {
  const [x, y, width, height] = [rect.x, rect.y, rect.width, rect.height].map(({ baseVal }) => baseVal.value);
  const from = {
    x: `${x - wider / 2}px`,
    y: `${y - higher / 2}px`,
    width: `${width + wider}px`,
    height: `${height + higher}px`,
  };
  return rect.animate([{ ...from, offset: 0 }], timing);
}

/**
 * Moves a shape from where it was to where it is now drawn. A move never queues: the next starts from wherever it is.
 * A shape at rest has no transform, since each one that has is painted apart from all others.
 */
export function useGlide(group: RefObject<SVGGElement | null>, shape: Box | Text | null): void {
  const [x, y] = shape?.at ?? NONE;
  const { width = 0, height = 0 } = shape?.type === 'box' ? shape : {};
  const last = useRef<Glide>(null);
  useLayoutEffect(() => {
    const [element, before] = [group.current, last.current];
    const to: Geometry = [x, y, width, height];
    last.current = { to, offset: NONE, animations: [] };
    if (!element || !before) return;
    const left = 1 - (before.animations.at(0)?.effect?.getComputedTiming().progress ?? 1);
    for (const animation of before.animations) animation.cancel();
    if (motion.ms === 0) return;
    const [dx, dy, wider, higher] = to.map(
      (value, index) => before.to[index] + before.offset[index] * left - value,
    );
    const timing = { duration: motion.ms, easing: 'ease-in-out' };
    const animations = [
      element.animate({ transform: [`translate(${dx}px, ${dy}px)`, 'none'] }, timing),
      ...(wider || higher
        ? [...element.querySelectorAll('rect')].map((rect) => resize(rect, wider, higher, timing))
        : []),
    ];
    last.current = { to, offset: [dx, dy, wider, higher], animations };
  }, [group, x, y, width, height]);
}
