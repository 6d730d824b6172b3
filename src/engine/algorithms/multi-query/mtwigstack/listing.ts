import type { Count } from '../../../common/count.ts';
import { counted } from '../../../common/words.ts';
import type { QueryNode } from '../../../query/query.ts';
import { compare, compareLevels, startOf } from '../../../steps/cues.ts';
import { returns } from '../../../steps/decisions.ts';
import { line, procedure } from '../../../steps/listing.ts';
import { noVariables } from '../../../steps/variables.ts';
import type { Element } from '../../../streams/element.ts';
import { say, series } from '../../../trace/phrase.ts';
import { GET_NEXT, getNextLines, mainLines } from '../../core/twigstack/listing.ts';
import { spansSaid } from '../../shared/get-next-lines.ts';
import { joinListing, mergeListing } from '../../shared/merge-listing.ts';
import { showSolutionsListing } from '../../shared/path-solutions.ts';
import { afterChildren, headVariables, movedOn } from '../../shared/variables.ts';

export const allDoneLine = line<{ counts: readonly Count[] }>({
  text: 'return the matches of each query',
  say: ({ counts }) =>
    say`Nothing is left to do. ${series(counts.map((count, index) => `${index === 0 ? 'Query' : 'query'} ${index + 1} has ${counted(count, 'row')}`))}.`,
});

const { ask, cleanParent, test, cleanSelf, push, orphan, popLeaf } = mainLines;

const main = procedure(
  { name: 'MTwigStack', variables: headVariables('q') },
  {
    add: line<{ q: QueryNode; number: number; isShared: boolean; relaxes: boolean }>({
      text: 'for each query, lay its nodes over the super-twig',
      variables: noVariables,
      say: ({ q, number, isShared, relaxes }) =>
        isShared
          ? say`The super-twig already has this path to ${q}, so query ${number} shares that node.${relaxes ? ' Its edge was /, and is relaxed to //.' : ''}`
          : say`No earlier query has this path to ${q}, so query ${number} adds a node.`,
    }),
    mark: line<{ optional: readonly QueryNode[]; leaves: readonly QueryNode[] }>({
      text: '  mark the optional nodes and the optional leaves',
      say({ optional, leaves }) {
        const dotted =
          optional.length > 0
            ? say`Optional, as some query lacks them: ${series(optional)}.`
            : say`No node is optional.`;
        return leaves.length > 0
          ? say`${dotted} Optional leaves, where some query ends: ${series(leaves)}.`
          : dotted;
      },
      repair: {
        kind: 'reading',
        why: 'We mark by the definitions of section 2.2, after each query. So a node that was there already becomes optional if the new query lacks it, as b does here.',
        example: { xml: '<a><c/></a>', query: '//a//b ; //a//c' },
      },
    }),
    loop: line({ text: 'while a leaf or an optional leaf has a head' }),
    ask,
    cleanParent,
    test,
    cleanSelf,
    push: {
      ...push,
      repair: {
        kind: 'reading',
        why: 'We advance the cursor after every push, also of a leaf or an optional leaf, as the run in example 2 does.',
        example: { xml: '<a><b/></a>', query: '//a//b ; //a' },
      },
    },
    show: line<{ q: QueryNode; head: Element }>({
      text: '    if q is a leaf or an optional leaf: showSolutions(q)',
      variables: movedOn,
      say: ({ q, head }) =>
        q.children.length === 0
          ? say`${q} is a leaf. Put the paths that end in ${head} in its bucket.`
          : say`A query ends at ${q}, so the paths to ${head} go in its bucket. ${head} stays on the stack, for the longer queries.`,
      repair: {
        kind: 'reading',
        why: 'The paper leaves the test end(root) to the reader. We go on while an optional leaf has a head, as well as a real one, so b2 is still output here after the last c.',
        example: { xml: '<a><b><c/></b><b/></a>', query: '//a//b ; //a//b//c' },
        acts: ({ q }) => q.children.length > 0,
      },
    }),
    popLeaf: { ...popLeaf, text: '      if it is a real leaf, pop S_q' },
    orphan,
    read: line<{ q: QueryNode; number: number; paths: number }>({
      text: 'for each query, read the buckets of its leaves',
      variables: noVariables,
      say: ({ q, number, paths }) =>
        say`Query ${number} has a leaf ${q}, so it reads the ${counted(paths, 'path')} in that bucket.`,
    }),
    reject: line<{ path: readonly Element[]; number: number; upper: Element; lower: Element }>({
      text: '  leave out the paths that break one of its / edges',
      say: ({ path, number, upper, lower }) =>
        say`Query ${number} needs ${upper} to be the parent of ${lower}, and it is not. ${path} is left out.`,
      cues: ({ upper, lower }) => [compareLevels(upper, lower)],
    }),
    merge: line<{ number: number; paths: number }>({
      text: '  merge the rest',
      say: ({ number, paths }) =>
        say`Join the ${counted(paths, 'path')} of query ${number} into its matches.`,
    }),
    done: allDoneLine,
  },
);

const { leaf, ended, ask: askChild, passUp, skip, returnChild } = getNextLines;

const getNext = procedure(GET_NEXT, {
  leaf,
  ended,
  ask: {
    ...askChild,
    say: ({ q, child }) => say`Some query needs a match of ${child} below ${q}. So ask getNext(${child}).`,
  } satisfies typeof askChild,
  passUp,
  latest: line({ text: 'q_max ← of the mandatory children, the one that starts last' }),
  skip,
  earliest: line({ text: 'q_min ← of all children, the one that starts first' }),
  returnSelf: line<{ q: QueryNode; head: Element; first: Element; last: Element | null }>({
    text: 'if head(q) starts before head(q_min), return q',
    variables: afterChildren,
    say({ q, head, first, last }) {
      if (first.isEnd)
        return say`Nothing is left below ${q}, but a query ends there. Return ${q}, for ${head}.`;
      return last
        ? say`${spansSaid({ q, head, first, last })}, so it contains the head of every mandatory child. Return ${q}.`
        : say`${head} starts at ${head.start}, before the first child head, ${first}, at ${first.start}, and no child is mandatory, so it need contain none. Return ${q}.`;
    },
    cues: ({ head, first }) => (first.isEnd ? [] : [compare(startOf(head), startOf(first))]),
    decides: ({ q }) => [returns(q)],
  }),
  returnChild,
});

export const { listing: separateListing, at: atSeparate } = procedure(
  { name: 'OneByOne' },
  {
    run: line<{ number: number }>({
      text: 'for each query: TwigStack',
      say: ({ number }) =>
        say`Query ${number} gets a run of its own, which reads its streams from the start.`,
    }),
    done: allDoneLine,
  },
);

export const atMain = main.at;
export const atGetNext = getNext.at;
export const listing = [main.listing, getNext.listing, showSolutionsListing, mergeListing, joinListing];
