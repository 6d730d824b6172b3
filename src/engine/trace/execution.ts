import { Call, type Moment, type Steps } from './moment.ts';
import type { Trace } from './trace.ts';

/** Drives an algorithm's generators, and keeps their call stack. */
export class Execution {
  private readonly frames: Steps<unknown>[];
  private entered = true;

  constructor(
    readonly trace: Trace,
    main: Steps<unknown>,
  ) {
    this.frames = [main];
  }

  /** Runs to the next step; undefined when the algorithm has ended. */
  next(): Moment | undefined {
    const { frames } = this;
    let returned: unknown;
    while (frames.length > 0) {
      const result = frames[frames.length - 1].next(returned);
      if (result.done) {
        frames.pop();
        returned = result.value;
        this.entered = false;
      } else if (result.value instanceof Call) {
        frames.push(result.value.body);
        this.entered = true;
      } else {
        const moment = result.value;
        moment.events = this.trace.takeEvents();
        moment.depth = frames.length - 1;
        moment.entered = this.entered;
        this.entered = false;
        return moment;
      }
    }
    return undefined;
  }
}
