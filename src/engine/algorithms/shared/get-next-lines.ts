import type { QueryNode } from '../../query/query.ts';
import { compare, endOf, startOf } from '../../steps/cues.ts';
import { pops, pushOrSkip, returns } from '../../steps/decisions.ts';
import type { LineSpec } from '../../steps/line.ts';
import { line } from '../../steps/listing.ts';
import type { Element } from '../../streams/element.ts';
import { say, series } from '../../trace/phrase.ts';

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
    say({ q, head, target }) {
      if (!q.parent || !target) {
        return say`${q} is the root of the twig, so ${head} needs no ancestor. Push it onto S_${q}.`;
      }
      return target.contains(head)
        ? say`${target} is on S_${q.parent} and contains ${head}, so ${head} continues a path. Push it onto S_${q}, pointing at ${target}.`
        : say`S_${q.parent} is not empty, so push ${head} onto S_${q}. It points at the top, ${target}, which is not its ancestor.`;
    },
    decides: ({ q, head, target }) =>
      target?.contains(head)
        ? [
            pops(
              head,
              null,
              say`Only S_${q.parent} and S_${q} are cleaned. ${target} ends at ${target.end} and so still contains ${head}, and S_${q} has nothing to pop.`,
            ),
            pushOrSkip(head, 'pushed'),
          ]
        : [],
  });

export const orphanLine = (text: string): LineSpec<{ q: QueryNode; parent: QueryNode; head: Element }> =>
  line({
    text,
    say: ({ parent, head }) =>
      say`S_${parent} is empty: no ${parent} in its stream that could be in a match contains ${head}. Skip ${head}.`,
    decides: ({ head }) => [pushOrSkip(head, 'skipped')],
  });

export const showLine = (text: string): LineSpec<{ q: QueryNode; head: Element }> =>
  line({
    text,
    say: ({ q, head }) =>
      say`${q} is a leaf, so the stacks now hold every path that ends in ${head}. Read them off.`,
  });

export const popLeafLine = (text: string): LineSpec<{ q: QueryNode; head: Element }> =>
  line({
    text,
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
    say: ({ child }) =>
      child.children.length === 0
        ? say`The stream of ${child} is finished. Pass over it, and count its start as ∞.`
        : say`Every leaf stream below ${child} is finished. Pass over that branch, and count its start as ∞.`,
    repair: {
      why: 'The printed listing says nothing of finished streams. A finished branch is then returned again and again, and the branches beside it are never read.',
      example: { xml: '<a><b><c/></b><a><d/></a></a>', query: '//a[.//b//c]//d' },
      acts: ({ child }) => child.children.length > 0,
    },
  });

export const askChildLine = (text: string): LineSpec<{ q: QueryNode; child: QueryNode }> =>
  line({
    text,
    say: ({ q, child }) =>
      say`A head of ${q} is only of use with a match of ${child} below it. Ask getNext(${child}) first.`,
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
    say({ q, qmin, qmax, first, last }) {
      if (last.isEnd)
        return say`Among the children of ${q}, ${first} starts first, at ${first.start}. The latest is ${qmax}, which is finished.`;
      if (qmin.id === qmax.id)
        return say`Every child of ${q} has the same head, ${first}, which starts at ${first.start}.`;
      return say`Among the children of ${q}, ${first} starts first, at ${first.start}, and ${last} starts last, at ${last.start}.`;
    },
    cues: ({ qmin, qmax, first, last }) =>
      qmin.id === qmax.id ? [] : [compare(startOf(first), startOf(last))],
  });

export const skipLine = (
  text: string,
): LineSpec<{ q: QueryNode; qmax: QueryNode; head: Element; last: Element }> =>
  line({
    text,
    say({ qmax, head, last }) {
      if (last.isEnd) return say`No match of ${qmax} is left, so ${head} cannot contain one. Skip ${head}.`;
      return head.end < last.start
        ? say`${head} ends at ${head.end}, before ${last} starts at ${last.start}, so no ${qmax} that is left can lie inside ${head}. Skip ${head}.`
        : say`${head} ends at ${head.end}, not before ${last} starts at ${last.start}, so it may yet contain a match of every child. Keep it.`;
    },
    cues: ({ head, last }) => [compare(endOf(head), startOf(last))],
  });

export type Earlier = { q: QueryNode; qmin: QueryNode; head: Element; first: Element };

export const childFirstLine = (text: string): LineSpec<Earlier> =>
  line({
    text,
    say({ q, qmin, head, first }) {
      if (head.isEnd)
        return say`No ${q} is left, so only one that is still open can contain ${first}. Return ${qmin}.`;
      if (head.node === first.node) {
        return say`${head} heads both ${q} and ${qmin}, and no element lies inside itself. It goes first as the child: return ${qmin}.`;
      }
      return say`${first} starts at ${first.start}, before ${head} starts at ${head.start}, so it is not inside ${head} or any later ${q}. It goes first: return ${qmin}.`;
    },
    cues: ({ head, first }) => [compare(startOf(first), startOf(head))],
    decides: ({ qmin }) => [returns(qmin)],
  });
