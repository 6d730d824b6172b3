import { Call, type Moment, type Steps } from './moment.ts';
import type { Trace } from './trace.ts';

/** The `next` that all generators share. Each procedure has a prototype of its own, so looking it up is slow. */
const resume: Steps<unknown>['next'] = Reflect.get((function* (): Steps {})(), 'next');

/** Drives an algorithm's generators, and keeps their call stack. */
export class Execution {
  private readonly callers: Steps<unknown>[] = [];
  private running: Steps<unknown> | undefined;
  private hasBegun = false;

  constructor(
    readonly trace: Trace,
    main: Steps<unknown>,
  ) {
    this.running = main;
  }

  /** Runs to the next step; undefined when the algorithm has ended. */
  next(): Moment | undefined {
    let entered = !this.hasBegun;
    let returned: unknown;
    this.hasBegun = true;
    while (this.running) {
      const { done, value } = resume.call(this.running, returned);
      if (done) {
        this.running = this.callers.pop();
        returned = value;
        entered = false;
      } else if (value instanceof Call) {
        this.callers.push(this.running);
        this.running = value.body;
        entered = true;
      } else {
        value.events = this.trace.takeEvents();
        value.depth = this.callers.length;
        value.entered = entered;
        return value;
      }
    }
    return undefined;
  }
}
