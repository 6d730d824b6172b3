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

  get isCall(): false {
    return false;
  }
}

/** A procedure of an algorithm. */
export type Steps<Returned = void> = Generator<Moment | Call, Returned, unknown>;

/** A procedure's last step, and its result. */
export class Return<Returned = unknown> {
  constructor(
    readonly step: Moment,
    readonly result: Returned,
  ) {}
}

/** What a call runs. A procedure that returns on its first step needs no generator. */
export type Body<Returned> = Steps<Returned | Return<Returned>> | Return<Returned>;

/**
 * A frame of the call stack, and the request to open it. Under `yield*` it yields itself, and then returns what its body
 * has. A generator would say that in one line, but calls are too frequent to afford a second generator each.
 */
export class Call<Returned = unknown> implements Iterator<Call, Returned, unknown> {
  // `Execution` fills these in.
  caller: Call | null = null;
  depth = 0;
  hasStepped = false;
  result: unknown = undefined;

  constructor(
    /** The caller's step that makes the call, unless that was yielded by itself. */
    readonly step: Moment | null,
    /** The body is one of these two. */
    readonly steps: Steps<unknown> | null,
    readonly onlyStep: Return | null,
  ) {}

  get isCall(): true {
    return true;
  }

  [Symbol.iterator](): this {
    return this;
  }

  next(): IteratorResult<Call, Returned> {
    return this.caller ? { value: this.result as Returned, done: true } : { value: this, done: false };
  }
}

/**
 * `yield* call(showSolutions(q))` runs a procedure in a frame of its own; a bare `yield*` stays in the caller's frame.
 * Frames live on the heap, so recursion may go as deep as the document. Yield a step before the first call.
 */
export function call<Returned>(steps: Steps<Returned>): Call<Returned> {
  return new Call(null, steps, null);
}

// Two short forms. Each spares resuming a generator once, which counts in a recursion as busy as getNext's.

/** Short for `yield step` and then `call(body)`. */
export function callAt<Returned>(step: Moment, body: Body<Returned>): Call<Returned> {
  const isDone = 'result' in body;
  return new Call(step, isDone ? null : body, isDone ? body : null);
}

/** `return returnAt(step, result)` is short for `yield step` and then `return result`, in a body given to `callAt`. */
export function returnAt<Returned>(step: Moment, result: Returned): Return<Returned> {
  return new Return(step, result);
}
