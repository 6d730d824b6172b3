import type { Recording } from '../recording/recording.ts';
import type { Moment } from '../steps/moment.ts';
import type { Run } from './run.ts';

/** The debugger's ways to move. */
export type Move = 'forward' | 'back' | 'over' | 'out' | 'next round' | 'last round';

const BATCH = 20_000;

/** The first step after `from` that is at most `depth` deep and passes; past the end if there is none. */
function next(
  run: Run,
  recording: Recording,
  from: number,
  depth: number,
  passes: (moment: Moment) => boolean,
): number {
  for (let searched = from; ; run.record(BATCH)) {
    for (const [step, moment] of recording.scan(searched, 1, depth)) if (passes(moment)) return step;
    searched = recording.length;
    if (recording.hasEnded) return searched + 1;
  }
}

/** The depth of the outermost call at `step` whose procedure is folded. */
function foldedDepth(recording: Recording, step: number, folded: readonly string[]): number | undefined {
  let depth: number | undefined;
  for (let frame = recording.stateAt(step).frame; frame?.caller; frame = frame.caller) {
    if (folded.includes(frame.line.procedure.name)) depth = frame.depth;
  }
  return depth;
}

/** Where a move from `step` leads. A call of a folded procedure counts as one step, which is its last. */
export function destination(run: Run, step: number, move: Move, folded: readonly string[]): number {
  const { recording } = run;
  if (!recording) return 0;
  const from = run.reach(step);
  const { rounds } = recording;
  // A move by rounds lands where one ends, so that its row of the trace table is whole.
  if (move === 'last round') return from === 0 ? 0 : rounds.startOf(rounds.roundAt(from)) - 1;
  if (move === 'next round') {
    const round = rounds.roundAt(run.reach(from + 1));
    while (rounds.count === round && !recording.hasEnded) run.record(BATCH);
    return rounds.endOf(round);
  }
  const { moment } = recording.stateAt(from);
  if (move === 'back') {
    const depth = foldedDepth(recording, from, folded);
    if (depth === undefined || (moment?.depth === depth && moment.entered)) return Math.max(from - 1, 0);
    for (const [earlier, { entered }] of recording.scan(from, -1, depth)) if (entered) return earlier - 1;
    return 0;
  }
  const deepest = { forward: Infinity, over: moment?.depth ?? 0, out: (moment?.depth ?? 0) - 1 }[move];
  const landing = Math.min(
    next(run, recording, from, deepest, () => true),
    recording.length,
  );
  const depth = foldedDepth(recording, landing, folded);
  if (depth === undefined) return landing;
  return next(run, recording, landing, depth, (each) => each.depth < depth || each.entered) - 1;
}
