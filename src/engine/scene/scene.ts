import type { Answer } from '../answer/answer.ts';
import type { Recording } from '../recording/recording.ts';
import type { Frame, RunState } from '../recording/state.ts';
import type { Cue } from '../steps/cues.ts';
import type { Moment } from '../steps/moment.ts';
import { narrationOf } from '../steps/step.ts';
import type { Element } from '../streams/element.ts';
import type { Problem } from '../streams/streams.ts';
import { zeroCounters, type Counters } from '../trace/counters.ts';
import { say, series, toWords, type Word } from '../trace/phrase.ts';
import { elementsIn, isQueryNode } from '../trace/value.ts';
import { SceneContext, type Viewport } from './context.ts';
import { Progress, streamsView, type StreamsView } from './streams-view.ts';
import { stateOf, structureViews, type StructureView } from './structure-views.ts';
import { treeView, type TreeView } from './tree-view.ts';

const MOST_FRAMES = 8;
const MOST_IN_FOCUS = 8;

export interface FrameView {
  readonly line: string;
  /** Such as getNext(a). */
  readonly title: readonly Word[];
  readonly variables: readonly { readonly name: string; readonly value: readonly Word[] }[];
}

/** All that is on the screen at one step, as plain data whose size does not depend on the document's. */
export interface Scene {
  readonly step: number;
  readonly narration: readonly Word[];
  /** The innermost calls, outermost first. The last one is on the current line. */
  readonly frames: readonly FrameView[];
  readonly depth: number;
  /** The variables of the current call that hold query nodes. */
  readonly badges: readonly { readonly q: number; readonly name: string }[];
  readonly cues: readonly Cue[];
  readonly structures: readonly StructureView[];
  /** Whether some structures come and go in the course of the run. */
  readonly hasIllustrations: boolean;
  readonly streams: StreamsView;
  readonly tree: TreeView;
  readonly counters: Counters;
  /** How many elements the answer is made of: the least that a run could keep. */
  readonly answerSize: number | null;
}

function frameView({ doc }: Problem, { line, variables }: Frame): FrameView {
  const { name, parameters = {}, variables: locals = {} } = line.procedure;
  const known = (names: Readonly<Record<string, string>>): string[] =>
    Object.keys(names).filter((key) => key in variables);
  const given = known(parameters).map((key) => variables[key]);
  const names = { ...parameters, ...locals };
  return {
    line: line.id,
    title: toWords(doc, given.length > 0 ? say`${name}(${series(given, ', ')})` : name),
    variables: known(names).map((key) => ({
      name: names[key],
      value: toWords(doc, variables[key] ?? 'none'),
    })),
  };
}

/** Of several variables that hold one node, it wears those that the step is about, or else the last. */
function badgesOf(frame: Frame | null, moment: Moment | null): Scene['badges'] {
  const { parameters, variables } = frame?.line.procedure ?? {};
  const all = Object.entries({ ...parameters, ...variables }).flatMap(([key, name]) => {
    const value = frame?.variables[key] ?? null;
    return isQueryNode(value) ? [{ q: value.id, name, isOfStep: key in (moment?.args ?? {}) }] : [];
  });
  return all
    .filter((badge) => {
      const rivals = all.filter(({ q }) => q === badge.q);
      return rivals.some(({ isOfStep }) => isOfStep) ? badge.isOfStep : badge === rivals.at(-1);
    })
    .map(({ q, name }) => ({ q, name }));
}

function focusOf(moment: Moment | null): Element[] {
  const values = Object.values(moment?.args ?? {}).map((value) =>
    Array.isArray(value) ? value.slice(0, MOST_IN_FOCUS) : value,
  );
  return elementsIn(values).slice(0, MOST_IN_FOCUS);
}

/** Stands in for a run where the algorithm refuses the query: the document and streams are still worth seeing. */
export const NO_RUN: RunState = {
  step: 0,
  moment: null,
  frame: null,
  structures: [],
  counters: zeroCounters(),
};

export function sceneOf(
  answer: Answer,
  { problem, declarations }: Pick<Recording, 'problem' | 'declarations'>,
  state: RunState,
  viewport: Viewport,
): Scene {
  const { step, moment, frame, counters } = state;
  const context = new SceneContext(answer, viewport, focusOf(moment), problem);
  const structures = structureViews(context, declarations, state);
  const cursors = problem.query.nodes.map(({ id }) => {
    const cursor = declarations.find(({ kind, q }) => kind === 'cursor' && q === id);
    return cursor && stateOf<'cursor'>(state, cursor.id);
  });
  const transducer = declarations.find(({ kind }) => kind === 'transducer');
  const progress = new Progress(context, cursors, transducer !== undefined);
  const frames: FrameView[] = [];
  for (let each = frame; each && frames.length < MOST_FRAMES; each = each.caller)
    frames.unshift(frameView(problem, each));
  return {
    step,
    narration: moment ? narrationOf(problem, moment) : [],
    frames,
    depth: frame?.depth ?? 0,
    badges: badgesOf(frame, moment),
    cues: moment?.line.cues?.(moment.args) ?? [],
    structures,
    hasIllustrations: declarations.some(({ kind }) => kind === 'illustration'),
    streams: streamsView(context, progress),
    tree: treeView(context, progress, transducer && stateOf<'transducer'>(state, transducer.id)),
    counters,
    answerSize: answer.size,
  };
}
