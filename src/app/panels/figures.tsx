import type { ReactElement } from 'react';
import type { Scene } from '../../engine/scene/scene.ts';
import type { TwigNodeView } from '../../engine/scene/twig-view.ts';
import type { Figure, Size } from '../../figures/shapes.ts';
import { streamsFigure } from '../../figures/streams-figure.ts';
import { structuresFigure, structuresTitle } from '../../figures/structures-figure.ts';
import { twigFigure } from '../../figures/twig-figure.ts';
import type { Shown } from '../state/store.ts';
import { SceneFigure } from '../ui/figure/SceneFigure.tsx';
import { Panel } from '../ui/Panel.tsx';

export interface RunProps {
  readonly shown: Shown;
  /** 0, or 1 for the algorithm compared. */
  readonly run?: number;
}

const HINTS: Readonly<Record<string, string>> = {
  Stacks: 'what is kept for now',
  'Paths and matches': 'paths that begin alike are joined',
  'Hierarchical stacks': 'a frame is a stack, over the positions that it spans',
  'Lists and stacks': 'a tray is a list, and p points at its head',
  'Level buffers': 'a row for each level; an arrow leads to the parent’s entry',
  'Transducer and sets': 'how a label is turned back into a path of tags',
  Plan: 'the order of the joins, one for each edge',
  'Plan and stacks': 'the order of the joins, one for each edge',
  Forests: 'an arrow leads to the first element inside',
  Storage: 'a bracket spans the entries inside the element that it names',
  'Stacks and storage': 'a bracket spans the entries inside the element that it names',
};

const IDLE_LEGEND = (
  <span className="idle-legend">
    <b>×</b> will be in no match
  </span>
);

const twigOf = (scene: Scene, twig: readonly TwigNodeView[], room: Size): Figure =>
  twigFigure(twig, scene, room);

export function TwigPanel({ shown }: RunProps): ReactElement {
  const procedure = shown.scenes[0].calls?.procedure;
  return (
    <Panel title="Twig" hint={procedure ? `calls of ${procedure}` : 'the query; double edge: //'}>
      <SceneFigure label="The query twig" shown={shown} figure={twigOf} isEditable />
    </Panel>
  );
}

export function StreamsPanel({ shown, run = 0 }: RunProps): ReactElement {
  const isFiltered = shown.outline.twig.some(({ valueTests }) => valueTests.length > 0);
  return (
    <Panel
      title="Streams"
      hint={`${isFiltered ? 'only what passes the twig’s tests' : 'each name’s elements in order'}; ▶︎ is the head, read next`}
    >
      <div className="fill" data-run={run}>
        <SceneFigure label="The streams" shown={shown} run={run} figure={streamsFigure} />
      </div>
    </Panel>
  );
}

/** Of what is in the picture now. */
function hintOf({ structures, candidate }: Scene, title: string): string | undefined {
  if (candidate) return 'the dashed bar is judged by what is in its shade';
  if (structures.some((view) => view.kind === 'sequence' && view.words.length > 0))
    return 'SOT: the sequence of trees that is being listed';
  const lists = structures.filter(({ kind }) => kind === 'list');
  return title === 'Lists and stacks' && lists.every(({ style }) => style !== null)
    ? 'a tray is a list'
    : HINTS[title];
}

export function StructuresPanel({ shown, run = 0 }: RunProps): ReactElement {
  const title = structuresTitle(shown.scenes[run]);
  return (
    <Panel title={title} hint={hintOf(shown.scenes[run], title)} tools={IDLE_LEGEND}>
      <div className="fill" data-run={run}>
        <SceneFigure label="The structures" shown={shown} run={run} figure={structuresFigure} />
      </div>
    </Panel>
  );
}
