import type { Returns } from '../query/query.ts';
import type { Cue } from './cues.ts';
import type { Decision } from './decisions.ts';
import { Moment } from './moment.ts';
import type { Phrase } from './phrase.ts';
import type { Values } from './value.ts';

export type Options = Readonly<Record<string, string>>;

/** A document and a query, and how to run them. */
export interface Input {
  readonly xml: string;
  readonly query: string;
  readonly returns?: Returns;
  readonly options?: Options;
}

/** Where we depart from the printed algorithm. */
export interface Repair<Args> {
  /** Two sentences: what the paper has, and what goes wrong with it. */
  readonly why: string;
  /** The smallest input that needs the repair. It opens at the first step on this line where `acts` holds. */
  readonly example: Input;
  acts?(args: Args): boolean;
}

export interface LineSpec<Args extends Values = Values> {
  /** Two spaces indent one level; `S_q` and `S_{parent(q)}` are subscripts. */
  readonly text: string;
  /** The line belongs only to the variant with these options. */
  readonly only?: Options;
  readonly repair?: Repair<Args>;
  /** Why this happens, with the actual values. A line without narration is never a step. */
  say?(args: Args): Phrase;
  cues?(args: Args): readonly Cue[];
  /** The choices that the algorithm makes in this step, which predict mode asks about. */
  decides?(args: Args): readonly Decision[];
}

export interface Line extends LineSpec {
  /** "getNext.skip". */
  readonly id: string;
  readonly procedure: Procedure;
}

export interface ProcedureSpec {
  readonly name: string;
  /** The values of its steps that the debugger shows, by key, each with its name in the listing. */
  readonly parameters?: Readonly<Record<string, string>>;
  readonly variables?: Readonly<Record<string, string>>;
}

export interface Procedure extends ProcedureSpec {
  readonly lines: readonly Line[];
  /** The keys of its parameters and variables. */
  readonly shown: readonly string[];
}

/** For each line, the function that makes a step on it. */
export type At<Specs> = {
  readonly [Key in keyof Specs]: Specs[Key] extends LineSpec<infer Args> ? (args: Args) => Moment : never;
};

/** Fixes the type of the values that a line's steps carry. */
export function line<Args extends Values = Record<string, never>>(spec: LineSpec<Args>): LineSpec<Args> {
  return spec;
}

/** Lines stand in the listing in the order written here. */
export function procedure<Specs extends Record<string, LineSpec>>(
  head: ProcedureSpec,
  specs: Specs,
): { readonly listing: Procedure; readonly at: At<Specs> } {
  const lines: Line[] = [];
  const listing = { ...head, lines, shown: Object.keys({ ...head.parameters, ...head.variables }) };
  const makers = Object.entries(specs).map(([key, spec]) => {
    const made: Line = { ...spec, id: `${head.name}.${key}`, procedure: listing };
    lines.push(made);
    return [key, (args: Values) => new Moment(made, args)];
  });
  return { listing, at: Object.fromEntries(makers) as At<Specs> };
}

export function isInVariant({ only = {} }: LineSpec, options: Options): boolean {
  return Object.entries(only).every(([key, value]) => options[key] === value);
}
