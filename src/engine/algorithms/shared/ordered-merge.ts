import { firstIndex } from '../../common/binary-search.ts';
import { counted } from '../../common/words.ts';
import { hasOutput, orderedGroupOf, type QueryNode } from '../../query/query.ts';
import { line, procedure } from '../../steps/listing.ts';
import { call, type Steps } from '../../steps/moment.ts';
import { Element } from '../../streams/element.ts';
import { say } from '../../trace/phrase.ts';
import type { Combination } from './combination.ts';
import type { Matches } from './matches.ts';
import { PathMerger } from './merge.ts';

type Branches = Combination['branches'];
/** The choices for the rest of an ordered group that start after a position; null if there is none. */
type Rest = (bound: number) => Branches | null;
type Checked = { q: QueryNode; e: Element; left: Element };

const { listing: orderListing, at } = procedure(
  { name: 'checkOrder', parameters: { q: 'q', e: 'e' } },
  {
    each: line<{ q: QueryNode; e: Element; branches: number }>({
      text: 'for the ordered children of q, from right to left',
      say: ({ e, branches }) =>
        say`Below ${e}, ${counted(branches, 'branch', 'branches')} must match in order. Their matches were found separately, so some may not fit together.`,
      repair: {
        kind: 'reading',
        why: 'We check the order where the matches of the branches are combined. Here b2 and c1 are each in some match, but in none together.',
        example: { xml: '<a><b/><c/><b/><c/></a>', query: '//a[ordered(.//b, .//c)]' },
      },
    }),
    keep: line<Checked>({
      text: '  pair each element with those that start after it ends',
      say: ({ left }) =>
        say`The branches to the right can match after ${left} ends. It is combined with just those matches.`,
    }),
    drop: line<Checked>({
      text: '  drop it if there is none',
      say: ({ e, left }) =>
        say`Below ${e}, the branches to the right cannot match after ${left} ends at ${left.end}. Drop it.`,
    }),
    early: line<Checked & { right: Element }>({
      text: 'what starts before every element to its left ends is in no pair',
      say: ({ left, right }) =>
        say`${right} starts at ${right.start}, before even ${left} ends at ${left.end}. It follows nothing, and is dropped.`,
    }),
  },
);

export function elementOf({ field }: Combination): Element {
  if (!(field instanceof Element)) throw new Error('An ordered branch is neither optional nor grouped.');
  return field;
}

/** A merge in which each ordered branch must end before the next one starts. */
export class OrderedMerger extends PathMerger {
  protected override needs(child: QueryNode): boolean {
    return super.needs(child) || orderedGroupOf(child) !== null;
  }

  protected override arrange(
    q: QueryNode,
    e: Element,
    choices: readonly Combination[][],
  ): Steps<Branches | null> {
    return arrangeInOrder(q, e, new Map(choices.map((kept) => [kept[0].q, kept])), this.matches);
  }
}

/** The branches of a match at `e`, given the choices for each child, in document order. Null if none are in order. */
export function* arrangeInOrder(
  q: QueryNode,
  e: Element,
  choices: ReadonlyMap<QueryNode, Combination[]>,
  matches: Matches,
): Steps<Branches | null> {
  const branches = [];
  for (const [child, kept] of choices) {
    const group = orderedGroupOf(child);
    if (!group && hasOutput(child)) branches.push(kept);
    if (group?.[0] !== child) continue;
    const chained = yield* call(
      checkOrder(
        q,
        e,
        group.map((member) => choices.get(member) ?? []),
        matches,
      ),
    );
    if (!chained) return null;
    branches.push(...chained);
  }
  return branches;
}

/** Hangs on each choice the choices of the next branch that may follow it. */
function* checkOrder(
  q: QueryNode,
  e: Element,
  group: readonly Combination[][],
  matches: Matches,
): Steps<Branches | null> {
  yield at.each({ q, e, branches: group.length });
  let rest: Rest = () => [];
  for (const choices of group.toReversed()) {
    const viable: Combination[] = [];
    for (const choice of choices) {
      const left = elementOf(choice);
      const after = rest(left.end);
      if (after) viable.push({ ...choice, branches: [...choice.branches, ...after] });
      if (choices !== group.at(-1)) yield (after ? at.keep : at.drop)({ q, e, left });
    }
    rest = hasOutput(choices[0].q) ? eachOf(viable, matches) : anyOf(viable, rest);
  }
  const first = group[0].map(elementOf).reduce((a, b) => (b.end < a.end ? b : a));
  for (const right of group.at(1)?.map(elementOf) ?? [])
    if (right.start < first.end) yield at.early({ q, e, left: first, right });
  return rest(0);
}

function eachOf(viable: readonly Combination[], matches: Matches): Rest {
  const suffixes = new Map<number, readonly Combination[]>();
  return (bound) => {
    const from = firstAfter(viable, bound);
    // Sixteen references take about the room of one combination.
    if (!suffixes.has(from)) matches.reserve(Math.ceil((viable.length - from) / 16));
    const suffix = suffixes.get(from) ?? viable.slice(from);
    suffixes.set(from, suffix);
    return suffix.length > 0 ? [suffix] : null;
  };
}

/** For a branch without a column, the element that ends first leaves the most room for the rest. */
function anyOf(viable: readonly Combination[], rest: Rest): Rest {
  const ends = viable.map((choice) => elementOf(choice).end);
  for (let index = ends.length - 2; index >= 0; index--) ends[index] = Math.min(ends[index], ends[index + 1]);
  return (bound) => {
    const from = firstAfter(viable, bound);
    return from < ends.length ? rest(ends[from]) : null;
  };
}

function firstAfter(choices: readonly Combination[], bound: number): number {
  return firstIndex(choices.length, (index) => elementOf(choices[index]).start > bound);
}

export { orderListing };
