import { useEffect, useState, type RefObject } from 'react';
import { warnOfFailedPart } from '../ErrorBoundary.tsx';
import type { PanZoom } from './pan-zoom.ts';

/** The transform of a moved view, and its controls. A figure is drawn without waiting for their code. */
export function usePanZoom(ref: RefObject<SVGSVGElement | null>): [string | undefined, PanZoom | undefined] {
  const [transform, setTransform] = useState<string>();
  const [controls, setControls] = useState<PanZoom>();
  useEffect(() => {
    import('./pan-zoom.ts').then(
      ({ attachPanZoom }) => ref.current && setControls(attachPanZoom(ref.current, setTransform)),
      warnOfFailedPart,
    );
  }, [ref]);
  return [transform, controls];
}
