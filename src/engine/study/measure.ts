import type { Algorithm } from '../algorithms/algorithm.ts';
import { accepting } from '../algorithms/registry.ts';
import type { Answer } from '../answer/answer.ts';
import { LimitError } from '../errors.ts';
import { launch } from '../launch.ts';
import { statsOf, type Stats } from '../run.ts';
import type { Options } from '../trace/listing.ts';
import { BATCH, type Task } from './task.ts';

export interface Measures {
  readonly algorithm: string;
  readonly name: string;
  readonly count: bigint;
  /** `wastedStores` counts the entries stored for a query node whose element is in no match, and such rows of a plan of joins. */
  readonly stats: Stats & { readonly wastedStores: number };
  /** Why the run ended early, if it did. The figures are then those so far. */
  readonly cutShort?: string;
}

/** Runs an algorithm to its end for its counters, listing no rows. */
export function* measure(answer: Answer, algorithm: Algorithm, options?: Options): Task<Measures> {
  const { execution, matches } = launch(answer, algorithm, options, 0);
  const { trace } = execution;
  let steps = 0;
  let wastedStores = 0;
  let cutShort: string | undefined;
  try {
    for (let moment = execution.next(); moment; moment = execution.next()) {
      for (const event of moment.events) {
        if (
          event.type === 'table.append' &&
          event.wasted &&
          trace.structures[event.structure].declaration.symbol !== 'paths'
        )
          wastedStores += 1;
        if (event.type !== 'stack.push' && event.type !== 'forest.push' && event.type !== 'list.append')
          continue;
        if (
          trace.structures[event.structure].declaration.q !== null &&
          !trace.hindsight.isUseful(event.element)
        )
          wastedStores += 1;
      }
      if (++steps % BATCH === 0) yield;
    }
  } catch (error) {
    if (!(error instanceof LimitError)) throw error;
    cutShort = error.message;
  }
  const { id, name } = algorithm;
  return {
    algorithm: id,
    name,
    count: matches.reduce((sum, each) => sum + BigInt(each.count), 0n),
    stats: { ...statsOf(trace), wastedStores },
    cutShort,
  };
}

/** Every algorithm that accepts the query, each in its default variant. */
export function* measureAll(answer: Answer): Task<Measures[]> {
  const all: Measures[] = [];
  for (const algorithm of accepting(answer.problem.query)) all.push(yield* measure(answer, algorithm));
  return all;
}
