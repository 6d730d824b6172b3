import type { Moment } from '../steps/moment.ts';
import type { Run } from './run.ts';

/** Work that may take long. It yields now and then, so that whoever drives it can pause or abandon it. */
export type Task<Outcome> = Generator<undefined, Outcome, undefined>;

export const BATCH = 2000;

export function finish<Outcome>(task: Task<Outcome>): Outcome {
  for (;;) {
    const next = task.next();
    if (next.done) return next.value;
  }
}

/** Visits the steps after `from`, or before it, recording more as needed. Returns the first for which `visit` is true. */
export function* walk(
  run: Run,
  from: number,
  direction: 1 | -1,
  visit: (moment: Moment, step: number) => unknown,
): Task<number | null> {
  const { recording } = run;
  let reached = from;
  while (recording) {
    const until = recording.length;
    for (const [step, moment] of recording.scan(reached, direction)) {
      // More may have been recorded while this task was paused; the next round takes it.
      if (step > until) break;
      if (visit(moment, step)) return step;
      if (step % BATCH === 0) yield;
    }
    if (direction < 0 || (recording.hasEnded && until === recording.length)) break;
    reached = Math.max(from, until);
    run.record(BATCH);
    yield;
  }
  return null;
}
