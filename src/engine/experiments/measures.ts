import type { Answer } from '../answer/answer.ts';
import { launch } from '../launch.ts';
import { algorithmFor } from '../run.ts';
import type { Choice } from '../session/session.ts';
import { BATCH, type Task } from '../study/task.ts';
import type { Figures } from './verdict.ts';

/** After one run that builds the indexes, the time is the least of this many. A run of over a second is not repeated. */
const TIMED_RUNS = 3;
const LONG_MS = 1000;

/** One contender on one document. The clock runs only while it does, and the engine has none of its own. */
export function* figuresOf(
  answer: Answer,
  { algorithm: id, options }: Choice,
  now: () => number,
): Task<Figures> {
  const { query } = answer.problem;
  const algorithm = algorithmFor(query, id);
  for (const q of query.nodes) answer.useful(q);
  for (let [run, least] = [0, Infinity]; ; run++) {
    let since = now();
    let [ms, steps, calls] = [0, 0, 0];
    const { execution, matches, output } = launch(answer, algorithm, options, 0);
    for (let moment = execution.next(); moment; moment = execution.next()) {
      if (moment.entered && moment.line.procedure.name === 'getNext') calls += 1;
      if (++steps % BATCH > 0) continue;
      ms += now() - since;
      yield;
      since = now();
    }
    ms += now() - since;
    if (run > 0) least = Math.min(least, ms);
    yield;
    if (run < TIMED_RUNS && !(run > 0 && ms > LONG_MS)) continue;
    const { elementsRead, stored, peakStored, kept, pathSolutions, wastedPaths, pagesRead } =
      execution.trace.counters;
    const rows = matches.reduce((sum, { count }) => sum + Number(count), output?.count ?? 0);
    return {
      ms: least,
      elementsRead,
      stored,
      peakStored,
      kept,
      pathSolutions,
      wastedPaths,
      pagesRead,
      calls,
      steps,
      rows,
    };
  }
}
