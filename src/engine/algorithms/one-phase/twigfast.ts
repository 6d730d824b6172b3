import { subtree, type QueryNode } from '../../query/query.ts';
import { line, procedure } from '../../steps/listing.ts';
import type { Steps } from '../../steps/moment.ts';
import { noVariables } from '../../steps/variables.ts';
import type { Element } from '../../streams/element.ts';
import { ONLY_LIST } from '../../structures/store.ts';
import { say } from '../../trace/phrase.ts';
import type { Algorithm } from '../algorithm.ts';
import { PAPERS } from '../papers.ts';
import { doneLine } from '../shared/matches.ts';
import { withStructures, type Twig } from '../shared/twig.ts';
import * as examples from './examples.ts';
import { askFilterLine, forPlainTwigs, getNext } from './filters/listing.ts';
import { PreorderFilter } from './filters/preorder-filter.ts';
import { endsOf, layoutOption, listedParts, withSiblingLinks, type Listed } from './lists/intervals.ts';
import {
  appendLine,
  closeLine,
  enumerateCallLine,
  enumeration,
  intervalsSaid,
  orphanLine,
} from './lists/listing.ts';
import { fillAndEnumerate } from './lists/output.ts';
import { appendOpen, closeAllTails, closeTails } from './lists/tails.ts';

type Node = Twig<Listed>;

const { listing, at } = procedure(
  { name: 'TwigFast', variables: { q: 'q', e: 'e' } },
  {
    loop: line({ text: 'while some stream has not ended' }),
    ask: askFilterLine('  q ← getNext(root); e ← head(q)'),
    closeParent: closeLine('  close the tails of L_{parent(q)} that end before e'),
    orphan: orphanLine('  if q has a parent whose list has no tail, skip e'),
    closeSelf: closeLine('  else close the tails of L_q that end before e'),
    append: appendLine('    append e to L_q, linked to the tail; it is the tail now'),
    closeRest: closeLine('close all that are still open'),
    link: line<{ q: QueryNode; e: Element; ends: readonly (readonly Element[])[] }>({
      text: 'under each / edge, link the children of each entry',
      variables: noVariables,
      only: { lists: 'linked' },
      say: ({ q, e, ends }) =>
        say`An interval of ${e} holds descendants at any level. Under a / edge, link its true children and cut it down to them. That leaves ${intervalsSaid(q, ends)}.`,
    }),
    enumerate: enumerateCallLine,
    done: doneLine,
  },
);

function* twigFast(root: Node, filter: PreorderFilter<Listed>): Steps {
  for (let q = yield* filter.next(at.ask); q; q = yield* filter.next(at.ask)) {
    const e = q.cursor.head;
    if (q.parent) yield* closeTails(q.parent, ONLY_LIST, e, at.closeParent);
    const above = q.parent?.store.tails.get(ONLY_LIST)?.element ?? null;
    if (q.parent && !above) {
      yield at.orphan({ q, e: filter.advance(q, 'skip'), above });
      continue;
    }
    yield* closeTails(q, ONLY_LIST, e, at.closeSelf);
    const { list } = appendOpen(q, filter.advance(q, 'take'));
    yield at.append({ q, e, above, list });
  }
  yield* closeAllTails(root, at.closeRest);

  for (const q of subtree(root).filter(({ children }) => children.some((child) => child.linksSiblings))) {
    for (const entry of q.store.entriesOf(ONLY_LIST)) {
      const e = entry.element;
      q.store.setIntervals(entry, withSiblingLinks(q, e, entry.intervals));
      yield at.link({ q, e, ends: endsOf(q, entry.intervals) });
    }
  }
}

export const twigfast: Algorithm = {
  id: 'twigfast',
  name: 'TwigFast',
  family: 'One phase',
  summary: 'Puts getNext in front of TwigList’s lists, and fills them in pre-order with no stack at all.',
  lineage: {
    from: ['twiglist', 'twigstack'],
    fixes: 'TwigList stores elements that have no ancestor in a match.',
    optimalFor: 'Twigs with // edges alone',
  },
  paper: `Li and Wang’s algorithm, as described in ${PAPERS.twigprime}, section IV-A, and ${PAPERS.zou}, section 2.3`,
  reconstruction: 'Both give it in prose only. The listing, the sibling links and the enumeration are ours.',
  accepts: ['path', 'twig'],
  options: { lists: layoutOption('linked', 'plain') },
  listing: [listing, forPlainTwigs(getNext), enumeration.listing],
  examples: examples.twigfast,
  start(trace, options) {
    const root: Node = withStructures(trace.problem.query, (q) => listedParts(trace, q, options));
    const filter = new PreorderFilter(trace, root, 'next', null);
    return fillAndEnumerate(trace, root, twigFast(root, filter), at, 'unverified');
  },
};
