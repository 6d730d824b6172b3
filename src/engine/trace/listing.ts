import type { Returns } from '../query/query.ts';
import type { Cue } from './cues.ts';
import type { Decision } from './decisions.ts';
import { Moment } from './moment.ts';
import type { Phrase } from './phrase.ts';
import type { Values } from './value.ts';

export type Options = Readonly<Record<string, string>>;

/** The variants that a line or procedure belongs to: for each option named, the value or values that it must have. */
export type Variant = Readonly<Record<string, string | readonly string[]>>;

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
  readonly only?: Variant;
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
  readonly only?: Variant;
}

/** For each line, the function that makes a step on it. */
export type At<Specs> = {
  readonly [Key in keyof Specs]: Specs[Key] extends LineSpec<infer Args> ? (args: Args) => Moment : never;
};

/** Fixes the type of the values that a line's steps carry. */
export function line<Args extends Values = Record<string, never>>(spec: LineSpec<Args>): LineSpec<Args> {
  return spec;
}

/** With these, all lines have one shape, so that reading one at each step is quick. */
const BLANK = {
  text: '',
  only: undefined,
  repair: undefined,
  say: undefined,
  cues: undefined,
  decides: undefined,
};

/** Lines stand in the listing in the order written here. */
export function procedure<Specs extends Record<string, LineSpec>>(
  head: ProcedureSpec,
  specs: Specs,
): { readonly listing: Procedure; readonly at: At<Specs> } {
  const lines: Line[] = [];
  const listing = { ...head, lines, shown: Object.keys({ ...head.parameters, ...head.variables }) };
  const makers = Object.entries(specs).map(([key, spec]) => {
    const made: Line = { id: `${head.name}.${key}`, procedure: listing, ...BLANK, ...spec };
    lines.push(made);
    return [key, (args: Values) => new Moment(made, args)];
  });
  return { listing, at: Object.fromEntries(makers) as At<Specs> };
}

/** Procedures, perhaps of another algorithm, that only some variants run. */
export function onlyIn(only: Variant, ...procedures: readonly Procedure[]): Procedure[] {
  return procedures.map((each) => ({ ...each, only }));
}

/** The procedures of one variant, each with its lines in that variant. */
export function listingOf(listing: readonly Procedure[], options: Options): Procedure[] {
  // A borrowed procedure may ask about an option of its own algorithm, which then has its default.
  const applies = ({ only = {} }: { readonly only?: Variant }): boolean =>
    Object.entries(only).every(([key, values]) => [values].flat().includes(options[key] ?? 'default'));
  return listing
    .filter(applies)
    .map((each) => ({ ...each, lines: each.lines.filter(applies) }))
    .filter(({ lines }) => lines.length > 0);
}

/** Another algorithm's procedures, as one variant of it runs them. The lines of its other variants are left out. */
export function borrowed(listing: readonly Procedure[], options: Options): Procedure[] {
  return listingOf(listing, options).map((each) => ({ ...each, only: undefined }));
}
