import type { Feature } from '../query/query.ts';
import type { NodeSet, Problem } from '../streams/streams.ts';
import type { Input, Options, Procedure } from '../trace/listing.ts';
import type { Steps } from '../trace/moment.ts';
import type { Trace } from '../trace/trace.ts';
import type { Matches } from './shared/matches.ts';

/** A variant of an algorithm. */
export interface Option {
  readonly label: string;
  /** Each value with what it means, the default first. */
  readonly values: Readonly<Record<string, string>>;
}

export interface Example extends Input {
  /** Links name it, so it never changes. */
  readonly id: string;
  readonly title: string;
  /** One sentence on what to watch. */
  readonly watch: string;
  /** The paper and place it comes from; none for our own. Say "rebuilt" if the document is not the printed one. */
  readonly source?: string;
}

export interface Algorithm {
  readonly id: string;
  readonly name: string;
  readonly family: string;
  /** Its idea, in a sentence. */
  readonly summary: string;
  /** Authors, title and section of what we followed. */
  readonly paper: string;
  /** Which parts were rebuilt from prose, if any. */
  readonly reconstruction?: string;
  readonly accepts: readonly Feature[];
  readonly options: Readonly<Record<string, Option>>;
  /** The main procedure first. */
  readonly listing: readonly Procedure[];
  readonly examples: readonly Example[];
  /** Streams of its own making, in place of those of the query nodes. Each must hold all that the usual one holds. */
  streams?(problem: Problem, options: Options): readonly NodeSet[];
  /** Makes every structure. Returns the main procedure, not yet begun, and the matches that it will fill for each part. */
  start(
    trace: Trace,
    options: Options,
  ): { readonly main: Steps; readonly matches: Matches | readonly Matches[] };
}
