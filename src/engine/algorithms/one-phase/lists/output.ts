import type { Count } from '../../../common/count.ts';
import { call, type Moment, type Steps } from '../../../steps/moment.ts';
import type { Trace } from '../../../trace/trace.ts';
import { enumerate, enumeratedMatches } from '../../shared/enumeration.ts';
import type { Matches } from '../../shared/matches.ts';
import type { Twig } from '../../shared/twig.ts';
import { wheelsOf, type Listed } from './intervals.ts';
import { enumeration } from './listing.ts';

interface LastLines {
  enumerate(args: Record<string, never>): Moment;
  done(args: { count: Count }): Moment;
}

/** A whole run: `fill` fills the lists, and the last two lines of its procedure read the matches off them. */
export function fillAndEnumerate(
  trace: Trace,
  root: Twig<Listed>,
  fill: Steps,
  at: LastLines,
  entries: 'verified' | 'unverified',
): { main: Steps; matches: Matches } {
  const wheels = wheelsOf(root, entries === 'verified');
  const matches = enumeratedMatches(trace, wheels);
  function* main(): Steps {
    yield* fill;
    yield at.enumerate({});
    yield* call(enumerate(wheels, enumeration.at, matches));
    yield at.done({ count: matches.count });
  }
  return { main: main(), matches };
}
