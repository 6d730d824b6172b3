import { DEFAULT_VIEWPORT, type Viewport } from '../../engine/scene/context.ts';
import type { ProcedureView } from '../../engine/scene/listing-view.ts';
import { PROFILED_STEPS } from '../../engine/scene/profile.ts';
import type { Scene } from '../../engine/scene/scene.ts';
import type { TwigNodeView } from '../../engine/scene/twig-view.ts';
import type { Run } from '../../engine/session/run.ts';
import { documentFigure } from '../document-figure.ts';
import { leastScaleOf, measuring } from '../fit.ts';
import type { Figure, Size } from '../shapes.ts';
import { streamsFigure } from '../streams-figure.ts';
import { structuresFigure } from '../structures-figure.ts';
import { twigFigure } from '../twig-figure.ts';
import type { Form } from './plan.ts';

/** What the figures of one run need, at the largest that they get. It is worked out once, so that nothing jumps. */
export interface Needs {
  readonly document: readonly Form[];
  readonly twig: readonly Form[];
  readonly streams: readonly Form[];
  readonly structures: readonly Form[];
  /** The procedures that run. */
  readonly procedures: readonly ProcedureView[];
  readonly hasCalls: boolean;
  /** Whether the structures stand at their places in the document, as the streams do. */
  readonly hasForests: boolean;
}

/** Of a run with more steps that change a structure, only some are measured. */
const MOST_MEASURED = 160;
const SAMPLES = 16;
const WIDEST = 1240;
const MOST_FORMS = 4;

/** The steps at which some figure may be at its largest. */
function stepsToMeasure({ recording }: Run): number[] {
  const steps = [0];
  for (const [step, { events }] of recording?.scan(0, 1) ?? []) {
    if (step > PROFILED_STEPS) break;
    if (events.some(({ type }) => !type.startsWith('table.'))) steps.push(step);
  }
  if (steps.length <= MOST_MEASURED) return steps;
  return Array.from(
    { length: SAMPLES },
    (_, index) => steps[Math.floor((index * (steps.length - 1)) / (SAMPLES - 1))],
  );
}

/** Those whose `part` differs, as far as it bears on the size. */
function distinct(scenes: readonly Scene[], part: (scene: Scene) => unknown): Scene[] {
  const looks = (key: string, value: unknown): unknown =>
    ['status', 'peeks', 'useful', 'position', 'ahead'].includes(key) ? undefined : value;
  return [...new Map(scenes.map((scene) => [JSON.stringify(part(scene), looks), scene])).values()];
}

/** From the widest form to the narrowest: each with room to spare, as it is, and shrunk as far as stays legible. */
function formsOf(
  scenes: readonly Scene[],
  draw: (scene: Scene, room: Size) => Figure,
  cost = 0,
  viewport?: Partial<Viewport>,
): Form[] {
  const forms: Form[] = [];
  for (let limit = WIDEST, count = 0; count < MOST_FORMS; count++) {
    const figures = scenes.map((scene) => draw(scene, measuring(limit)));
    const scales = figures.map(leastScaleOf);
    const most = (side: keyof Size, scaleAt: (index: number) => number = () => 1): number =>
      Math.ceil(Math.max(...figures.map((figure, index) => figure[side] * scaleAt(index))));
    const [width, height] = [most('width'), most('height')];
    if (count > 0 && width > limit) break;
    const loss = cost + Math.max(...figures.map((figure) => figure.loss ?? 0));
    forms.push(
      { width: Math.ceil(width * 1.1), height: Math.ceil(height * 1.25), cost: loss, viewport },
      { width, height, cost: loss + 3, viewport },
      {
        width: most('width', (index) => scales[index]),
        height: most('height', (index) => scales[index]),
        cost: loss + 4 + 20 * (1 - Math.min(...scales)),
        viewport,
      },
    );
    limit = Math.min(width, limit) * 0.85;
  }
  return forms;
}

/** How many interval ends the streams show at once, and what it costs to show only those. */
const WINDOWS = [
  [64, 0],
  [30, 14],
  [18, 22],
  [12, 30],
];

export function needsOf(run: Run, twig: readonly TwigNodeView[]): Needs {
  const { procedures } = run.profile;
  const steps = stepsToMeasure(run);
  const scenesIn = (viewport: Partial<Viewport>): Scene[] =>
    steps.map((step) => run.scene(step, { ...DEFAULT_VIEWPORT, rows: 1, ...viewport }));
  const all = WINDOWS.map(([slots], index) => scenesIn({ slots, foldsTree: index === 1 }));
  const [whole, small] = all;
  const isLong = whole[0].streams.streams.some(({ bars, length }) => bars.length < length);
  const trees = (scenes: readonly Scene[], cost: number, foldsTree: boolean): Form[] =>
    formsOf(
      distinct(scenes, ({ tree }) =>
        tree.isFolded
          ? tree
          : JSON.stringify(tree, (key, value: unknown) =>
              ['inFocus', 'status', 'q', 'useful'].includes(key) ? undefined : value,
            ),
      ),
      ({ tree }, room) => documentFigure(tree, room),
      cost,
      { foldsTree },
    );
  return {
    document: [...trees(whole, 0, false), ...(whole[0].tree.isFolded ? [] : trees(small, 30, true))],
    twig: formsOf([whole[0], whole[whole.length >> 1], whole[whole.length - 1]], (scene, room) =>
      twigFigure(twig, scene, room),
    ),
    streams: WINDOWS.flatMap(([slots, cost], index) => {
      // A long stream is a window in any case, and its ranks need wide bars.
      if (isLong && index === 0) return [];
      const scenes = distinct(all[index], ({ streams }) => [
        streams.axis,
        streams.streams.map(({ bars }) => bars.map(({ index }) => index)),
      ]);
      const forms = formsOf(
        scenes,
        (scene, room) => streamsFigure(scene, twig, room),
        isLong ? cost - WINDOWS[1][1] : cost,
        { slots },
      );
      return isLong ? forms.map((form) => ({ ...form, width: form.width + 11 * slots })) : forms;
    }),
    structures: formsOf(
      distinct(whole, ({ structures }) => structures.filter(({ kind }) => kind !== 'table')),
      (scene, room) => structuresFigure(scene, twig, room),
    ),
    procedures: run.outline.listing.filter(({ name }) => procedures.includes(name)),
    hasCalls: whole[0].calls?.picksNodes ?? false,
    hasForests: whole[0].structures.some(({ kind }) => kind === 'forest'),
  };
}
