import { useLayoutEffect, type RefObject } from 'react';
import { motion } from './motion.ts';

/** Fades a new shape in. A CSS animation would play again whenever the shape changed its place in the order of drawing. */
export function useFadeIn(group: RefObject<SVGGElement | null>, fades: boolean): void {
  useLayoutEffect(() => {
    if (fades && motion.ms > 0)
      group.current?.animate({ opacity: [0, 1] }, { duration: motion.ms, easing: 'ease-in' });
  }, [group, fades]);
}
