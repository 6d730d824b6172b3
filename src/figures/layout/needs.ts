import type { RunState } from '../../engine/recording/state.ts';
import { DEFAULT_VIEWPORT, type Viewport } from '../../engine/scene/context.ts';
import type { ProcedureView } from '../../engine/scene/listing-view.ts';
import { PROFILED_STEPS } from '../../engine/scene/profile.ts';
import { NO_RUN, type Scene } from '../../engine/scene/scene.ts';
import type { FoldView, TreeNodeView } from '../../engine/scene/tree-view.ts';
import type { TwigNodeView } from '../../engine/scene/twig-view.ts';
import type { Run } from '../../engine/session/run.ts';
import { plainText } from '../../engine/trace/phrase.ts';
import { documentFigure } from '../document-figure.ts';
import { fitsIn, leastScaleOf, measuring } from '../fit.ts';
import type { Figure, Size } from '../shapes.ts';
import { streamsFigure } from '../streams-figure.ts';
import { structuresFigure } from '../structures-figure.ts';
import { heightSaved } from '../structures/forests.ts';
import { bareTwigFigure, twigFigure } from '../twig-figure.ts';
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
  /** Whether the document is too large to be drawn whole, so that the results say more than the tree. */
  readonly isLarge: boolean;
}

/** Of more states than this, only some are measured. */
const MOST_MEASURED = 120;
const SAMPLES = 16;
const WIDEST = 1240;
const MOST_FORMS = 4;
/** A tree smaller than this always has room, or none at all. */
const SMALL_TREE: Size = { width: 420, height: 250 };
/** How many interval ends the streams show at once if they cannot show all, and what that costs. */
const WINDOWS = [
  [30, 14],
  [18, 22],
  [12, 30],
];
const ALL_SLOTS = 64;
/** What a phone has. */
const NARROWEST = 350;

function sampled<Item>(items: readonly Item[], most = MOST_MEASURED): readonly Item[] {
  if (items.length <= most) return items;
  return Array.from(
    { length: SAMPLES },
    (_, index) => items[Math.floor((index * (items.length - 1)) / (SAMPLES - 1))],
  );
}

/** Events that change no structure in the panel, and those that can only make one larger. */
const UNDRAWN = /^(table|cursor|output)\./;
const GROWING = /^(stack\.push|forest\.(push|merge))$/;

/** Leaves out each state that the next one only adds to. */
const peaksOf = (states: readonly RunState[]): RunState[] =>
  states.filter(
    (_, index) =>
      index === 0 ||
      !states.at(index + 1)?.moment?.events.every(({ type }) => UNDRAWN.test(type) || GROWING.test(type)),
  );

/** From the widest form to the narrowest: each with room to spare, as it is, and shrunk as far as stays legible. */
function formsOf(
  all: readonly Scene[],
  draw: (scene: Scene, room: Size) => Figure,
  cost = 0,
  viewport?: Partial<Viewport>,
): Form[] {
  const forms: Form[] = [];
  for (let scenes = all, limit = WIDEST, count = 0; count < MOST_FORMS; count++) {
    const drawn = scenes.map((scene) => {
      const figure = draw(scene, measuring(limit));
      const [{ width, height, loss = 0 }, scale] = [figure, leastScaleOf(figure)];
      return { scene, width, height, loss, scale, leastWidth: width * scale, leastHeight: height * scale };
    });
    const most = (key: Exclude<keyof (typeof drawn)[number], 'scene'>): number =>
      Math.ceil(Math.max(...drawn.map((each) => each[key])));
    const [width, height, loss] = [most('width'), most('height'), cost + most('loss')];
    if (count > 0 && width > limit) break;
    forms.push(
      { width: Math.ceil(width * 1.1), height: Math.ceil(height * 1.25), cost: loss, viewport },
      { width, height, cost: loss + 3, viewport },
      {
        width: most('leastWidth'),
        height: most('leastHeight'),
        cost: loss + 4 + 20 * (1 - Math.min(...drawn.map(({ scale }) => scale))),
        viewport,
        isShrunk: true,
      },
    );
    limit = Math.min(width, limit) * 0.85;
    // Scenes of one size have the same narrower forms.
    scenes = [
      ...new Map(
        drawn.map(({ scene, width, height, scale }) => [`${width} ${height} ${scale}`, scene]),
      ).values(),
    ];
  }
  return forms;
}

export function needsOf(run: Run, twig: readonly TwigNodeView[]): Needs {
  const { profile, recording } = run;
  const states = [...(recording?.states(0, Math.min(recording.length, PROFILED_STEPS)) ?? [NO_RUN])];
  const changing = (isChange: (type: string) => boolean): readonly RunState[] =>
    states.filter(({ moment }) => !moment || moment.events.some(({ type }) => isChange(type)));
  const withoutCalls = { ...profile, recursive: [] };
  const scenesOf = (some: readonly RunState[], viewport: Partial<Viewport> = {}): Scene[] =>
    some.map((state) =>
      run.sceneIn(state, { ...DEFAULT_VIEWPORT, rows: 0, slots: ALL_SLOTS, ...viewport }, withoutCalls),
    );
  const moves = changing((type) => type.startsWith('cursor.'));
  const scenes = scenesOf(sampled(peaksOf(changing((type) => !UNDRAWN.test(type)))));
  const [first] = scenes;

  function documentForms(): Form[] {
    const draw = ({ tree }: Scene, room: Size): Figure => documentFigure(tree, room);
    if (first.tree.isFolded) return formsOf([...scenes, ...scenesOf(sampled(states))], draw);
    const writing = (node: TreeNodeView | FoldView): string =>
      'chip' in node ? node.label + plainText(node.badge) + node.children.map(writing).join() : '';
    const isWrittenOn = first.structures.some(({ kind }) => ['sets', 'cells', 'transducer'].includes(kind));
    const distinct = isWrittenOn
      ? [...new Map(scenes.map((scene) => [writing(scene.tree.root), scene])).values()]
      : [first];
    const whole = formsOf(distinct, draw);
    if (whole.some((form) => fitsIn(form, SMALL_TREE))) return whole;
    return [
      ...whole,
      ...formsOf(distinct, ({ tree }, room) => documentFigure(tree, room, true)),
      ...formsOf(scenesOf(sampled(states), { foldsTree: true }), draw, 45, { foldsTree: true }),
    ];
  }

  function streamsForms(): Form[] {
    const draw = (scene: Scene, room: Size): Figure => streamsFigure(scene, twig, room);
    const isLong = first.streams.streams.some(({ bars, length }) => bars.length < length);
    const forms = isLong ? [] : formsOf([first, scenes[scenes.length - 1]], draw, 0, { slots: ALL_SLOTS });
    for (const [slots, cost] of WINDOWS) {
      if (forms.some(({ width }) => width <= NARROWEST)) break;
      // A window may hold a little more than in any state measured. The ranks of a long stream also need wider bars.
      const [wider, higher] = [isLong ? 11 * slots : 30, 17];
      const own = formsOf(
        scenesOf(sampled(moves, SAMPLES), { slots }),
        draw,
        isLong ? cost - WINDOWS[0][1] : cost,
        { slots },
      );
      forms.push(
        ...own.map((form) => ({ ...form, width: form.width + wider, height: form.height + higher })),
      );
    }
    return forms;
  }

  const forests = first.structures.filter(({ kind }) => kind === 'forest').length;
  // What is saved shrinks with the figure.
  const saved = Math.floor(0.92 * heightSaved(forests));
  const structures = formsOf(scenes, (scene, room) => structuresFigure(scene, twig, room));
  const withCalls = sampled(moves, SAMPLES).map((state) => run.sceneIn(state, DEFAULT_VIEWPORT));
  return {
    document: documentForms(),
    twig: [
      ...formsOf(withCalls, (scene, room) => twigFigure(twig, scene, room)),
      ...(profile.recursionPicks ? formsOf([first], (scene, room) => bareTwigFigure(twig, scene, room)) : []),
    ],
    streams: streamsForms(),
    structures: structures.flatMap((form) =>
      forests > 1 ? [form, { ...form, height: form.height - saved, cost: form.cost + 25 }] : [form],
    ),
    procedures: run.outline.listing.filter(
      ({ name, lines }) => lines[0].isSource || profile.procedures.includes(name),
    ),
    hasCalls: profile.recursionPicks,
    hasForests: forests > 0,
    isLarge: first.tree.isFolded,
  };
}
