import type { Recording } from '../recording/recording.ts';
import { isInLoop } from '../recording/rounds.ts';
import type { Frame, RunState } from '../recording/state.ts';
import { stateOf } from './structure-views.ts';

/** A stretch of a run, up to `step`. */
export interface Stretch {
  readonly step: number;
  /** The entries held at its end. */
  readonly held: number;
  /** How many matches, and how many wasted paths, it has output. */
  readonly matches: number;
  readonly wasted: number;
  /** The procedure that does its work. */
  readonly phase: string;
}

const STRETCHES = 160;
/** Over stretches this long, the nearest checkpoint is as good as the step itself, and costs no replay. */
const LONG = 4096;

/** The main procedure, or one that it calls to do a whole part of the work. */
function phaseOf(top: Frame | null): string {
  let [main, callee] = [top, null as Frame | null];
  while (main?.caller) [main, callee] = [main.caller, main];
  if (!main) return '';
  return callee && (!isInLoop(main.line) || !callee.line.procedure.parameters)
    ? callee.line.procedure.name
    : isInLoop(main.line)
      ? main.line.procedure.name
      : '';
}

/** The whole of what is recorded, in a bounded number of stretches. */
export function shapeOf(recording: Recording): Stretch[] {
  const { length, declarations } = recording;
  const results = declarations.filter(
    ({ kind, symbol }) => kind === 'output' || (kind === 'table' && symbol.startsWith('matches')),
  );
  const matchesIn = (state: RunState): number =>
    results.reduce((sum, { id }) => sum + stateOf<'table' | 'output'>(state, id).length, 0);
  const count = Math.min(length, STRETCHES);
  const ends = Array.from({ length: count }, (_, index) => Math.round(((index + 1) * length) / count));
  const states =
    length <= STRETCHES
      ? [...recording.states(1, length)]
      : ends.map((step) =>
          length / count >= LONG && step < length ? recording.stateNear(step) : recording.stateAt(step),
        );
  let before = recording.stateNear(0);
  let phase = states.map(({ frame }) => phaseOf(frame)).find(Boolean) ?? '';
  return states.map((state, index) => {
    const { held, wastedPaths } = state.counters;
    // A line that stands by itself in the main procedure is no phase.
    phase = phaseOf(state.frame) || phase;
    const stretch = {
      step: ends[index],
      held,
      matches: Math.max(0, matchesIn(state) - matchesIn(before)),
      wasted: wastedPaths - before.counters.wastedPaths,
      phase,
    };
    before = state;
    return stretch;
  });
}
