import { firstIndex } from '../common/binary-search.ts';
import { InputError } from '../common/errors.ts';
import { LIMITS } from '../common/limits.ts';
import { formatCount } from '../common/words.ts';
import type { Execution } from '../steps/execution.ts';
import type { Moment } from '../steps/moment.ts';
import type { Problem } from '../streams/streams.ts';
import { zeroCounters } from '../trace/counters.ts';
import type { Declaration } from '../trace/declaration.ts';
import { BLOCK_BYTES, BlockReader, BlockWriter } from './codec.ts';
import { Dictionary } from './dictionary.ts';
import { Rounds } from './rounds.ts';
import { initialState, Replay, type RunState } from './state.ts';

/** A seek replays at most one block, so this bounds its cost. Smaller blocks need more memory for checkpoints. */
const BLOCK_STEPS = 512;

/** The steps of a run, packed into blocks, with the state before each block as a checkpoint. */
export class Recording {
  readonly problem: Problem;
  readonly declarations: readonly Declaration[];
  /** Why the recording ended before the algorithm did, if it did. */
  cutShort: string | undefined;
  readonly rounds = new Rounds();
  private execution: Execution | undefined;
  private readonly dictionary: Dictionary;
  private readonly writer: BlockWriter;
  /** Until the recording ends, the last checkpoint belongs to a block that is still in the writer. */
  private readonly checkpoints: RunState[];
  private readonly blocks: Uint8Array[] = [];
  /** The least call depth in each block, so that stepping out of a long call can pass whole blocks. */
  private readonly leastDepths: number[] = [Infinity];
  private front: Replay;

  constructor(
    execution: Execution,
    private readonly mostSteps: number = LIMITS.recordedSteps,
    private readonly blockSteps: number = BLOCK_STEPS,
  ) {
    const { problem, structures, counters } = execution.trace;
    this.execution = execution;
    this.problem = problem;
    this.declarations = structures.map((structure) => structure.declaration);
    this.dictionary = new Dictionary(structures.length);
    this.writer = new BlockWriter(this.dictionary);
    this.checkpoints = [initialState(this.declarations, problem, counters)];
    this.front = new Replay(this.declarations, this.checkpoints[0]);
  }

  /** The number of the last step so far. */
  get length(): number {
    return this.front.step;
  }

  /** Whether no more steps will come. */
  get hasEnded(): boolean {
    return !this.execution;
  }

  /** Runs the algorithm for up to `steps` more steps. */
  record(steps: number): void {
    const { execution, front, writer } = this;
    if (!execution) return;
    try {
      for (let left = steps; left > 0; left--) {
        const moment = execution.next();
        if (!moment) return this.stop(undefined);
        if (front.step === this.mostSteps) {
          return this.stop(
            `The run is too long to record whole. Its first ${formatCount(front.step)} steps are kept.`,
          );
        }
        writer.step(moment, front.counters, execution.trace.counters);
        Object.assign(front.counters, execution.trace.counters);
        front.apply(moment);
        this.rounds.note(moment);
        this.leastDepths[this.blocks.length] = Math.min(this.leastDepths[this.blocks.length], moment.depth);
        if (
          front.step - this.checkpoints[this.blocks.length].step === this.blockSteps ||
          writer.size > BLOCK_BYTES
        ) {
          this.blocks.push(writer.finish());
          this.checkpoints.push(front.checkpoint);
          this.leastDepths.push(Infinity);
        }
      }
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      this.stop(`${error.message} The first ${formatCount(front.step)} steps are kept.`);
    }
  }

  /** Ends the recording, keeps what it has, and lets go of the live structures. */
  stop(reason: string | undefined): void {
    if (!this.execution) return;
    // An illustration's `draw` can reach the trace.
    this.execution.trace.structures.length = 0;
    this.execution = undefined;
    this.blocks.push(this.writer.finish());
    this.dictionary.constants.close();
    this.rounds.close();
    this.front = new Replay(this.declarations, this.front.checkpoint);
    this.cutShort = reason;
  }

  /** The state after `step`, which must be from 0 to `length`. */
  stateAt(step: number): RunState {
    const block = this.blockAfter(Math.max(step - 1, 0));
    const replay = new Replay(this.declarations, this.checkpoints[block]);
    const reader = this.reader(block);
    while (replay.step < step) replay.apply(reader.step(replay.counters));
    return replay.state;
  }

  /** The state after each step from `from` to `to`. */
  *states(from: number, to: number): Generator<RunState, void> {
    for (let block = this.blockAfter(Math.max(from - 1, 0)), step = from; step <= to; block++) {
      const replay = new Replay(this.declarations, this.checkpoints[block]);
      const reader = this.reader(block);
      for (const last = Math.min(to, this.checkpoints.at(block + 1)?.step ?? to); step <= last; step++) {
        while (replay.step < step) replay.apply(reader.step(replay.counters));
        yield replay.state;
      }
    }
  }

  /** A state at or shortly before `step` that costs no replay. It has no `moment`. */
  stateNear(step: number): RunState {
    return this.checkpoints[this.blockAfter(step)];
  }

  /** The steps after `step`, or before it going backwards, that are at most `depth` deep. No state is rebuilt. */
  *scan(step: number, direction: 1 | -1, depth = Infinity): Generator<readonly [number, Moment], void> {
    const counters = zeroCounters();
    const start = this.blockAfter(direction > 0 ? step : Math.max(step - 2, 0));
    for (let block = start; block >= 0 && block < this.checkpoints.length; block += direction) {
      if (this.leastDepths[block] > depth) continue;
      const reader = this.reader(block);
      const last = this.checkpoints.at(block + 1)?.step ?? this.length;
      const steps: (readonly [number, Moment])[] = [];
      for (let number = this.checkpoints[block].step + 1; number <= last; number++) {
        const moment = reader.step(counters);
        if ((number - step) * direction > 0 && moment.depth <= depth) steps.push([number, moment]);
      }
      yield* direction > 0 ? steps : steps.reverse();
    }
  }

  /** The block whose checkpoint is the last one at or before `step`. */
  private blockAfter(step: number): number {
    return firstIndex(this.checkpoints.length, (index) => this.checkpoints[index].step > step) - 1;
  }

  private reader(block: number): BlockReader {
    return new BlockReader(this.blocks.at(block) ?? this.writer.written, this.dictionary, this.problem);
  }
}
