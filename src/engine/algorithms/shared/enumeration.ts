import { counted } from '../../common/words.ts';
import { hasOutput, type Part, type QueryNode } from '../../query/query.ts';
import { compareLevels } from '../../steps/cues.ts';
import { line, type At } from '../../steps/listing.ts';
import type { Steps } from '../../steps/moment.ts';
import type { Element } from '../../streams/element.ts';
import type { Bound, Entry, Store } from '../../structures/store.ts';
import type { Field } from '../../structures/table.ts';
import { say, series } from '../../trace/phrase.ts';
import type { Trace } from '../../trace/trace.ts';
import { Matches, reportLine } from './matches.ts';

/** An entry; null for an optional node that has none; or the elements of a group. */
export type Choice<Stored> = Stored | null | Element[];

/** One query node in an enumeration, which turns like an odometer whose last wheel is the fastest. */
export interface Wheel<Stored> {
  readonly q: QueryNode;
  readonly store: Pick<Store<Bound>, 'pointAt'>;
  /** The place of the wheel whose entry decides what this one offers; -1 for the first. */
  readonly parent: number;
  choices(owner: Stored | null): Iterable<Choice<Stored>>;
  /** Whether an entry in the owner's interval really belongs to it. */
  belongs?(entry: Stored, owner: Stored): boolean;
}

type Chosen = { q: QueryNode; field: Field; owner: Element | null; isFirst: boolean };

export const enumerationLines = {
  begin: line<{ q: QueryNode; wheels: number }>({
    text: 'q ← the first query node, in pre-order',
    say: ({ q, wheels }) =>
      say`Enumerate with ${counted(wheels, 'pointer')}, one in each list that is needed. Begin with the entries of ${q}.`,
  }),
  move: line<Chosen>({
    text: 'move[q] ← the next entry under move[parent(q)]',
    say({ q, field, owner, isFirst }) {
      if (field === null)
        return say`${owner ? say`${owner} has no ${q}` : say`Nothing stands above ${q}`}, and the edge is optional. Its column is null.`;
      if ('length' in field)
        return say`The group of ${q} under ${owner} is one cell: ${field.length > 0 ? series(field) : 'it is empty'}.`;
      if (!owner) return say`${field} is the ${isFirst ? 'first' : 'next'} entry of ${q}. Point at it.`;
      return isFirst
        ? say`The ${q} entries under ${owner} begin at ${field}. Point at it.`
        : say`The next ${q} under ${owner} is ${field}. Move the pointer on to it.`;
    },
  }),
  refuse: line<{ q: QueryNode; e: Element; owner: Element }>({
    text: '  on a / edge, pass over it unless it is a child',
    say: ({ e, owner }) =>
      say`${e} lies under ${owner}, but at level ${e.level} and not ${owner.level + 1}, so it is no child. Pass over it.`,
    cues: ({ e, owner }) => [compareLevels(owner, e)],
  }),
  output: reportLine('  if q is the last node, output; else go on to the next'),
  deadEnd: line<{ q: QueryNode; owner: Element }>({
    text: 'if none is left, go back; to parent(q), if none matched',
    say: ({ q, owner }) =>
      say`No ${q} under ${owner} leads to a match, so ${owner} is in none. Go back, and move on from ${owner}.`,
  }),
};

export const ENUMERATION_VARIABLES = { q: 'q' };

function fieldOf<Stored extends Entry<Bound>>(choice: Choice<Stored>): Field {
  return choice === null || Array.isArray(choice) ? choice : choice.element;
}

/** Outputs every row that the storage holds. The wheels are in pre-order. One with no output below it only has to find one match. */
export function* enumerate<Stored extends Entry<Bound>>(
  wheels: readonly Wheel<Stored>[],
  at: At<typeof enumerationLines>,
  matches: Matches,
): Steps {
  interface Turning {
    readonly choices: Iterator<Choice<Stored>>;
    readonly owner: Stored | null;
    /** How many matches had been found when it began. */
    readonly foundBefore: number;
    entry: Stored | null;
    hasMoved: boolean;
  }
  const turning: Turning[] = [];
  const fields: Field[] = [];
  let found = 0;
  const begin = (wheel: Wheel<Stored>): void => {
    const owner = wheel.parent < 0 ? null : turning[wheel.parent].entry;
    turning.push({
      choices: wheel.choices(owner)[Symbol.iterator](),
      owner,
      foundBefore: found,
      entry: null,
      hasMoved: false,
    });
  };
  const backTo = (place: number): void => {
    for (; turning.length > place + 1; turning.pop()) wheels[turning.length - 1].store.pointAt(null);
  };
  const turnsAgain = wheels.map(({ q }) => hasOutput(q));

  yield at.begin({ q: wheels[0].q, wheels: wheels.length });
  for (begin(wheels[0]); turning.length > 0;) {
    const place = turning.length - 1;
    const [wheel, state] = [wheels[place], turning[place]];
    const { q } = wheel;
    const { owner } = state;
    const next = state.choices.next();
    if (next.done) {
      if (found > state.foundBefore || !owner) {
        backTo(place === 0 ? -1 : turnsAgain.lastIndexOf(true, place - 1));
      } else {
        backTo(wheel.parent);
        yield at.deadEnd({ q, owner: owner.element });
      }
      continue;
    }
    const entry = (state.entry = Array.isArray(next.value) ? null : next.value);
    wheel.store.pointAt(entry);
    if (entry && owner && wheel.belongs?.(entry, owner) === false) {
      yield at.refuse({ q, e: entry.element, owner: owner.element });
      continue;
    }
    const field = (fields[q.id] = fieldOf(next.value));
    yield at.move({ q, field, owner: owner?.element ?? null, isFirst: !state.hasMoved });
    state.hasMoved = true;
    if (place < wheels.length - 1) {
      begin(wheels[place + 1]);
      continue;
    }
    found += 1;
    const row = matches.table.columns.map((column) => fields[column.id]);
    yield at.output({ row, isNew: matches.add(row), count: matches.count });
    backTo(turnsAgain.lastIndexOf(true));
  }
}

/** Rows repeat only if a wheel turns that has no column. They come in the order of the lists, which may be post-order. */
export function enumeratedMatches(
  trace: Trace,
  wheels: readonly Pick<Wheel<unknown>, 'q'>[],
  pattern?: Part,
  caption?: string,
): Matches {
  const distinct = wheels.every(({ q }) => q.output !== 'none' || !hasOutput(q));
  return new Matches(trace, { distinct, sorted: false }, pattern, caption);
}
