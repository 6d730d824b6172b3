import { algorithmById } from './algorithms/registry.ts';
import { PathTable } from './algorithms/shared/path-solutions.ts';
import { Answer } from './answer/answer.ts';
import { explainEmpty } from './answer/explain-empty.ts';
import type { Count } from './count.ts';
import { XmlDocument } from './document/document.ts';
import { UsageError } from './errors.ts';
import { DEFAULT_LIMIT, launch, type Launch } from './launch.ts';
import type { Part, Query } from './query/query.ts';
import { toCell, type Cell } from './rows.ts';
import { problemOf } from './streams/streams.ts';
import type { Options } from './trace/listing.ts';
import { Step } from './trace/step.ts';
import type { Trace } from './trace/trace.ts';

export interface Stats {
  readonly elementsRead: number;
  /** Entries pushed or kept, and the most held at once. */
  readonly stored: number;
  readonly peakStored: number;
  /** Only for algorithms that output paths. */
  readonly pathSolutions?: number;
  readonly wastedPaths?: number;
}

export interface Result {
  readonly columns: string[];
  readonly count: bigint;
  /** Distinct, and in document order, column by column. */
  readonly rows: Cell[][];
  /** Whether `rows` stops short of `count`. */
  readonly truncated: boolean;
  readonly stats: Stats;
  readonly notices: string[];
  /** With several queries, one for each. This result then has their total count and the counters, and no rows. */
  readonly results?: Result[];
}

export interface RunOptions {
  /** Without one, the direct evaluator answers. */
  readonly algorithm?: string;
  readonly options?: Options;
  /** How many rows to list: 1,000,000 by default, 0 to count only. */
  readonly limit?: number;
}

export function answerOf(doc: XmlDocument, query: Query): Answer {
  if (!(doc instanceof XmlDocument)) throw new UsageError('The document must come from loadDocument.');
  if (!Array.isArray(query?.nodes)) throw new UsageError('The query must come from parseQuery.');
  return new Answer(problemOf(doc, query));
}

function whyEmpty(answer: Answer, { root }: Part): string[] {
  return answer.satisfying[root.id].length === 0 ? [explainEmpty(answer, root)] : [];
}

export function noticesOf(answer: Answer): string[] {
  const { doc, query } = answer.problem;
  const empties = query.parts.flatMap((part, index) =>
    whyEmpty(answer, part).map((why) => (query.parts.length > 1 ? `Query ${index + 1}: ${why}` : why)),
  );
  return [...doc.notices, ...query.notices, ...empties];
}

export function statsOf({ counters, structures }: Trace): Stats {
  const { elementsRead, stored, peakStored, pathSolutions, wastedPaths } = counters;
  const outputsPaths = structures.some((structure) => structure instanceof PathTable);
  return { elementsRead, stored, peakStored, ...(outputsPaths && { pathSolutions, wastedPaths }) };
}

/** `listOf` gives the count and the first rows of each part. */
function resultOf(
  answer: Answer,
  stats: Stats,
  listOf: (part: Part, index: number) => readonly [Count, Cell[][]],
): Result {
  const results = answer.problem.query.parts.map((part, index): Result => {
    const [count, rows] = listOf(part, index);
    const columns = part.columns.map((q) => q.label);
    return {
      columns,
      count: BigInt(count),
      rows,
      truncated: rows.length < count,
      stats,
      notices: whyEmpty(answer, part),
    };
  });
  const notices = noticesOf(answer);
  if (results.length === 1) return { ...results[0], notices };
  const count = results.reduce((sum, each) => sum + each.count, 0n);
  return {
    columns: [],
    count,
    rows: [],
    truncated: results.some((each) => each.truncated),
    stats,
    notices,
    results,
  };
}

function directRows(answer: Answer, part: Part, limit: number): Cell[][] {
  const { doc } = answer.problem;
  const rows: Cell[][] = [];
  const column = answer.singleColumn(part);
  if (column) {
    const { ordinal } = doc.table;
    const areElements = part.columns[0].test.kind === 'element';
    for (let index = 0; index < column.length && index < limit; index++) {
      rows.push([areElements ? ordinal[column[index]] : doc.cell(column[index])]);
    }
  } else if (limit > 0) {
    for (const row of answer.rows(part)) if (rows.push(row.map((slot) => toCell(doc, slot))) >= limit) break;
  }
  return rows;
}

function directResult(answer: Answer, limit: number): Result {
  const total = (sets: readonly Int32Array[]): number => sets.reduce((sum, nodes) => sum + nodes.length, 0);
  const stored = total(answer.satisfying);
  const stats = { elementsRead: total(answer.problem.streams), stored, peakStored: stored };
  return resultOf(answer, stats, (part) => [answer.countOf(part), directRows(answer, part, limit)]);
}

function finishedResult(answer: Answer, { execution, matches }: Launch): Result {
  return resultOf(answer, statsOf(execution.trace), (_, index) => [
    matches[index].count,
    Array.from(matches[index].rows(), (row) => row.map((slot) => toCell(answer.problem.doc, slot))),
  ]);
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
  const launched = launch(answer, algorithmById(algorithm), options, checkedLimit(limit));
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
  const launched = launch(answer, algorithmById(algorithm), options, checkedLimit(limit));
  const { execution } = launched;
  return (function* () {
    for (let moment = execution.next(); moment; moment = execution.next())
      yield new Step(moment, execution.trace);
    return finishedResult(answer, launched);
  })();
}
