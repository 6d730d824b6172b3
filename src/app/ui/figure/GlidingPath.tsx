import { useLayoutEffect, useRef, type ReactElement, type SVGProps } from 'react';
import { motion } from './motion.ts';

const NUMBER = /-?[\d.]+/g;

/** Moves a path from one outline to another of the same form. Returns a function that stops it and says where it is. */
function glide(path: SVGPathElement, from: string, to: string): () => string {
  if (motion.ms === 0 || from === to || from.replace(NUMBER, '') !== to.replace(NUMBER, '')) return () => to;
  const starts = from.match(NUMBER)?.map(Number) ?? [];
  // An animation of nothing keeps time, and eases, exactly as the boxes' transitions do.
  const clock = new Animation(new KeyframeEffect(null, null, { duration: motion.ms, easing: 'ease-in-out' }));
  let now = from;
  let frame = 0;
  const draw = (): void => {
    const progress = clock.effect?.getComputedTiming().progress ?? 1;
    let index = 0;
    now = to.replace(NUMBER, (end) =>
      (Number(end) + (starts[index++] - Number(end)) * (1 - progress)).toFixed(1),
    );
    path.setAttribute('d', progress < 1 ? now : to);
    if (progress < 1) frame = requestAnimationFrame(draw);
  };
  clock.play();
  draw();
  return () => (cancelAnimationFrame(frame), now);
}

/** A path that moves to its new outline. WebKit has no CSS transition of `d`, so all browsers do it by script. */
export function GlidingPath({ d = '', ...rest }: SVGProps<SVGPathElement>): ReactElement {
  const path = useRef<SVGPathElement>(null);
  const shown = useRef(d);
  useLayoutEffect(() => {
    if (!path.current) return undefined;
    const stop = glide(path.current, shown.current, d);
    return () => void (shown.current = stop());
  }, [d]);
  return <path ref={path} d={d} {...rest} />;
}
