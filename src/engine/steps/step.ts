import { Element } from '../streams/element.ts';
import type { Problem } from '../streams/streams.ts';
import type { Declaration } from '../trace/declaration.ts';
import { plainText, say, toWords, type Word } from '../trace/phrase.ts';
import type { Trace } from '../trace/trace.ts';
import { isList, isQueryNode, type Value } from '../trace/value.ts';
import type { Moment } from './moment.ts';

type Plain = number | boolean | string | null | readonly Plain[];

/** A change to a structure, with elements as result cells. docs/library.md lists the fields of each type. */
export interface StepEvent {
  readonly type: string;
  /** Such as "S_a" or "docPath". */
  readonly structure: string;
  readonly element?: number | string;
  readonly [field: string]: Plain | undefined;
}

export function narrationOf({ doc }: Problem, { line, args }: Moment): Word[] {
  return toWords(doc, line.say?.(args) ?? say``);
}

function structureName({ query }: Problem, { symbol, q }: Declaration): string {
  return q === null ? symbol : `${symbol}_${query.nodes[q].label}`;
}

/** One step of a run. Its narration and events are put into words and cells only when they are read. */
export class Step {
  /** The id of the listing line, such as "getNext.skip". */
  readonly line: string;
  readonly #moment: Moment;
  readonly #trace: Trace;

  constructor(moment: Moment, trace: Trace) {
    this.line = moment.line.id;
    this.#moment = moment;
    this.#trace = trace;
  }

  /** How many calls deep the step is; 0 in the main procedure. */
  get depth(): number {
    return this.#moment.depth;
  }

  get say(): string {
    return plainText(narrationOf(this.#trace.problem, this.#moment));
  }

  get events(): StepEvent[] {
    const { problem, structures } = this.#trace;
    const plain = (value: Value): Plain => {
      if (value instanceof Element) return problem.doc.cell(value.node);
      if (isList(value)) return value.map(plain);
      return isQueryNode(value) ? value.label : typeof value === 'bigint' ? String(value) : value;
    };
    return this.#moment.events.map(({ type, structure, ...fields }) => ({
      type,
      structure: structureName(problem, structures[structure].declaration),
      ...Object.fromEntries(Object.entries<Value>(fields).map(([key, value]) => [key, plain(value)])),
    }));
  }

  toJSON(): Pick<Step, 'line' | 'depth' | 'say' | 'events'> {
    return { line: this.line, depth: this.depth, say: this.say, events: this.events };
  }

  [Symbol.for('nodejs.util.inspect.custom')](): unknown {
    return this.toJSON();
  }
}
