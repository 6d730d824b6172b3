import type { Line } from '../steps/line.ts';
import type { Moment } from '../steps/moment.ts';
import type { Problem } from '../streams/streams.ts';
import { reducerOf, type StateOf } from '../structures/kinds.ts';
import type { Counters } from '../trace/counters.ts';
import type { Declaration, KindName } from '../trace/declaration.ts';
import { bare, type Value, type Values } from '../trace/value.ts';

/** One call of a procedure. */
export interface Frame {
  /** The line of its latest step. */
  readonly line: Line;
  /** Its parameters, and the variables that its latest step gives. No other is kept, so none is stale. */
  readonly variables: Values;
  readonly caller: Frame | null;
  readonly depth: number;
}

/** Everything that is true after a step. */
export interface RunState {
  /** 0 before the first step. */
  readonly step: number;
  readonly moment: Moment | null;
  readonly frame: Frame | null;
  /** By structure id. */
  readonly structures: readonly StateOf<KindName>[];
  readonly counters: Counters;
}

export function initialState(
  declarations: readonly Declaration[],
  problem: Problem,
  counters: Counters,
): RunState {
  const structures = declarations.map((declaration) =>
    reducerOf(declaration.kind).initial(declaration, problem),
  );
  return { step: 0, moment: null, frame: null, structures, counters: { ...counters } };
}

const NO_VARIABLES: Values = {};

function variablesAfter(before: Values, { line, args }: Moment): Values {
  const { shown, parameters = NO_VARIABLES } = line.procedure;
  const given = line.variables?.(args, before) ?? args;
  const variables: Record<string, Value> = {};
  for (const key of shown) {
    const value = key in parameters ? (key in args ? args[key] : before[key]) : given[key];
    if (value !== undefined) variables[key] = bare(value);
  }
  return variables;
}

/** A call whose variables are not worked out yet. Most calls return before anyone asks for them. */
class OpenCall {
  constructor(
    /** As they were before `moments`. */
    readonly variables: Values,
    readonly moments: Moment[],
    readonly caller: OpenCall | Frame | null,
    readonly depth: number,
  ) {}
}

function callAfter(top: OpenCall | Frame | null, moment: Moment): OpenCall {
  const { depth, entered } = moment;
  let call = top;
  while (call && call.depth > (entered ? depth - 1 : depth)) call = call.caller;
  if (entered || !call) return new OpenCall(NO_VARIABLES, [moment], call, depth);
  if (!(call instanceof OpenCall)) return new OpenCall(call.variables, [moment], call.caller, depth);
  call.moments.push(moment);
  return call;
}

function frameOf(top: OpenCall | Frame | null): Frame | null {
  const open: OpenCall[] = [];
  let below = top;
  for (; below instanceof OpenCall; below = below.caller) open.push(below);
  return open.reduceRight<Frame | null>(
    (caller, { variables, moments, depth }) => ({
      line: moments[moments.length - 1].line,
      variables: moments.reduce(variablesAfter, variables),
      caller,
      depth,
    }),
    below,
  );
}

/** Applies steps to a state, one after another. */
export class Replay {
  step: number;
  /** Kept up to date by whoever supplies the steps. */
  readonly counters: Counters;
  private moment: Moment | null;
  private top: OpenCall | Frame | null;
  private readonly structures: StateOf<KindName>[];

  constructor(
    private readonly declarations: readonly Declaration[],
    from: RunState,
  ) {
    ({ step: this.step, moment: this.moment, frame: this.top } = from);
    this.structures = [...from.structures];
    this.counters = { ...from.counters };
  }

  apply(moment: Moment): void {
    const { structures, declarations } = this;
    this.step += 1;
    this.moment = moment;
    this.top = callAfter(this.top, moment);
    for (const event of moment.events) {
      const id = event.structure;
      structures[id] = reducerOf(declarations[id].kind).reduce(structures[id], event);
    }
  }

  get state(): RunState {
    const { step, moment } = this;
    const frame = (this.top = frameOf(this.top));
    return { step, moment, frame, structures: [...this.structures], counters: { ...this.counters } };
  }

  /** A state to go on from. It leaves out the step itself, whose values can reach the live structures. */
  get checkpoint(): RunState {
    return { ...this.state, moment: null };
  }
}
