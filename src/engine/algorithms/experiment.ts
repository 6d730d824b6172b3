import type { Returns } from '../query/query.ts';
import type { Options } from '../steps/line.ts';

/** The generated documents that stand in for the papers' own. */
export type DatasetId = 'dblp' | 'xmark' | 'treebank' | 'random' | 'zipf';

export type Measure =
  | 'ms'
  | 'elementsRead'
  | 'stored'
  | 'peakStored'
  | 'kept'
  | 'pathSolutions'
  | 'wastedPaths'
  | 'pagesRead'
  | 'calls'
  | 'steps'
  | 'rows';

export interface Contender {
  readonly name: string;
  readonly algorithm: string;
  readonly options: Options;
  /** The paper's figure for it, if it has one. */
  readonly reported?: number;
}

/** A paper's headline comparison. It claims that the first contender has the least of `measure`. */
export interface Experiment {
  readonly id: string;
  readonly title: string;
  readonly paper: string;
  /** Where the paper's figures stand, what they were measured on, and in what. */
  readonly source: string;
  readonly unit: string;
  readonly measure: Measure;
  readonly contenders: readonly Contender[];
  readonly data: DatasetId;
  readonly query: string;
  /** A query of the same kind for any other data, over the tags A to D. */
  readonly shape: string;
  readonly returns?: Returns;
  /** How our comparison differs from the paper's. */
  readonly differs?: string;
}

export const contender = (
  name: string,
  algorithm: string,
  reported?: number,
  options: Options = {},
): Contender => ({
  name,
  algorithm,
  options,
  reported,
});

export const TWIG = '//A[B/D]/C';

export const RELATIVE = 'time, with the first as 1';

export const IN_MEMORY = 'The paper reads from disk, and here all is in memory.';

export const ROOT_ONLY = 'All return only the root here, but the first builds no match, and so does less.';
