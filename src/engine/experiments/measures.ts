import type { Answer } from '../answer/answer.ts';
import { launch } from '../run/launch.ts';
import { algorithmFor } from '../run/run.ts';
import type { Choice } from '../session/session.ts';
import { BATCH, type Task } from '../session/task.ts';
import type { Figures } from './verdict.ts';

/** The first run builds the indexes. The time is the least of the runs after it, which go on until they have taken this long. */
const TIMED_MS = 250;
const MOST_RUNS = 30;

/** One contender on one document. The clock runs only while it does, and the engine has none of its own. */
export function* figuresOf(
  answer: Answer,
  { algorithm: id, options }: Choice,
  now: () => number,
): Task<Figures> {
  const { query } = answer.problem;
  const algorithm = algorithmFor(query, id);
  for (const q of query.nodes) answer.useful(q);
  for (let [run, least, total] = [0, Infinity, 0]; ; run++) {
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
    if (run > 0) [least, total] = [Math.min(least, ms), total + ms];
    yield;
    if (total < TIMED_MS && run < MOST_RUNS) continue;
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
