import fc from 'fast-check';
import { algorithms } from '../../src/engine/index.ts';
import { algorithmById } from '../../src/engine/algorithms/registry.ts';
import { initialState, Replay } from '../../src/engine/recording/state.ts';
import { launch } from '../../src/engine/run/launch.ts';
import { answerOf } from '../../src/engine/run/result.ts';
import { casesFor, SEED } from './generate.ts';
import { inputsOf, variantsOf } from './runs.ts';

/** An algorithm's examples, and seeded cases in its variants: `count` of them, and more for each value of an option. */
export function inputsFor(id, count) {
  const info = algorithms.find((each) => each.id === id);
  const values = Object.values(info.options).reduce((sum, { length }) => sum + length - 1, 0);
  const numRuns = Math.ceil(count * (1 + values / 4));
  return [
    ...algorithmById(id).examples,
    ...fc.sample(casesFor(info, variantsOf(info)), { seed: SEED, numRuns }),
  ];
}

/** Calls `visit(state, run)` after each of the first `most` steps, while the live structures are as it left them. */
export function replay(input, id, visit, most = input.id ? Infinity : 400) {
  const answer = answerOf(...inputsOf(input));
  const { execution } = launch(answer, algorithmById(id), input.options);
  const { problem, structures, counters } = execution.trace;
  const declarations = structures.map(({ declaration }) => declaration);
  const replayed = new Replay(declarations, initialState(declarations, problem, counters));
  for (let moment = execution.next(); moment && replayed.step < most; moment = execution.next()) {
    replayed.apply(moment);
    visit(replayed.state, { answer, problem, declarations, structures });
  }
}

/** Gathers what breaks a law: for each line and kind of fault, how often, and the first case. */
export class Faults {
  found = new Map();

  add(input, { step, moment }, fault, details) {
    const key = `${moment.line.id}: ${fault}`;
    const where = input.id ?? `${input.text} on ${input.xml} with ${JSON.stringify(input.options)}`;
    const { count = 0, first = `${details} (step ${step} of ${where})` } = this.found.get(key) ?? {};
    this.found.set(key, { count: count + 1, first });
  }

  get list() {
    return [...this.found].map(([key, { count, first }]) => `${count}× ${key}: ${first}`);
  }
}
