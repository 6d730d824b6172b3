import type { Program } from '../query/query.ts';
import type { Entry } from '../streams/rows.ts';
import type { Problem } from '../streams/streams.ts';

/** What the parser of each language makes. A query cannot name this type, since it needs the document's streams. */
export interface RunnableProgram extends Program {
  /** The direct answer. */
  evaluate(problem: Problem): Entry[][];
}
