import { useCallback, useEffect, useRef, useState, type ReactElement } from 'react';
import type { Input } from '../../../engine/steps/line.ts';
import { workerSide } from '../../state/worker-side.ts';
import { ShapeView } from '../../ui/figure/ShapeView.tsx';
import { useReply } from '../../ui/use-reply.ts';

const inWorker = workerSide<typeof import('./worker.ts')>('examples');

/** It is drawn when it first comes into view. */
export function Thumbnail({ example }: { example: Input }): ReactElement {
  const svg = useRef<SVGSVGElement>(null);
  const [isSeen, setSeen] = useState(false);
  useEffect(() => {
    const observer = new IntersectionObserver(
      (entries) => entries.some((entry) => entry.isIntersecting) && setSeen(true),
    );
    if (svg.current?.parentElement) observer.observe(svg.current.parentElement);
    return () => observer.disconnect();
  }, []);
  const figure = useReply(
    useCallback(() => (isSeen ? inWorker.thumbnail(example) : undefined), [isSeen, example]),
  );
  return (
    <svg
      ref={svg}
      className="thumbnail"
      viewBox={figure && `0 0 ${figure.width} ${figure.height}`}
      aria-hidden
    >
      {figure?.shapes.map((shape) => (
        <ShapeView key={shape.key} shape={shape} isLit={false} isButton={false} />
      ))}
    </svg>
  );
}
