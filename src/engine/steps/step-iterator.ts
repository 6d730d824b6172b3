import type { Execution } from './execution.ts';
import { Step } from './step.ts';

/** A generator of steps, written out: resuming a real one for each step would add a fifth to a run's time. */
export class StepIterator<Returned> implements IterableIterator<Step, Returned, void> {
  private hasEnded = false;

  constructor(
    private readonly execution: Execution,
    private readonly finish: () => Returned,
  ) {}

  next(): IteratorResult<Step, Returned> {
    // As a generator's is, the value after the last is undefined.
    if (this.hasEnded) return this.return(undefined as Returned);
    // It stays so if the algorithm throws.
    this.hasEnded = true;
    const moment = this.execution.next();
    const done = (this.hasEnded = moment === undefined);
    return {
      value: moment === undefined ? this.finish() : new Step(moment, this.execution.trace),
      done,
    } as IteratorResult<Step, Returned>;
  }

  return(value: Returned): IteratorResult<Step, Returned> {
    this.hasEnded = true;
    return { value, done: true };
  }

  throw(error: unknown): never {
    this.hasEnded = true;
    throw error;
  }

  [Symbol.iterator](): this {
    return this;
  }
}

// Where the platform has `take`, `map` and the other iterator helpers, they work on steps too.
Object.setPrototypeOf(
  StepIterator.prototype,
  Reflect.getPrototypeOf(Reflect.getPrototypeOf([].values()) ?? {}),
);
