import type { XmlDocument } from '../../../document/document.ts';
import { subtree, type Part } from '../../../query/query.ts';
import type { Options } from '../../../steps/line.ts';
import { call, type Steps } from '../../../steps/moment.ts';
import type { Element } from '../../../streams/element.ts';
import type { Trace } from '../../../trace/trace.ts';
import type { Algorithm } from '../../algorithm.ts';
import { PAPERS } from '../../papers.ts';
import type { FilterKind } from '../filters/listing.ts';
import { PreorderFilter } from '../filters/preorder-filter.ts';
import { labelsOf, PRIMES_OFF, PrimeTest } from '../filters/prime-test.ts';
import { examples } from './examples.ts';
import { atMain as at, listing, THRESHOLD } from './listing.ts';
import { annotate, twigWithStructures, type Item, type Node, type Parts } from './node.ts';
import { Optimality } from './optimality.ts';
import { Output } from './output.ts';
import { pop, propagateBits } from './postorder-filter.ts';

export class GtpStack {
  readonly output: Output;
  private readonly doc: XmlDocument;
  private readonly root: Node;
  private readonly optimality: Optimality;
  private readonly primes: PrimeTest | null;
  private readonly filter: PreorderFilter<Parts>;
  /** While the hybrid measures, nothing is stored. */
  private isTrial: boolean;

  /** `pattern` and `caption` are as for `Matches`. */
  constructor(trace: Trace, options: Options, pattern: Part = trace.problem.query, caption?: string) {
    this.doc = trace.problem.doc;
    this.optimality = new Optimality(trace, pattern);
    this.root = twigWithStructures(trace, pattern, this.optimality);
    this.primes = PrimeTest.for(trace, options);
    this.isTrial = options.filter === 'hybrid';
    this.filter = new PreorderFilter<Parts>(
      trace,
      this.root,
      this.isTrial ? 'match' : (options.filter as FilterKind),
      this.primes,
      {
        isOptimal: (q) => q.isOptimal,
        top: (q) => q.stack?.top ?? null,
        pop: (q) => this.pop(q),
      },
    );
    this.output = new Output(trace, this.root, options.enumeration === 'early', pattern, caption);
  }

  *run(): Steps {
    yield at.check({});
    yield* call(this.optimality.check());
    if (this.primes) yield at.needs(this.primes.announce());
    if (this.isTrial) yield* this.chooseFilters();
    yield* this.scan();
    if (this.output.hasRows) {
      yield at.enumerate({});
      yield* call(this.output.enumerate());
    }
    yield at.done({ count: this.output.matches.count });
  }

  /** Algorithm 3. */
  private *scan(): Steps {
    const { filter } = this;
    for (let q = yield* filter.next(at.ask); q; q = yield* filter.next(at.ask)) {
      const e = q.cursor.head;
      if (q.parent) yield* this.popPreceding(q.parent, e, at.popParent);
      const top = q.parent?.items.at(-1) ?? null;
      const above = top?.element ?? null;
      if (q.parent && !above?.reaches(q.axis, e)) {
        yield at.orphan({ q, e: filter.advance(q, 'skip'), above });
      } else if (q.isMain || !q.parent || !top) {
        yield* this.push(q);
      } else if (top.bits[q.parent.children.indexOf(q)]) {
        yield at.known({ q, e: filter.advance(q, 'skip'), above: top.element });
      } else if (q.isOptimal) {
        yield at.bit({
          q,
          e: filter.advance(q, 'use'),
          above: top.element,
          size: propagateBits(q, q.parent, top),
        });
      } else {
        yield* this.push(q);
      }
    }
    for (const q of subtree(this.root)) {
      while (q.stack?.top) {
        yield at.popRest({ q, e: q.stack.top });
        yield* call(this.pop(q));
      }
    }
  }

  private *push(q: Node): Steps {
    yield* this.popPreceding(q, q.cursor.head, at.popSelf);
    const e = this.filter.advance(q, 'take');
    const item: Item = {
      element: e,
      parent: q.parent?.items.at(-1) ?? null,
      below: q.items.at(-1) ?? null,
      height: q.items.length,
      bits: q.children.map(() => false),
      ranges: new Map(),
      inner: null,
      wasStored: false,
    };
    q.items.push(item);
    q.stack?.push(e);
    annotate(q, item);
    if (!this.isTrial) this.output.afterPush(q);
    yield at.push({ q, e, above: item.parent?.element ?? null, isMain: q.isMain });
  }

  private *popPreceding(q: Node, next: Element, step: typeof at.popSelf): Steps {
    while (q.stack?.top && !q.stack.top.contains(next)) {
      yield step({ q, e: q.stack.top, next });
      yield* call(this.pop(q));
    }
  }

  private pop(q: Node): Steps {
    return pop(this.doc, q, this.isTrial ? null : this.output);
  }

  /** The hybrid of section 8.1.2. The root has no descendantForward, and keeps getMatch if a child does. */
  private *chooseFilters(): Steps {
    const { filter, root } = this;
    yield at.trial({});
    yield* this.scan();
    this.isTrial = false;
    filter.rewind();
    for (const q of subtree(root).slice(1)) {
      const { calls, moves } = filter.forwarding[q.id];
      const isWorthIt = moves > THRESHOLD * calls;
      filter.kinds[q.id] = isWorthIt ? 'match' : 'next';
      yield at.choose({ q, calls, moves, isWorthIt });
    }
    filter.kinds[root.id] = root.children.some(({ id }) => filter.kinds[id] === 'match') ? 'match' : 'next';
  }
}

export const gtpstack: Algorithm = {
  id: 'gtpstack',
  name: 'GTPStack',
  family: 'One phase',
  summary:
    'Filters on the way in and judges by bits on the way out, so a predicate costs one bit and no failure is stored.',
  lineage: {
    from: ['tjstrict-pre', 'twig2stack'],
    fixes: 'A filter on the way in stores failures, and one on the way out reads too much. It has both.',
    optimalFor: 'Twigs with // edges alone, and others where its checker proves it for the document',
  },
  paper: `${PAPERS.gtpstack}, sections 4 to 7 and the appendices`,
  reconstruction:
    'The paper gives the storage, groups, early enumeration, the hybrid and getPart in prose only.',
  accepts: ['path', 'twig', 'not', 'or', 'optional', 'group'],
  options: {
    filter: {
      label: 'Filter',
      values: {
        match: 'getMatch (+M)',
        part: 'getPart (+P)',
        next: 'getNext (+N)',
        hybrid: 'getMatch or getNext for each node, after a trial run',
      },
    },
    enumeration: { label: 'Enumerate', values: { end: 'at the end', early: 'early' } },
    labels: PRIMES_OFF,
  },
  labels: labelsOf,
  listing,
  examples,
  start(trace, options) {
    const algorithm = new GtpStack(trace, options);
    return { main: algorithm.run(), matches: algorithm.output.matches };
  },
};
