import { counted } from '../../../common/words.ts';
import type { QueryNode } from '../../../query/query.ts';
import { compare, endOf, startOf } from '../../../steps/cues.ts';
import { pushOrSkip } from '../../../steps/decisions.ts';
import { line, procedure } from '../../../steps/listing.ts';
import { noVariables } from '../../../steps/variables.ts';
import type { Element } from '../../../streams/element.ts';
import { say } from '../../../trace/phrase.ts';
import { mainLines as pathStack, showListing } from '../../core/pathstack/listing.ts';
import { popLeafLine } from '../../shared/get-next-lines.ts';
import { doneLine } from '../../shared/matches.ts';
import { headVariables } from '../../shared/variables.ts';

export const filterLine = line<{ dropped: number }>({
  text: 'filter the streams while they are built',
  only: { prefilter: ['depth', 'fold'] },
  say: ({ dropped }) =>
    say`The parser knows each element's parent and ancestors, so it can test edges as it builds the streams. That leaves out ${counted(dropped, 'element')}.`,
});

export const loopLines = {
  loop: line({ text: 'repeat' }),
  pick: { ...pathStack.pick, text: '  q ← the node whose head starts first; on a tie, the lowest' },
};

export const roundLines = {
  clean: pathStack.clean,
  end: line<{ q: QueryNode; unread: number }>({
    text: '  QuickEnd: stop if a node has no head and an empty stack',
    variables: noVariables,
    say: ({ q, unread }) =>
      say`The stream of ${q} is finished and S_${q} is empty, so no path can be completed. Stop, with ${counted(unread, 'element')} still in the streams.`,
  }),
  up: line<{ q: QueryNode; qmax: QueryNode; last: Element }>({
    text: '  if q_max, the latest, is below q: skipAncestors',
    say: ({ q, qmax, last }) =>
      last.isEnd
        ? say`The stream of ${qmax}, below ${q}, is finished. Nothing new above it can be of use.`
        : say`The latest head is ${last}, at ${last.start}, and ${qmax} lies below ${q}. Whatever ends before ${last.start} above it is of no use.`,
  }),
  down: line<{ q: QueryNode; parent: QueryNode; above: Element }>({
    text: '  else if S_{parent(q)} is empty: skipDescendants',
    say: ({ q, parent, above }) =>
      above.isEnd
        ? say`S_${parent} is empty and no ${parent} is left, so no ${q} has an ancestor.`
        : say`S_${parent} is empty and the next ${parent} is ${above}, at ${above.start}. Any ${q} that starts earlier has no ancestor.`,
  }),
  push: { ...pathStack.push, text: '  if nothing was skipped, move head(q) to S_q' },
  show: { ...pathStack.show, text: '    if q is the leaf: showSolutions(q)' },
  popLeaf: popLeafLine('      pop S_q'),
};

export const VARIABLES = { ...headVariables('q'), qmax: 'q_max' };
const main = procedure(
  { name: 'QuickStack', variables: VARIABLES },
  { filter: filterLine, ...loopLines, ...roundLines, done: doneLine },
);

type Bounded = { q: QueryNode; head: Element; bound: Element };

export const { listing: upListing, at: atUp } = procedure(
  { name: 'skipAncestors', parameters: { q: 'q', bound: 'e' } },
  {
    skip: line<Bounded>({
      text: 'while head(q) ends before e starts, skip it',
      say: ({ head, bound }) =>
        bound.isEnd
          ? say`A stream below is finished, so ${head} can begin no new path. Skip it.`
          : say`${head} ends at ${head.end}, before ${bound} starts at ${bound.start}, so it cannot contain the rest of a path. Skip it.`,
      cues: ({ head, bound }) => [compare(endOf(head), startOf(bound))],
      decides: ({ head }) => [pushOrSkip(head, 'skipped')],
    }),
    onward: line<Bounded>({
      text: 'go on at parent(q), with the later of head(q) and e',
      say({ q, head, bound }) {
        const kept = head.isEnd
          ? say`No ${q} is left.`
          : say`${head} ends at ${head.end}, not before ${bound} starts, so it stays.`;
        if (q.parent && head.isEnd) return say`${kept} So no new ${q.parent} is of use.`;
        return q.parent
          ? say`${kept} Any new ${q.parent} must reach to ${Math.max(head.start, bound.start)}.`
          : kept;
      },
    }),
  },
);

export const { listing: downListing, at: atDown } = procedure(
  { name: 'skipDescendants', parameters: { q: 'q', bound: 'e' } },
  {
    skip: line<Bounded>({
      text: 'while head(q) starts before e, skip it',
      say: ({ head, bound }) =>
        bound.isEnd
          ? say`The stream above is finished, so nothing can contain ${head}. Skip it.`
          : say`${head} starts at ${head.start}, before ${bound} at ${bound.start}, the first that could be its ancestor in a path. Skip it.`,
      cues: ({ head, bound }) => [compare(startOf(head), startOf(bound))],
      decides: ({ head }) => [pushOrSkip(head, 'skipped')],
    }),
    onward: line<Bounded>({
      text: 'go on at the child of q, with head(q)',
      say({ q, head, bound }) {
        const kept = head.isEnd
          ? say`No ${q} is left.`
          : say`${head} starts at ${head.start}, not before ${bound}, so it stays.`;
        if (q.children.length > 0 && head.isEnd)
          return say`${kept} So no ${q.children[0]} that is left is of use.`;
        return q.children.length > 0
          ? say`${kept} No ${q.children[0]} before ${head.start} is of use.`
          : kept;
      },
    }),
  },
);

export const atMain = main.at;
export const listing = [main.listing, upListing, downListing, showListing];
