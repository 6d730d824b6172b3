import type { Part } from '../../query/query.ts';
import type { Steps } from '../../steps/moment.ts';
import type { Trace } from '../../trace/trace.ts';
import type { Matches } from '../shared/matches.ts';
import { PathMerger } from '../shared/merge.ts';
import type { Filter, SubRuns } from '../shared/sub-runs.ts';

export interface QueryRun {
  readonly matches: Matches;
  run(): Steps;
}

/** TwigStack on one of several queries. */
export function twigStackRun(trace: Trace, bench: SubRuns, part: Part, filter?: Filter): QueryRun {
  const root = bench.withStructures(part);
  const merger = new PathMerger(trace, part);
  return { matches: merger.matches, run: () => bench.join(root, merger, filter) };
}
