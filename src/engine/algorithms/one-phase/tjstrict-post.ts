import { subtree } from '../../query/query.ts';
import { line, procedure } from '../../steps/listing.ts';
import type { Steps } from '../../steps/moment.ts';
import type { Element } from '../../streams/element.ts';
import { Stack } from '../../structures/stack.ts';
import type { Algorithm } from '../algorithm.ts';
import { PAPERS } from '../papers.ts';
import { doneLine } from '../shared/matches.ts';
import { closeLine, inPostOrder, openLine } from '../shared/post-order.ts';
import { withStructures, type Twig } from '../shared/twig.ts';
import * as examples from './examples.ts';
import { divideLine, labelsOf, needsLine, PRIMES_OFF, PrimeTest } from './filters/prime-test.ts';
import { layoutOption, listedParts, type Listed } from './lists/intervals.ts';
import { enumerateCallLine, enumeration, orphanLine } from './lists/listing.ts';
import { fillAndEnumerate } from './lists/output.ts';
import { rejectLine, storeIfMatched, storeLine, Waiting, type Reading } from './lists/waiting.ts';

/** Only an inner node has a stack: it answers whether a path leads down to an element. */
type Node = Twig<Listed & { readonly stack: Stack | null }>;

const { listing, at } = procedure(
  { name: 'TJStrictPost', variables: { next: 'next', e: 'e', q: 'q' } },
  {
    needs: needsLine,
    loop: line({ text: 'for each element next of the streams, then for ∞' }),
    pop: closeLine('  while top(ST) does not contain next: e ← pop it', 'ST'),
    each: line({ text: '    for each q that e waited as: pop S_q, end the intervals' }),
    store: storeLine('      if no interval is empty, append e to L_q'),
    reject: rejectLine('      else drop e'),
    readers: line({ text: '  for each q that next fits' }),
    orphan: {
      ...orphanLine('    skip it unless top(S_{parent(q)}) fits the edge'),
      variables: ({ q, e }) => ({ q, next: e }),
    } satisfies ReturnType<typeof orphanLine>,
    divide: {
      ...divideLine('    skip it unless its CPL is a multiple of need(q)'),
      variables: ({ q, head }) => ({ q, next: head }),
    } satisfies ReturnType<typeof divideLine>,
    push: openLine('  push next onto ST and each such S_q; start its intervals', 'ST'),
    enumerate: enumerateCallLine,
    done: doneLine,
  },
);

function* tjStrictPost(root: Node, waiting: Waiting, primes: PrimeTest | null): Steps {
  /** The strict prefix-path check. */
  function* admits(q: Node): Steps<boolean> {
    const e = q.cursor.head;
    const above = q.parent?.stack?.top ?? null;
    if (q.parent && !above?.reaches(q.axis, e)) {
      yield at.orphan({ q, e: q.cursor.skip(), above });
      return false;
    }
    const division = primes?.divide(q, e);
    if (division?.lacking) q.cursor.skip();
    if (division) yield at.divide(division);
    return !division?.lacking;
  }

  function* open(_: Element, readers: readonly Node[]): Steps<Reading<Node>[] | null> {
    const admitted: Node[] = [];
    for (const q of readers) if (yield* admits(q)) admitted.push(q);
    if (admitted.length === 0) return null;
    const above = waiting.stack.top;
    const readings = waiting.push(admitted);
    for (const { q, e } of readings) q.stack?.push(e);
    yield at.push({ e: readings[0].e, above });
    return readings;
  }

  function* close(e: Element, readings: readonly Reading<Node>[], next: Element): Steps {
    waiting.forgetTop();
    for (const { q } of readings) q.stack?.pop();
    yield at.pop({ e, next });
    for (const reading of readings) yield storeIfMatched(reading, at);
  }

  if (primes) yield at.needs(primes.announce());
  yield* inPostOrder(subtree(root), waiting.stack, open, close);
}

export const tjstrictPost: Algorithm = {
  id: 'tjstrict-post',
  name: 'TJStrictPost',
  family: 'One phase',
  summary: 'TwigList that checks the path above an element before it waits, and splits its lists by level.',
  lineage: {
    from: ['twiglist'],
    fixes: 'Under a / edge, an interval holds descendants that are no children.',
    optimalFor: null,
  },
  paper: `Grimsmo, Bjørklund and Hetland’s algorithm, as described in ${PAPERS.gtpstack}, sections 3, 4 and 6.2`,
  reconstruction: 'The papers give it, and its variant with prime labels, in prose only.',
  accepts: ['path', 'twig'],
  options: { lists: layoutOption('split', 'linked'), labels: PRIMES_OFF },
  labels: labelsOf,
  listing: [listing, enumeration.listing],
  examples: examples.tjstrictPost,
  start(trace, options) {
    const waiting = new Waiting(trace);
    const root: Node = withStructures(trace.problem.query, (q) => ({
      ...listedParts(trace, q, options),
      stack: q.children.length > 0 ? new Stack(trace, q) : null,
    }));
    return fillAndEnumerate(
      trace,
      root,
      tjStrictPost(root, waiting, PrimeTest.for(trace, options)),
      at,
      'verified',
    );
  },
};
