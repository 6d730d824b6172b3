import { counted } from '../../../common/words.ts';
import type { QueryNode } from '../../../query/query.ts';
import { compareLevels } from '../../../steps/cues.ts';
import { pushOrSkip } from '../../../steps/decisions.ts';
import { line, procedure } from '../../../steps/listing.ts';
import { keeping, noVariables } from '../../../steps/variables.ts';
import type { Element } from '../../../streams/element.ts';
import { say } from '../../../trace/phrase.ts';
import { doneLine, reportLine } from '../../shared/matches.ts';
import { closeLine, openLine } from '../../shared/post-order.ts';
import { effectsListing, enumListing } from './enumeration-listing.ts';
import { matchListing, mergeListing } from './matching-listing.ts';

const EARLY = { enumeration: 'early' };

type At = { q: QueryNode; e: Element };

const main = procedure(
  { name: 'Twig²Stack', variables: { next: 'next', e: 'e', q: 'E' } },
  {
    loop: line({ text: 'for each element next of the streams, in document order' }),
    pop: closeLine('  while top(docPath) does not contain next: e ← pop it', 'docPath'),
    unstack: line<At & { isSpent: boolean }>({
      text: '    pop e from the stacks S that hold it',
      variables: keeping('next'),
      only: EARLY,
      say: ({ q, e, isSpent }) =>
        isSpent
          ? say`Pop ${e} from S_${q}. Any match of it went out when the elements below it closed, so it need not be stored.`
          : say`Pop ${e} from S_${q}. The path above it is known to match; the twig below it is still to be checked.`,
    }),
    match: line<At & { shared: boolean }>({
      text: '    for each E that e fits, upper first: MatchOneNode(e, E)',
      variables: keeping('next'),
      say: ({ q, e, shared }) =>
        shared
          ? say`${e} fits more than one query node. Upper ones go first, so that it never finds itself below itself. Try it as ${q}.`
          : say`Now that ${e} has closed, it can be decided whether the twig below ${q} matches there.`,
      repair: {
        kind: 'reading',
        why: 'The loop leaves open in which order the query nodes of one element are taken. We take the upper first, so that an element is never its own descendant.',
        example: { xml: '<a/>', query: '//a//a' },
      },
    }),
    early: line<At>({
      text: '    if the top branch node’s S is empty: EnumerateEarly()',
      variables: keeping('next'),
      only: EARLY,
      say: ({ q, e }) =>
        say`${q} is the top branch node, and with ${e} its stack has emptied. Nothing to come can join what is stored, so enumerate now.`,
    }),
    push: openLine('  push next onto docPath', 'docPath'),
    filter: line<At & { above: Element | null; passes: boolean }>({
      text: '  push it onto S_E if top(S_{parent(E)}) fits the edge',
      variables: ({ q, e }) => ({ q, next: e }),
      only: EARLY,
      say({ q, e, above, passes }) {
        if (!q.parent)
          return say`${q} is the root of the twig, so ${e} needs no ancestor. Push it onto S_${q}.`;
        if (!above)
          return say`S_${q.parent} is empty, so no path leads down to ${e}. It will not be tried as ${q}.`;
        return passes
          ? say`${above} on S_${q.parent} is ${q.axis === 'child' ? 'the parent' : 'an ancestor'} of ${e}, so the path from the root matches. Push ${e} onto S_${q}.`
          : say`The top of S_${q.parent} is ${above} at level ${above.level}, not the parent of ${e} at level ${e.level}. It will not be tried as ${q}.`;
      },
      cues: ({ q, e, above }) => (above && q.axis === 'child' ? [compareLevels(above, e)] : []),
      decides: ({ q, e, passes }) =>
        q.parent
          ? [
              {
                ...pushOrSkip(e, 'pushed'),
                choices: ['pushed', 'rejected'],
                answer: passes ? 'pushed' : 'rejected',
                question: say`Is ${e} pushed onto S_${q}, or rejected?`,
              },
            ]
          : [],
    }),
    drain: line<{ e: Element }>({
      text: 'pop what is left on docPath, in the same way',
      say: ({ e }) =>
        say`The streams are finished, so the whole subtree of ${e} has been seen. Pop it from docPath.`,
      repair: {
        kind: 'reading',
        why: 'Figure 7 shows what happens as each element arrives. At the end of the document we pop the rest in the same way, which completes the post-order of section 3.3.1.',
        example: { xml: '<b/>', query: '//b' },
      },
    }),
    enumerate: line<{ q: QueryNode }>({
      text: 'EnumTwig²Stack(root), with all of HS[root] as its SOT',
      variables: noVariables,
      only: { enumeration: 'end' },
      say: ({ q }) =>
        say`HS[${q}] now holds exactly the elements at which the twig matches. Take them as a sequence of trees, a SOT, and read the results off the edges, with no join.`,
    }),
    done: doneLine,
  },
);

const early = procedure(
  { name: 'EnumerateEarly' },
  {
    plain: line<{ q: QueryNode }>({
      text: 'if nothing above the top branch node is returned, enumerate it',
      only: EARLY,
      say: ({ q }) =>
        say`Every element in HS[${q}] passed the stacks on its way in, so the path above it matches. Enumerate from ${q} down.`,
    }),
    split: line<{ q: QueryNode }>({
      text: 'else for each E from the root down to it: enumerate E',
      only: EARLY,
      say: ({ q }) =>
        say`Some matches have closed elements from ${q} down${q.parent ? ', and open ones above, still on the stacks' : ''}. They may come out of document order, so they are buffered and sorted at the end.`,
    }),
    output: { ...reportLine('  put each path of the stacks above E in front, and buffer'), only: EARLY },
    clear: line<{ closed: Element; dropped: number }>({
      text: 'clear every HS',
      only: EARLY,
      say: ({ closed, dropped }) =>
        say`Nothing inside ${closed} can be in a later match. Clear the hierarchical stacks, which frees ${counted(dropped, 'element')}.`,
    }),
  },
);

export const atMain = main.at;
export const atEarly = early.at;
export const listing = [main.listing, matchListing, mergeListing, early.listing, enumListing, effectsListing];
