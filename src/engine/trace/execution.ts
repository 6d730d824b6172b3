import { call, Return, type Call, type Moment, type Steps } from './moment.ts';
import type { Trace } from './trace.ts';

/** The `next` that all generators share. Each procedure has a prototype of its own, so looking it up is slow. */
const resume: Steps<unknown>['next'] = Reflect.get((function* (): Steps {})(), 'next');

/** Drives an algorithm's generators, and keeps their call stack. */
export class Execution {
  private top: Call | null;

  constructor(
    readonly trace: Trace,
    main: Steps<unknown>,
  ) {
    this.top = call(main);
  }

  /** Runs to the next step; undefined when the algorithm has ended. */
  next(): Moment | undefined {
    for (let frame = this.top; frame !== null;) {
      if (frame.onlyStep !== null) return this.leave(frame, frame.onlyStep);
      const { done, value } = resume.call(frame.steps);
      if (done) {
        if (value instanceof Return) return this.leave(frame, value);
        frame.result = value;
        frame = frame.caller;
      } else if (value.isCall) {
        value.caller = frame;
        value.depth = frame.depth + 1;
        if (value.step !== null) return this.take(value.step, frame, value);
        frame = value;
      } else return this.take(value, frame, frame);
    }
    this.top = null;
    return undefined;
  }

  private leave(frame: Call, { step, result }: Return): Moment {
    frame.result = result;
    return this.take(step, frame, frame.caller);
  }

  /** Completes a step of `frame`, after which `top` goes on. */
  private take(step: Moment, frame: Call, top: Call | null): Moment {
    step.events = this.trace.takeEvents();
    step.depth = frame.depth;
    step.entered = !frame.hasStepped;
    frame.hasStepped = true;
    if (this.top !== top) this.top = top;
    return step;
  }
}
