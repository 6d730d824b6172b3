import type { QueryNode } from '../../query/query.ts';
import { compare, endOf, startOf, type Cue } from '../../steps/cues.ts';
import { pops, pushOrSkip, returns } from '../../steps/decisions.ts';
import type { LineSpec } from '../../steps/line.ts';
import { line } from '../../steps/listing.ts';
import type { Element } from '../../streams/element.ts';
import { say, series, type Phrase } from '../../trace/phrase.ts';
import { afterChildren, childOf, movedOn, notAsked } from './variables.ts';

// Listing lines that the descendants of TwigStack have in common. Each takes its text, since the papers' letters differ.

export const askRootLine = (text: string): LineSpec<{ root: QueryNode; heads: readonly Element[] }> =>
  line({
    text,
    say({ root, heads }) {
      const live = heads.filter((head) => !head.isEnd);
      return say`${live.length === 1 ? 'The only head left is' : 'The heads are'} ${series(live)}. Ask getNext(${root}) which stream to take from next.`;
    },
  });

export const pushLine = (text: string): LineSpec<{ q: QueryNode; head: Element; target: Element | null }> =>
  line({
    text,
    variables: movedOn,
    say({ q, head, target }) {
      if (!q.parent || !target) {
        return say`${q} is the root of the twig, so ${head} needs no ancestor. Push it onto S_${q}.`;
      }
      return target.contains(head)
        ? say`${target} is on S_${q.parent} and contains ${head}, so ${head} continues a path. Push it onto S_${q}, pointing at ${target}.`
        : say`S_${q.parent} is not empty, so push ${head} onto S_${q}. It points at the top, ${target}, which is not its ancestor.`;
    },
    decides({ q, head, target }) {
      if (!q.parent)
        return [
          pops(
            head,
            null,
            say`Only S_${q} is cleaned, and nothing on it ends before ${head} starts at ${head.start}.`,
          ),
        ];
      if (!target?.contains(head)) return [];
      const why = say`Only S_${q.parent} and S_${q} are cleaned. ${target} ends at ${target.end} and so still contains ${head}, and S_${q} has nothing to pop.`;
      return [pops(head, null, why), pushOrSkip(head, 'pushed')];
    },
  });

export const orphanLine = (text: string): LineSpec<{ q: QueryNode; parent: QueryNode; head: Element }> =>
  line({
    text,
    variables: movedOn,
    say: ({ parent, head }) =>
      say`S_${parent} is empty: no ${parent} that can be in a match contains ${head}. So ${head} is in none. Skip it.`,
    decides: ({ parent, head }) => [
      pops(head, null, say`S_${parent} is empty already, so no other stack is looked at.`),
      pushOrSkip(head, 'skipped'),
    ],
  });

export const showLine = (text: string): LineSpec<{ q: QueryNode; head: Element }> =>
  line({
    text,
    variables: movedOn,
    say: ({ q, head }) =>
      say`${q} is a leaf, so the stacks now hold every path that ends in ${head}. Read them off.`,
  });

export const popLeafLine = (text: string): LineSpec<{ q: QueryNode; head: Element }> =>
  line({
    text,
    variables: movedOn,
    say: ({ q, head }) => say`Nothing hangs below a leaf, so ${head} has done its work. Pop it from S_${q}.`,
  });

export const leafLine = (text: string): LineSpec<{ q: QueryNode; head: Element }> =>
  line({
    text,
    say: ({ q, head }) => say`${q} is a leaf: its head ${head} needs nothing below it. Return ${q}.`,
    decides: ({ q }) => [returns(q)],
  });

export const endedLine = (text: string): LineSpec<{ q: QueryNode; child: QueryNode }> =>
  line({
    text,
    variables: notAsked,
    say: ({ child }) =>
      child.children.length === 0
        ? say`The stream of ${child} is finished. Pass over it, and count its start as ∞.`
        : say`Every leaf stream below ${child} is finished. Pass over that branch, and count its start as ∞.`,
    repair: {
      kind: 'fault',
      of: ['twigstack', 'twigstacklist'],
      why: 'The printed getNext asks every child, even one whose leaves are finished. With the usual start of ∞ for a finished stream, that branch is returned again and again, and those beside it are never read.',
      outcome: 'It never ends.',
      example: { xml: '<a><b><c/></b><a><d/></a></a>', query: '//a[.//b/c]//d' },
      acts: ({ child }) => child.children.length > 0,
    },
  });

export const askChildLine = (text: string): LineSpec<{ q: QueryNode; child: QueryNode }> =>
  line({
    text,
    say: ({ q, child }) =>
      say`A head of ${q} is only of use with a match of ${child} below it. So ask getNext(${child}).`,
  });

export const passUpLine = (text: string): LineSpec<{ q: QueryNode; child: QueryNode; found: QueryNode }> =>
  line({
    text,
    say: ({ child, found }) =>
      say`getNext(${child}) returned ${found}, not ${child}: the head of ${found} must be dealt with before any ${child}. Pass ${found} up.`,
    decides: ({ found }) => [returns(found, 'relayed')],
  });

type Extremes = { q: QueryNode; qmin: QueryNode; qmax: QueryNode; first: Element; last: Element };

export const extremesLine = (text: string): LineSpec<Extremes> =>
  line({
    text,
    variables: afterChildren,
    say({ q, qmin, qmax, first, last }) {
      if (last.isEnd)
        return say`Of the heads of ${q}’s children in the twig, ${first} starts first, at ${first.start}. The latest is ${qmax}, which is finished.`;
      if (qmin.id === qmax.id)
        return say`Every child of ${q} has the same head, ${first}, which starts at ${first.start}.`;
      return say`Of the heads of ${q}’s children in the twig, ${first} starts first, at ${first.start}, and ${last} starts last, at ${last.start}.`;
    },
    cues: ({ qmin, qmax, first, last }) =>
      qmin.id === qmax.id ? [] : [compare(startOf(first), startOf(last))],
  });

export const skipLine = (
  text: string,
): LineSpec<{ q: QueryNode; qmax: QueryNode; head: Element; last: Element }> =>
  line({
    text,
    variables: afterChildren,
    say({ qmax, head, last }) {
      if (last.isEnd) return say`No match of ${qmax} is left, so ${head} cannot contain one. Skip ${head}.`;
      return head.end < last.start
        ? say`${head} ends at ${head.end}, before ${last} starts at ${last.start}, so no ${qmax} that is left can lie inside ${head}. Skip ${head}.`
        : say`${head} ends at ${head.end}, not before ${last} starts at ${last.start}, so it may yet contain a match of every child. Keep it.`;
    },
    cues: ({ head, last }) => [compare(endOf(head), startOf(last))],
  });

export type Spanning = { q: QueryNode; head: Element; first: Element; last: Element };

/** Both halves of the test that `head` contains the heads from `first` to `last`. */
export function spansSaid({ head, first, last }: Spanning): Phrase {
  const ends =
    first.node === last.node
      ? say`ends after that, at ${head.end}`
      : say`ends at ${head.end}, after ${last} starts at ${last.start}`;
  return say`${head} starts at ${head.start}, before ${first} starts at ${first.start}, and ${ends}`;
}

/** `rival` is the earliest head of the other children; null if there is no other child. */
export type Earlier = { q: QueryNode; qmin: QueryNode; head: Element; first: Element; rival: Element | null };

/** Why `q` itself is not returned. */
export function notInsideSaid({ q, qmin, head, first }: Earlier): Phrase {
  if (head.isEnd) return say`No ${q} is left, so only one that was read before can contain ${first}.`;
  return head.node === first.node
    ? say`${head} heads both ${q} and ${qmin}, and no element lies inside itself, so it goes first as the child.`
    : say`${first} starts at ${first.start}, before ${head} starts at ${head.start}, so it is not inside ${head} or any later ${q}.`;
}

/** Why it is `qmin` that is returned, and no other child. */
export function earliestSaid({ q, qmin, first, rival }: Earlier): Phrase {
  if (!rival) return say`Return ${qmin}.`;
  const other = childOf(q, rival) ?? null;
  if (rival.isEnd)
    return say`${q.children.length > 2 ? 'Every other branch' : say`The branch of ${other}`} is finished: return ${qmin}.`;
  return rival.node === first.node
    ? say`It heads ${other} too, and on a tie the left child goes first: return ${qmin}.`
    : say`Of the child heads, ${first} starts first, at ${first.start}, before ${rival} at ${rival.start}: return ${qmin}.`;
}

/** With no head of `q` left, what decides is the order of the children. */
export const earlierCues = ({ head, first, rival }: Earlier): Cue[] => [
  compare(startOf(first), startOf(head.isEnd && rival ? rival : head)),
];

export const childFirstLine = (text: string): LineSpec<Earlier> =>
  line({
    text,
    variables: afterChildren,
    say: (args) => say`${notInsideSaid(args)} ${earliestSaid(args)}`,
    cues: earlierCues,
    decides: ({ qmin }) => [{ ...returns(qmin), mayTie: true }],
  });
