import type { Algorithm } from './algorithms/algorithm.ts';
import { checkAccepts, withDefaults } from './algorithms/registry.ts';
import type { Matches } from './algorithms/shared/matches.ts';
import type { Answer } from './answer/answer.ts';
import { Execution } from './trace/execution.ts';
import type { Options } from './trace/listing.ts';
import { Trace } from './trace/trace.ts';

export const DEFAULT_LIMIT = 1_000_000;

/** An algorithm that stands before its first step. */
export interface Launch {
  readonly algorithm: Algorithm;
  /** With the defaults filled in. */
  readonly options: Options;
  readonly execution: Execution;
  readonly matches: Matches;
}

/** The algorithm gets the problem. The direct answer only tells the trace which work is wasted. */
export function launch(answer: Answer, algorithm: Algorithm, given?: Options, limit = DEFAULT_LIMIT): Launch {
  const { problem } = answer;
  const options = withDefaults(algorithm, given);
  checkAccepts(algorithm, problem.query);
  const trace = new Trace(problem, limit, ({ stream, node }) =>
    answer.isUseful(problem.query.nodes[stream], node),
  );
  const { main, matches } = algorithm.start(trace, options);
  return { algorithm, options, execution: new Execution(trace, main), matches };
}
