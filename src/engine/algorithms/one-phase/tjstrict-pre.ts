import { subtree } from '../../query/query.ts';
import { line, procedure } from '../../steps/listing.ts';
import type { Moment, Steps } from '../../steps/moment.ts';
import { Element } from '../../streams/element.ts';
import { Stack } from '../../structures/stack.ts';
import type { Entry } from '../../structures/store.ts';
import type { Algorithm } from '../algorithm.ts';
import { PAPERS } from '../papers.ts';
import { doneLine } from '../shared/matches.ts';
import { withStructures, type Twig } from '../shared/twig.ts';
import * as examples from './examples.ts';
import { askFilterLine, forPlainTwigs, getPart } from './filters/listing.ts';
import { PreorderFilter } from './filters/preorder-filter.ts';
import { labelsOf, needsLine, PRIMES_OFF, PrimeTest } from './filters/prime-test.ts';
import { cleanLists } from './lists/clean.ts';
import {
  closedIntervals,
  endsOf,
  layoutOption,
  listedParts,
  openIntervals,
  type Listed,
} from './lists/intervals.ts';
import {
  appendLine,
  clean,
  cleanCallLine,
  closeLine,
  enumerateCallLine,
  enumeration,
  orphanLine,
  type Closed,
} from './lists/listing.ts';
import { fillAndEnumerate } from './lists/output.ts';

interface Parts extends Listed {
  /** Only an inner node has a stack. */
  readonly stack: Stack | null;
  /** The list entry of each element on it. */
  readonly open: Entry[];
}

type Node = Twig<Parts>;

const { listing, at } = procedure(
  { name: 'TJStrictPre', variables: { q: 'q', e: 'e' } },
  {
    needs: needsLine,
    loop: line({ text: 'while some stream has not ended' }),
    ask: askFilterLine('  q ← getPart(root); e ← head(q)'),
    popParent: closeLine('  pop from S_{parent(q)} what ends before e; end its intervals'),
    orphan: orphanLine('  skip e unless top(S_{parent(q)}) fits the edge'),
    popSelf: closeLine('  else pop from S_q likewise'),
    append: appendLine('    append e to L_q, start its intervals, and push it'),
    popRest: closeLine('pop all that are left'),
    clean: cleanCallLine,
    enumerate: enumerateCallLine,
    done: doneLine,
  },
);

function* popBefore(q: Node, next: Element, step: (args: Closed) => Moment): Steps {
  while (q.stack?.top && q.stack.top.end < next.start) {
    const [entry] = q.open.splice(-1);
    q.store.setIntervals(entry, closedIntervals(q, entry.intervals));
    yield step({ q, e: q.stack.pop(), next, ends: endsOf(q, entry.intervals) });
  }
}

function* tjStrictPre(root: Node, filter: PreorderFilter<Parts>, primes: PrimeTest | null): Steps {
  if (primes) yield at.needs(primes.announce());
  for (let q = yield* filter.next(at.ask); q; q = yield* filter.next(at.ask)) {
    const e = q.cursor.head;
    if (q.parent) yield* popBefore(q.parent, e, at.popParent);
    const above = q.parent?.stack?.top ?? null;
    if (q.parent && !above?.reaches(q.axis, e)) {
      yield at.orphan({ q, e: filter.advance(q, 'skip'), above });
      continue;
    }
    yield* popBefore(q, e, at.popSelf);
    const entry = q.store.add(filter.advance(q, 'take'), openIntervals(q, e));
    if (q.stack?.push(e)) q.open.push(entry);
    yield at.append({ q, e, above, list: entry.list });
  }
  for (const q of subtree(root).reverse()) yield* popBefore(q, Element.end(q.id), at.popRest);
  yield* cleanLists(root, at.clean);
}

export const tjstrictPre: Algorithm = {
  id: 'tjstrict-pre',
  name: 'TJStrictPre',
  family: 'One phase',
  summary:
    'Filters with getPart, stores in pre-order in lists split by level, and checks the subtrees afterwards.',
  lineage: {
    from: ['twigfast'],
    fixes: 'TwigFast tests a / edge as if it were //, and stores what fails it.',
    optimalFor: 'Twigs with // edges alone',
  },
  paper: `Grimsmo, Bjørklund and Hetland’s algorithm, as described in ${PAPERS.gtpstack}, sections 3 to 6.2, and ${PAPERS.twigprime}, section I`,
  reconstruction: 'The papers give it, getPart and the variant with prime labels in prose only.',
  accepts: ['path', 'twig'],
  options: { lists: layoutOption('split', 'linked'), labels: PRIMES_OFF },
  labels: labelsOf,
  listing: [listing, forPlainTwigs(getPart), clean.listing, enumeration.listing],
  examples: examples.tjstrictPre,
  start(trace, options) {
    const root = withStructures<Parts>(trace.problem.query, (q) => ({
      ...listedParts(trace, q, options),
      stack: q.children.length > 0 ? new Stack(trace, q) : null,
      open: [],
    }));
    const primes = PrimeTest.for(trace, options);
    const filter = new PreorderFilter(trace, root, 'part', primes);
    return fillAndEnumerate(trace, root, tjStrictPre(root, filter, primes), at, 'verified');
  },
};
