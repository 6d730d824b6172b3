import { subtree } from '../../query/query.ts';
import { line, procedure } from '../../steps/listing.ts';
import type { Steps } from '../../steps/moment.ts';
import type { Element } from '../../streams/element.ts';
import type { Algorithm } from '../algorithm.ts';
import { PAPERS } from '../papers.ts';
import { doneLine } from '../shared/matches.ts';
import { closeLine, inPostOrder, openLine } from '../shared/post-order.ts';
import { withStructures, type Twig } from '../shared/twig.ts';
import * as examples from './examples.ts';
import { layoutOption, listedParts, type Listed } from './lists/intervals.ts';
import { enumerateCallLine, enumeration } from './lists/listing.ts';
import { fillAndEnumerate } from './lists/output.ts';
import { rejectLine, storeIfMatched, storeLine, Waiting, type Reading } from './lists/waiting.ts';

type Node = Twig<Listed>;

const { listing, at } = procedure(
  { name: 'TwigList', variables: { next: 'next', e: 'e', q: 'q' } },
  {
    loop: line({ text: 'for each element next of the streams, then for ∞' }),
    pop: closeLine('  while top(ST) does not contain next: e ← pop it', 'ST'),
    each: line({ text: '    for each q that e fits, upper first: end its intervals' }),
    link: line({
      text: '      under a / edge, link its children and keep to them',
      only: { lists: 'linked' },
    }),
    store: storeLine('      if no interval is empty, append e to L_q'),
    reject: rejectLine('      else drop e'),
    push: openLine('  push next; its intervals start where the lists end', 'ST'),
    enumerate: enumerateCallLine,
    done: doneLine,
  },
);

function twigList(root: Node, waiting: Waiting): Steps {
  function* open(e: Element, readers: readonly Node[]): Steps<Reading<Node>[]> {
    const above = waiting.stack.top;
    const readings = waiting.push(readers);
    yield at.push({ e, above });
    return readings;
  }

  function* close(e: Element, readings: readonly Reading<Node>[], next: Element): Steps {
    waiting.forgetTop();
    yield at.pop({ e, next });
    for (const reading of readings) yield storeIfMatched(reading, at);
  }

  return inPostOrder(subtree(root), waiting.stack, open, close);
}

export const twiglist: Algorithm = {
  id: 'twiglist',
  name: 'TwigList',
  family: 'One phase',
  summary:
    'Stores each element as it closes, in plain lists where one interval stands for all that lies below it.',
  lineage: {
    from: ['twig2stack'],
    fixes: 'Trees of stacks are costly to build and to walk. Plain lists with intervals hold the same.',
    optimalFor: null,
  },
  paper: `Qin, Yu and Ding’s algorithm, as described in ${PAPERS.zou}, section 2.3, and ${PAPERS.twigprime}, section II`,
  reconstruction: 'Both give it in prose only. The listing, the sibling links and the enumeration are ours.',
  accepts: ['path', 'twig'],
  options: { lists: layoutOption('linked', 'plain') },
  listing: [listing, enumeration.listing],
  examples: examples.twiglist,
  start(trace, options) {
    const waiting = new Waiting(trace);
    const root: Node = withStructures(trace.problem.query, (q) => listedParts(trace, q, options));
    return fillAndEnumerate(
      trace,
      root,
      twigList(root, waiting),
      at,
      options.lists === 'linked' ? 'verified' : 'unverified',
    );
  },
};
