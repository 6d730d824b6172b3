import { accepting, refusalOf } from '../algorithms/acceptance.ts';
import type { Algorithm } from '../algorithms/algorithm.ts';
import { algorithmById, ALGORITHMS } from '../algorithms/registry.ts';
import { UnsupportedQueryError, UsageError } from '../common/errors.ts';
import type { XmlDocument } from '../document/document.ts';
import type { Query } from '../query/query.ts';
import type { Options } from '../steps/line.ts';
import { StepIterator } from '../steps/step-iterator.ts';
import type { Step } from '../steps/step.ts';
import { DEFAULT_LIMIT, launch } from './launch.ts';
import { answerOf, directResult, finishedResult, type Result } from './result.ts';

export interface RunOptions {
  /** Without one, the direct evaluator answers. */
  readonly algorithm?: string;
  readonly options?: Options;
  /** How many rows to list: 1,000,000 by default, 0 to count only. */
  readonly limit?: number;
}

/** Throws `UnsupportedQueryError` if the algorithm refuses the query. */
export function algorithmFor(query: Query, id: string): Algorithm {
  const algorithm = algorithmById(id);
  const refusal = refusalOf(algorithm, query);
  if (!refusal) return algorithm;
  throw new UnsupportedQueryError(
    refusal,
    accepting(ALGORITHMS, query).map((each) => each.id),
  );
}

function checkedLimit(limit = DEFAULT_LIMIT): number {
  if (limit === Infinity || (Number.isInteger(limit) && limit >= 0)) return limit;
  throw new UsageError(`The limit is a whole number of rows, 0 or more, not ${limit}.`);
}

/** Answers the query. Throws `UnsupportedQueryError` if the algorithm refuses it. */
export function run(doc: XmlDocument, query: Query, { algorithm, options, limit }: RunOptions = {}): Result {
  const answer = answerOf(doc, query);
  if (algorithm === undefined) {
    if (Object.keys(options ?? {}).length > 0)
      throw new UsageError('Options belong to an algorithm: name one.');
    return directResult(answer, checkedLimit(limit));
  }
  const launched = launch(answer, algorithmFor(query, algorithm), options, checkedLimit(limit));
  while (launched.execution.next());
  return finishedResult(answer, launched);
}

/** The run, one step at a time; the generator's return value is the result. A refusal is thrown at once. */
export function steps(
  doc: XmlDocument,
  query: Query,
  { algorithm, options, limit }: RunOptions & { readonly algorithm: string },
): Generator<Step, Result, void> {
  const answer = answerOf(doc, query);
  const launched = launch(answer, algorithmFor(query, algorithm), options, checkedLimit(limit));
  const iterator: Iterator<Step, Result> = new StepIterator(launched.execution, () =>
    finishedResult(answer, launched),
  );
  return iterator as Generator<Step, Result, void>;
}
