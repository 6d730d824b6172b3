import type { Event } from '../structures/kinds.ts';
import type { Line } from './listing.ts';
import type { Values } from './value.ts';

export const NO_EVENTS: readonly Event[] = [];

/** A step as the engine sees it. An algorithm gives the line and the values; `Execution` fills in the rest. */
export class Moment {
  /** What the structures reported since the step before. */
  events: readonly Event[] = NO_EVENTS;
  /** 0 in the main procedure. */
  depth = 0;
  /** Whether this is the first step of its call. */
  entered = false;

  constructor(
    readonly line: Line,
    readonly args: Values,
  ) {}
}

/**
 * A request to run `body` in a new frame of the call stack. Under `yield*` it yields itself, and returns what it is
 * resumed with. A generator would say that in one line, but calls are too frequent to afford a second generator each.
 */
export class Call<Returned = unknown> implements Iterator<Call, Returned, unknown> {
  private isMade = false;

  constructor(readonly body: Steps<Returned>) {}

  [Symbol.iterator](): this {
    return this;
  }

  next(returned: unknown): IteratorResult<Call, Returned> {
    if (this.isMade) return { value: returned as Returned, done: true };
    this.isMade = true;
    return { value: this, done: false };
  }
}

/** A procedure of an algorithm. */
export type Steps<Returned = void> = Generator<Moment | Call, Returned, unknown>;

/**
 * `yield* call(getNext(child))` runs a procedure in a frame of its own; a bare `yield*` stays in the caller's frame.
 * Frames live on the heap, so recursion may go as deep as the document. Yield a step before the first call.
 */
export function call<Returned>(body: Steps<Returned>): Call<Returned> {
  return new Call(body);
}
