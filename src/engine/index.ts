import { ALGORITHMS } from './algorithms/registry.ts';
import type { Feature } from './query/query.ts';

export type { XmlDocument } from './document/document.ts';
export { loadDocument, type LoadOptions } from './document/load.ts';
export {
  DocumentError,
  InputError,
  LimitError,
  QueryError,
  UnsupportedQueryError,
  UsageError,
} from './common/errors.ts';
export { parseQuery } from './languages/parse.ts';
export type { ParseOptions } from './query/parse.ts';
export type { Feature, Query, Returns } from './query/query.ts';
export type { Cell } from './streams/rows.ts';
export type { Result, Stats } from './run/result.ts';
export { run, steps, type RunOptions } from './run/run.ts';
export type { Step, StepEvent } from './steps/step.ts';

export interface AlgorithmInfo {
  readonly id: string;
  readonly name: string;
  readonly family: string;
  readonly summary: string;
  readonly paper: string;
  readonly accepts: Feature[];
  /** Whether it refuses to return any node but the root. */
  readonly findsRootOnly: boolean;
  /** The values of each option, its default first. */
  readonly options: Record<string, string[]>;
}

export const algorithms: readonly AlgorithmInfo[] = ALGORITHMS.map(
  ({ id, name, family, summary, paper, accepts, findsRootOnly = false, options }) => ({
    id,
    name,
    family,
    summary,
    paper,
    accepts: [...accepts],
    findsRootOnly,
    options: Object.fromEntries(
      Object.entries(options).map(([key, { values }]) => [key, Object.keys(values)]),
    ),
  }),
);
