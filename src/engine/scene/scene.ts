import type { Answer } from '../answer/answer.ts';
import type { Recording } from '../recording/recording.ts';
import type { Frame, RunState } from '../recording/state.ts';
import type { Cue } from '../steps/cues.ts';
import { Moment } from '../steps/moment.ts';
import { narrationOf } from '../steps/step.ts';
import type { Element } from '../streams/element.ts';
import type { Problem } from '../streams/streams.ts';
import { zeroCounters, type Counters } from '../trace/counters.ts';
import type { Declaration } from '../trace/declaration.ts';
import { say, series, toWords, type Word } from '../trace/phrase.ts';
import { elementsIn, isQueryNode } from '../trace/value.ts';
import { callsView, type CallsView } from './calls-view.ts';
import { SceneContext, type Viewport } from './context.ts';
import { candidateView, type CandidateView } from './forest-view.ts';
import { withoutLeftovers } from './leftovers.ts';
import { mergeView, type MergeView } from './merge-view.ts';
import type { RunProfile } from './profile.ts';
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
  /** Null if no procedure recurses over the twig. */
  readonly calls: CallsView | null;
  readonly candidate: CandidateView | null;
  readonly merge: MergeView | null;
  readonly cues: readonly Cue[];
  readonly structures: readonly StructureView[];
  /** Whether some structures come and go in the course of the run. */
  readonly hasIllustrations: boolean;
  readonly streams: StreamsView;
  readonly tree: TreeView;
  readonly counters: Counters;
  readonly showsHindsight: boolean;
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

/** What has become of the streams' elements. The structures' views must be made first, since they say what is held. */
export function progressOf(
  context: SceneContext,
  declarations: readonly Declaration[],
  state: RunState,
): Progress {
  const cursors = context.streams.map((_, id) => {
    const cursor = declarations.find(({ kind, q }) => kind === 'cursor' && q === id);
    return cursor && stateOf<'cursor'>(state, cursor.id);
  });
  return new Progress(
    context,
    cursors,
    declarations.some(({ kind }) => kind === 'transducer'),
  );
}

/** A step tells of wasted work by its value `wasted`. */
export function withoutHindsight(moment: Moment): Moment {
  return moment.args.wasted === true ? new Moment(moment.line, { ...moment.args, wasted: false }) : moment;
}

export function sceneOf(
  answer: Answer,
  recording: Recording | undefined,
  state: RunState,
  viewport: Viewport,
  profile: RunProfile,
): Scene {
  const { problem, declarations } = recording ?? { problem: answer.problem, declarations: [] };
  const { step, moment, frame, counters } = state;
  const { showsHindsight } = viewport;
  const context = new SceneContext(answer, viewport, focusOf(moment), problem);
  const current = recording ? withoutLeftovers(recording, state) : state;
  const structures = structureViews(context, declarations, current, profile.peaks);
  const merge = mergeView(structures, frame);
  // What is left on the stacks plays no part in a merge, and is not drawn.
  if (merge) context.held.length = 0;
  const transducer = declarations.find(({ kind }) => kind === 'transducer');
  const progress = progressOf(context, declarations, state);
  let tree: TreeView | undefined;
  const frames: FrameView[] = [];
  for (let each = frame; each && frames.length < MOST_FRAMES; each = each.caller)
    frames.unshift(frameView(problem, each));
  return {
    step,
    narration: moment ? narrationOf(problem, showsHindsight ? moment : withoutHindsight(moment)) : [],
    frames,
    depth: frame?.depth ?? 0,
    badges: badgesOf(frame, moment),
    calls:
      recording && profile.recursive.length > 0
        ? callsView(context, progress, recording, state, profile)
        : null,
    candidate:
      recording && declarations.some(({ kind }) => kind === 'forest')
        ? candidateView(context, recording, state)
        : null,
    merge,
    cues: moment?.line.cues?.(moment.args) ?? [],
    structures,
    hasIllustrations: declarations.some(({ kind }) => kind === 'illustration'),
    streams: streamsView(context, progress),
    // Most scenes that are only measured need no tree. Sending a scene to the page makes it.
    get tree() {
      return (tree ??= treeView(
        context,
        progress,
        transducer && stateOf<'transducer'>(state, transducer.id),
      ));
    },
    counters,
    showsHindsight,
    answerSize: showsHindsight ? answer.size : null,
  };
}
