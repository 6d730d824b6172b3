import { create } from 'zustand';
import type { Question } from '../../../engine/practice/questions.ts';
import type { Topic } from '../../../engine/steps/decisions.ts';
import type { Target } from '../../../figures/shapes.ts';
import { updateAddress } from '../../state/address.ts';
import { open } from '../../state/editing.ts';
import { goTo, isAtEnd, pause } from '../../state/playback.ts';
import { app, inform, setApp, useApp } from '../../state/store.ts';
import { attempt, sync, withProgress } from '../../state/sync.ts';
import { deselect, setUi } from '../../state/ui.ts';
import { workerSide } from '../../state/worker-side.ts';

const inWorker = workerSide<typeof import('./worker.ts')>('practice');

export const TOPICS: Readonly<Record<Topic, string>> = {
  next: 'which node is next',
  keep: 'kept or not',
  pop: 'what is popped',
};

export const ALL_TOPICS: readonly Topic[] = ['next', 'keep', 'pop'];

export interface Exercise {
  readonly questions: readonly Question[];
  /** The option chosen for each question so far. */
  readonly answers: readonly string[];
  /** The question on screen; one past the last is the score. */
  readonly index: number;
}

export interface PredictState {
  readonly exercise: Exercise | null;
  readonly topics: readonly Topic[];
  /** Of the generated document that is open, if one is. */
  readonly seed: number | undefined;
}

export const usePredict = create<PredictState>(() => ({
  exercise: null,
  topics: ALL_TOPICS,
  seed: undefined,
}));

/** The run cannot be moved past the step at which the open question is asked. */
function show(exercise: Exercise): void {
  const { questions, answers, index } = exercise;
  const question = questions.at(index);
  const step = !question ? undefined : index < answers.length ? question.showAt : question.askAt;
  usePredict.setState({ exercise });
  setApp({ barrier: step ?? Infinity });
  if (step !== undefined) goTo(step);
}

/** Asks about the decisions after `from`, or after the current step. */
export async function startPredicting(from?: number): Promise<void> {
  pause();
  deselect();
  await sync();
  const start = from ?? (isAtEnd() ? 0 : (app().shown?.scenes[0].step ?? 0));
  const questions =
    app().shown && (await withProgress(inWorker.questions(start, usePredict.getState().topics)));
  if (!questions) return;
  if (questions.length > 0) return show({ questions, answers: [], index: 0 });
  if (start > 0) return startPredicting(0);
  stopPredicting();
  usePredict.setState({ topics: ALL_TOPICS });
  inform('This run makes no decision of that kind to ask about.');
}

export function stopPredicting(): void {
  usePredict.setState({ exercise: null, seed: undefined });
  setApp({ barrier: Infinity });
}

export function togglePredicting(): void {
  if (usePredict.getState().exercise) stopPredicting();
  else attempt(startPredicting());
}

export function chooseOption(place: number): void {
  const { exercise } = usePredict.getState();
  const option = exercise?.questions.at(exercise.index)?.options[place];
  if (exercise && option && exercise.answers.length === exercise.index)
    show({ ...exercise, answers: [...exercise.answers, option.id] });
}

/** Goes on if the open question has been answered, and says whether it had. */
export function nextQuestion(): boolean {
  const { exercise } = usePredict.getState();
  if (!exercise || exercise.answers.length <= exercise.index) return false;
  show({ ...exercise, index: exercise.index + 1 });
  return true;
}

/** Says whether the click was meant for the exercise. An element also stands for the query node of its stream. */
export function answerByPointing(target: Target): boolean {
  const { exercise } = usePredict.getState();
  const question = exercise?.questions.at(exercise.index);
  if (!question || (target.type !== 'element' && target.type !== 'query-node')) return false;
  const isMeant = ({ q, node }: Question['options'][number]): boolean =>
    node === undefined
      ? q !== undefined && q === target.q
      : target.type === 'element' && node === target.node;
  chooseOption(question.options.findIndex(isMeant));
  return true;
}

export async function anotherExercise(): Promise<void> {
  const seed = (usePredict.getState().seed ?? 0) + 1;
  const xml = await inWorker.exercise(seed);
  usePredict.setState({ seed });
  open({ ...app().setup, source: { kind: 'text', xml } });
}

/** A new run brings new questions. */
export function startPredictMode(): void {
  usePredict.subscribe(({ exercise }, before) => {
    if (exercise?.questions === before.exercise?.questions) return;
    setUi({ isExercise: exercise !== null });
    updateAddress();
  });
  useApp.subscribe(({ shown }, before) => {
    if (shown?.outline !== before.shown?.outline && usePredict.getState().exercise)
      attempt(startPredicting(0));
  });
}
