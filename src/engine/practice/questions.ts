import { subtree } from '../query/query.ts';
import type { RunState } from '../recording/state.ts';
import { stateOf } from '../scene/structure-views.ts';
import type { Run } from '../session/run.ts';
import { walk, type Task } from '../session/task.ts';
import type { Decision, Topic } from '../steps/decisions.ts';
import type { Procedure } from '../steps/line.ts';
import { narrationOf } from '../steps/step.ts';
import { Element } from '../streams/element.ts';
import { toWords, type Word } from '../trace/phrase.ts';

const MOST_QUESTIONS = 20;
const ENTRIES_PER_STACK = 3;

export interface Option {
  readonly id: string;
  readonly words: readonly Word[];
  /** What to point at to choose it: an element, or else a query node. */
  readonly node?: number;
  readonly q?: number;
}

export interface Question {
  readonly topic: Topic;
  /** The step at which it is asked, and the step that shows the answer. */
  readonly askAt: number;
  readonly showAt: number;
  readonly prompt: readonly Word[];
  readonly options: readonly Option[];
  readonly answer: string;
  readonly why: readonly Word[];
}

function idOf(answer: Decision['answer']): string {
  if (answer === null || typeof answer === 'string') return answer ?? 'nothing';
  return answer instanceof Element ? `element ${answer.node}` : `query node ${answer.id}`;
}

function optionsOf(
  { answer: { problem }, recording }: Run,
  { choices, answer: right }: Decision,
  state: RunState,
): Option[] {
  const stacks = recording?.declarations.filter(({ kind }) => kind === 'stack') ?? [];
  const entries = stacks.flatMap(({ id }) =>
    stateOf<'stack'>(state, id).takeLast(ENTRIES_PER_STACK).toArray().reverse(),
  );
  // The twigs of a FLWOR or PATTERN query are matched one at a time.
  const { nodes: all, parts, program } = problem.query;
  const twigs = program ? parts.map(({ root }) => subtree(root)) : [];
  const nodes = twigs.find((twig) => twig.some((q) => idOf(q) === idOf(right))) ?? all;
  const answers =
    choices === 'query-nodes'
      ? nodes
      : choices === 'stack-entries'
        ? [...entries.map(({ element }) => element), null]
        : choices;
  const options = answers.map((answer) => {
    const words = toWords(problem.doc, answer ?? 'nothing');
    return { id: idOf(answer), words, node: words[0].node, q: words[0].q };
  });
  return options.filter(({ id }, index) => options.findIndex((other) => other.id === id) === index);
}

/** The next decisions after step `from`, as questions. The run itself is the answer key. A call's outcome is not asked about if a choice within the call was. */
export function* questionsOf(run: Run, from: number, topics: readonly Topic[]): Task<Question[]> {
  const { recording } = run;
  const { problem } = run.answer;
  const questions: Question[] = [];
  /** At each depth of the call stack, the latest step and its procedure. */
  const frames: { step: number; procedure: Procedure }[] = [];
  let lastWhy: readonly Word[] = [];
  yield* walk(run, Math.max(from - 1, 0), 1, (moment, step) => {
    const { procedure } = moment.line;
    frames[moment.depth] = { step, procedure };
    const caller = moment.depth > 0 ? frames.at(moment.depth - 1) : undefined;
    for (const decision of moment.line.decides?.(moment.args) ?? []) {
      const { topic, endsCall, why, answer } = decision;
      if (why !== 'relayed') lastWhy = why ? toWords(problem.doc, why) : narrationOf(problem, moment);
      const askAt = endsCall ? (caller?.step ?? -1) : step - 1;
      if (
        !recording ||
        !topics.includes(topic) ||
        askAt < (questions.at(-1)?.showAt ?? from) ||
        (endsCall && caller?.procedure === procedure)
      )
        continue;
      const options = optionsOf(run, decision, recording.stateAt(askAt));
      if (options.length < 2) continue;
      const prompt = toWords(problem.doc, decision.question);
      questions.push({
        topic,
        askAt,
        showAt: answer === null ? askAt : step,
        prompt,
        options,
        answer: idOf(answer),
        why: lastWhy,
      });
    }
    return questions.length >= MOST_QUESTIONS;
  });
  return questions.slice(0, MOST_QUESTIONS);
}
