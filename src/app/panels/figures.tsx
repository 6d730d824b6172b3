import { useCallback, type ReactElement } from 'react';
import type { Size } from '../../figures/shapes.ts';
import { streamsFigure } from '../../figures/streams-figure.ts';
import { structuresFigure, structuresTitle } from '../../figures/structures-figure.ts';
import { twigFigure } from '../../figures/twig-figure.ts';
import type { Shown } from '../state/store.ts';
import { FigureView } from '../ui/figure/FigureView.tsx';
import { Panel } from '../ui/Panel.tsx';

export interface RunProps {
  readonly shown: Shown;
  /** 0, or 1 for the algorithm compared. */
  readonly run?: number;
}

const HINTS: Readonly<Record<string, string>> = {
  Stacks: 'what is kept for now',
  'Hierarchical stacks': 'a frame is a stack, with its trees hanging under it',
};

export function TwigPanel({ shown: { outline, scenes } }: RunProps): ReactElement {
  const { badges, calls } = scenes[0];
  const draw = useCallback(
    (room: Size) => twigFigure(outline.twig, { badges, calls }, room),
    [outline, badges, calls],
  );
  return (
    <Panel title="Twig" hint={calls?.procedure ? `calls of ${calls.procedure}` : 'the query'}>
      <FigureView label="The query twig" draw={draw} isEditable />
    </Panel>
  );
}

export function StreamsPanel({ shown: { outline, scenes }, run = 0 }: RunProps): ReactElement {
  const scene = scenes[run];
  const draw = useCallback((room: Size) => streamsFigure(scene, outline.twig, room), [scene, outline]);
  return (
    <Panel title="Streams" hint="each name’s elements in order; ▶︎ is the head, read next">
      <div className="fill" data-run={run}>
        <FigureView label="The streams" draw={draw} />
      </div>
    </Panel>
  );
}

export function StructuresPanel({ shown: { outline, scenes }, run = 0 }: RunProps): ReactElement {
  const scene = scenes[run];
  const draw = useCallback((room: Size) => structuresFigure(scene, outline.twig, room), [scene, outline]);
  const title = structuresTitle(scene);
  return (
    <Panel title={title} hint={HINTS[title]}>
      <div className="fill" data-run={run}>
        <FigureView label="The structures" draw={draw} />
      </div>
    </Panel>
  );
}
