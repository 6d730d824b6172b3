import type { QueryNode } from '../../../query/query.ts';
import { compare, compareDepths, endOf, startOf } from '../../../steps/cues.ts';
import { pops, pushOrSkip, returns } from '../../../steps/decisions.ts';
import type { LineSpec } from '../../../steps/line.ts';
import { line, procedure } from '../../../steps/listing.ts';
import type { Element } from '../../../streams/element.ts';
import { say } from '../../../trace/phrase.ts';
import { GET_NEXT, getNextLines, mainLines } from '../../core/twigstack/listing.ts';
import { earlierCues, earliestSaid, type Earlier } from '../../shared/get-next-lines.ts';
import { joinListing, mergeListing } from '../../shared/merge-listing.ts';
import { deadEndLine, pathLine, type Found } from '../../shared/path-solutions.ts';
import { afterChildren, cleaningFor, headVariables, movedOn } from '../../shared/variables.ts';
import type { Eviction } from './level-buffer.ts';

export type Evicted = { owner: QueryNode; popped: Element; head: Element; why: Eviction };

const evictLine = (text: string): LineSpec<Evicted> =>
  line({
    text,
    say({ owner, popped, head, why }) {
      if (why === 'closed')
        return say`${popped} does not contain ${head}, and ${owner} waits for no sibling. Evict it from LB_${owner}.`;
      return why === 'deeper'
        ? say`${popped} is at level ${popped.level}, deeper than ${head} at level ${head.level}, so its parent has closed and no sibling can follow. Evict it.`
        : say`${popped} is on the level of ${head} but has another parent, so no sibling of it can follow. Evict it.`;
    },
    variables: cleaningFor,
    cues: ({ popped, head, why }) => [
      why === 'closed' ? compare(endOf(popped), startOf(head)) : compareDepths(popped, head),
    ],
    decides: ({ popped, head }) => [pops(head, popped)],
  });

const main = procedure(
  { name: 'LBHJ', variables: headVariables('q') },
  {
    loop: mainLines.loop,
    ask: mainLines.ask,
    cleanParent: {
      ...evictLine('  cleanLB(LB_{parent(q)}), by level if it waits for siblings'),
      repair: {
        kind: 'fault',
        of: ['lbhj'],
        why: 'The printed cleanLB chooses its rule by the edge to q, even if the parent also waits for a sibling. Reading b3 then evicts a1 as no ancestor, though c1 still needs it.',
        example: { xml: '<r><a><b/><a><b/></a></a><b/><c/></r>', query: '//a[.//b]/following-sibling::c' },
        outcome: 'It loses (a1, b1, c1) and (a1, b2, c1).',
      },
    },
    orphan: line<{ q: QueryNode; parent: QueryNode; head: Element }>({
      text: '  if no entry of LB_{parent(q)} fits the edge, skip head(q)',
      variables: movedOn,
      say: ({ q, parent, head }) =>
        say`LB_${parent} holds no ${q.axis === 'following-sibling' ? 'earlier sibling' : 'ancestor'} of ${head}. Skip it.`,
      decides: ({ head }) => [pushOrSkip(head, 'skipped')],
    }),
    cleanSelf: evictLine('  else cleanLB(LB_q), by the same rule'),
    push: line<{ q: QueryNode; head: Element; target: Element | null }>({
      text: '    put head(q) in its row, pointing at the nearest that fits',
      variables: movedOn,
      say: ({ q, head, target }) =>
        target
          ? say`${target} is the nearest ${q.axis === 'following-sibling' ? 'earlier sibling' : 'ancestor'} of ${head} in the buffer above. Put ${head} in row ${head.level} of LB_${q}, pointing at it.`
          : say`${q} is the root of the twig. Put ${head} in row ${head.level} of LB_${q}.`,
      decides: ({ head, target }) => (target ? [pushOrSkip(head, 'pushed')] : []),
    }),
    show: line<{ q: QueryNode; head: Element }>({
      text: '    if q is a leaf: outputPaths(q)',
      variables: movedOn,
      say: ({ q, head }) =>
        say`${q} is a leaf, so the buffers now hold every path that ends in ${head}. Read them off.`,
    }),
    merge: mainLines.merge,
    done: mainLines.done,
  },
);

const { leaf, ended, ask, passUp, skip } = getNextLines;

const getNext = procedure(GET_NEXT, {
  leaf,
  ended,
  ask: {
    ...ask,
    say: ({ q, child }) =>
      say`A head of ${q} is only of use with a match of ${child}. So ask getNext(${child}).`,
  } satisfies typeof ask,
  passUp,
  latest: line({ text: 'q_max ← of the / and // children, the one that starts last' }),
  skip,
  earliest: line({ text: 'q_min ← of all children, the one that starts first' }),
  returnSelf: line<{ q: QueryNode; head: Element; first: Element }>({
    text: 'if head(q) starts before head(q_min), return q',
    variables: afterChildren,
    say: ({ q, head, first }) =>
      say`${head} starts at ${head.start}, before any child head: the first is ${first}, at ${first.start}. They may need it, so it goes first: return ${q}.`,
    cues: ({ head, first }) => [compare(startOf(head), startOf(first))],
    decides: ({ q }) => [returns(q)],
  }),
  returnChild: line<Earlier>({
    text: 'else return q_min',
    variables: afterChildren,
    say(args) {
      const { q, head, first } = args;
      const reason = head.isEnd
        ? say`No ${q} is left, so ${first} can only use one that is in LB_${q}.`
        : say`${first} starts at ${first.start}, no later than ${head} at ${head.start}, so it needs no ${q} that is still to come.`;
      return say`${reason} ${earliestSaid(args)}`;
    },
    cues: earlierCues,
    decides: ({ qmin }) => [returns(qmin)],
    repair: {
      kind: 'fault',
      of: ['lbhj'],
      why: 'Lines 10 and 11 of getNext prefer a / or // child even when a sibling child starts earlier. Here b2 is then handled before c1, and evicts a1.',
      example: { xml: '<r><x><a><b/></a><c/></x><b/></r>', query: '//a[.//b]/following-sibling::c' },
      outcome: 'It loses (a1, b1, c1).',
      acts: ({ qmin }) => qmin.axis === 'following-sibling',
    },
  }),
});

const output = procedure(
  { name: 'outputPaths', parameters: { q: 'q' } },
  {
    climb: line({ text: 'follow pStrucA, then pSelfA for //, or the row for a sibling' }),
    deadEnd: {
      ...deadEndLine('  on a / edge, give up unless that is the parent'),
      say: ({ lower, nearest }) =>
        say`The edge is /, but the nearest ancestor of ${lower} in the buffer, ${nearest}, is not its parent. No path goes this way.`,
    } satisfies ReturnType<typeof deadEndLine>,
    path: line<Found>({
      text: pathLine.text,
      say: ({ path, wasted }) =>
        say`The pointers chain ${path}, so that path is output.${wasted ? ' It is wasted: the merge will find no partner for it.' : ''}`,
      repair: {
        kind: 'reading',
        why: 'Example 3 outputs a path through every earlier sibling, and leaves open how they are reached. We walk along the row from the nearest one.',
        example: { xml: '<r><a/><a/><b/></r>', query: '//a/following-sibling::b' },
      },
    }),
  },
);

export const atMain = main.at;
export const atGetNext = getNext.at;
export const atOutput = output.at;
export const listing = [main.listing, getNext.listing, output.listing, mergeListing, joinListing];
