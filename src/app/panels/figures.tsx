import { useCallback, useEffect, useRef, type ReactElement } from 'react';
import type { Size } from '../../figures/shapes.ts';
import { slotsFor, streamsFigure } from '../../figures/streams-figure.ts';
import { structuresFigure, structuresTitle } from '../../figures/structures-figure.ts';
import { twigFigure } from '../../figures/twig-figure.ts';
import { adjustViewport, app, type Shown } from '../state/store.ts';
import { FigureView } from '../ui/figure/FigureView.tsx';
import { Panel } from '../ui/Panel.tsx';
import { useRoom } from '../ui/use-room.ts';

export interface RunProps {
  readonly shown: Shown;
  /** 0, or 1 for the algorithm compared. */
  readonly run?: number;
}

export function TwigPanel({ shown: { outline, scenes } }: RunProps): ReactElement {
  const { badges } = scenes[0];
  const draw = useCallback((room: Size) => twigFigure(outline.twig, badges, room), [outline, badges]);
  return (
    <Panel title="Twig" isOverlaid>
      <FigureView label="The query twig" draw={draw} isEditable />
    </Panel>
  );
}

export function StreamsPanel({ shown: { outline, scenes }, run = 0 }: RunProps): ReactElement {
  const scene = scenes[run];
  const frame = useRef<HTMLDivElement>(null);
  const width = useRoom(frame)?.width;
  const draw = useCallback((room: Size) => streamsFigure(scene, outline.twig, room), [scene, outline]);
  useEffect(() => {
    const slots = width && slotsFor(width, outline.twig);
    if (slots && run === 0 && slots !== app().viewport.slots) adjustViewport({ slots });
  }, [width, run, outline]);
  return (
    <Panel title="Streams" isOverlaid>
      <div className="fill" ref={frame} data-run={run}>
        <FigureView label="The streams" draw={draw} />
      </div>
    </Panel>
  );
}

export function StructuresPanel({ shown: { outline, scenes }, run = 0 }: RunProps): ReactElement {
  const scene = scenes[run];
  const draw = useCallback((room: Size) => structuresFigure(scene, outline.twig, room), [scene, outline]);
  return (
    <Panel title={structuresTitle(scene)}>
      <div className="fill" data-run={run}>
        <FigureView label="The structures" draw={draw} />
      </div>
    </Panel>
  );
}
