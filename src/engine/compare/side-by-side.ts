import { firstIndex } from '../common/binary-search.ts';
import { stateOf } from '../scene/structure-views.ts';
import { actionOf, storedBy } from '../session/actions.ts';
import type { Run } from '../session/run.ts';
import { walk, type Task } from '../session/task.ts';
import { Element } from '../streams/element.ts';
import { say, toWords, type Word } from '../trace/phrase.ts';

/**
 * How far into the document a run has got: the first node still at a cursor, until the leaves have none.
 * A run that reads its streams in several passes has no such place.
 */
function frontierAt({ recording }: Run, step: number): number {
  if (!recording) return Infinity;
  const { query, streams } = recording.problem;
  const state = recording.stateAt(step);
  const heads = recording.declarations.flatMap(({ id, kind, q }) =>
    kind === 'cursor' && q !== null
      ? [{ q: query.nodes[q], node: streams[q].at(stateOf<'cursor'>(state, id).position) ?? Infinity }]
      : [],
  );
  const leaves = heads.filter(
    ({ q }) => q.role === 'required' && q.children.every(({ role }) => role === 'operand'),
  );
  return leaves.length > 0 && leaves.every(({ node }) => node === Infinity)
    ? Infinity
    : Math.min(...heads.map(({ node }) => node));
}

function hasPasses({ recording, algorithm }: Run): boolean {
  if (!recording) return false;
  if (algorithm.readsOutOfOrder) return true;
  const state = recording.stateAt(recording.length);
  return recording.declarations.some(
    ({ id, kind }) => kind === 'cursor' && stateOf<'cursor'>(state, id).pass.number > 1,
  );
}

/** The steps of a run that have this frontier, as [first, last]. If there are none, last is first - 1. */
function stepsAt(run: Run, frontier: number): readonly [number, number] {
  const firstStep = (passes: (reached: number) => boolean): number =>
    firstIndex(run.status.length + 1, (step) => passes(frontierAt(run, step)));
  return [firstStep((reached) => reached >= frontier), firstStep((reached) => reached > frontier) - 1];
}

/** The step of `follower` that is as far into the document as `leader` is at `step`, and as far through its work there. If either reads in passes, it is as far through its run. */
export function stepBeside(leader: Run, step: number, follower: Run): number {
  if (step === 0) return 0;
  if (leader.status.hasEnded && !leader.status.cutShort && step >= leader.status.length)
    return follower.status.length;
  if (hasPasses(leader) || hasPasses(follower))
    return Math.round((step / leader.status.length) * follower.status.length);
  const frontier = frontierAt(leader, step);
  const [from, to] = stepsAt(leader, frontier);
  const [first, last] = stepsAt(follower, frontier);
  if (last < first) return Math.max(last, 0);
  return first + Math.round(to === from ? 0 : ((step - from) / (to - from)) * (last - first));
}

export interface Difference {
  /** For each run, the step at which it decides. */
  readonly steps: readonly [number, number];
  readonly words: readonly Word[];
}

/** By query node: the elements that a run keeps, with the step. That is in its storage if it has one, or else on its stacks. */
function* keptBy(run: Run): Task<Map<number, number>[]> {
  const declarations = run.recording?.declarations ?? [];
  const hasStorage = declarations.some(
    ({ kind, q }) => (kind === 'store' && q !== null) || kind === 'match-sets',
  );
  const kinds = hasStorage ? ['store', 'match-sets'] : ['stack', 'forest'];
  const kept = run.answer.problem.streams.map(() => new Map<number, number>());
  yield* walk(run, 0, 1, ({ events }, step) => {
    for (const event of events) {
      const element = storedBy(event, declarations);
      const { kind, q } = declarations[event.structure];
      if (!element || !kinds.includes(kind)) continue;
      const own = kept[q ?? element.stream];
      if (!own.has(element.node)) own.set(element.node, step);
    }
  });
  return kept;
}

/** The first element in the document that one run keeps and the other does not; null if they keep the same. */
export function* firstDifference(runs: readonly Run[]): Task<Difference | null> {
  const { doc, query } = runs[0].answer.problem;
  const kept = [yield* keptBy(runs[0]), yield* keptBy(runs[1])];
  let first: { keeper: number; element: Element; step: number } | undefined;
  for (const keeper of [0, 1]) {
    kept[keeper].forEach((own, q) => {
      for (const [node, step] of own) {
        if (node < (first?.element.node ?? Infinity) && !kept[1 - keeper][q].has(node))
          first = { keeper, element: Element.of(doc, q, node), step };
      }
    });
  }
  if (!first) return null;
  const { keeper, element, step } = first;
  const other = runs[1 - keeper];
  const declarations = other.recording?.declarations ?? [];
  const refusal = yield* walk(other, 0, 1, (moment) =>
    ['skipped', 'rejected'].includes(actionOf(moment, declarations, element.node) ?? ''),
  );
  const otherStep = refusal ?? stepBeside(runs[keeper], step, other);
  const [names, sides] = [runs.map((run) => run.outline.name), ['the left one', 'the right one']];
  const [yes, no] = [keeper, 1 - keeper].map((index) => (names[0] === names[1] ? sides : names)[index]);
  return {
    steps: keeper === 0 ? [step, otherStep] : [otherStep, step],
    words: toWords(
      doc,
      say`They first differ on ${element}: ${yes} keeps it as ${query.nodes[element.stream]}, and ${no} does not.`,
    ),
  };
}
