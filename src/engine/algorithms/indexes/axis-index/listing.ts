import { counted } from '../../../common/words.ts';
import { slashes, type QueryNode } from '../../../query/query.ts';
import { keptOrRejected } from '../../../steps/decisions.ts';
import type { LineSpec } from '../../../steps/line.ts';
import { line, onlyIn, procedure } from '../../../steps/listing.ts';
import type { Element } from '../../../streams/element.ts';
import { say, series, type Phrase } from '../../../trace/phrase.ts';
import { ENUMERATION_VARIABLES, enumerationLines } from '../../shared/enumeration.ts';
import { doneLine } from '../../shared/matches.ts';

/** `c` is null for the document itself. `f` and `l` are its brackets. */
export type Context = { q: QueryNode; c: Element | null; f: number; l: number };

const named = ({ c }: Context): Phrase => say`${c ?? 'the document'}`;
const stepOf = ({ q }: Context): Phrase =>
  say`${q.test.kind === 'attribute' && q.axis === 'child' ? '' : `${q.axis}::`}${q}`;

const main = procedure(
  { name: 'evaluatePath', variables: { q: 'q', c: 'c' } },
  {
    each: line({ text: 'for each step q; the first context is the document' }),
    context: line<Context>({
      text: '  for each context c: add axis(c) to L_q, with no repeats',
      say: (args) =>
        say`Take the step ${stepOf(args)} from ${named(args)}, whose interval is [${args.f}, ${args.l}].`,
    }),
    sort: line<{ q: QueryNode; size: number }>({
      text: '  sort L_q: these are the next contexts',
      say: ({ q, size }) =>
        say`The step ${slashes(q.axis)}${q} has reached ${counted(size, 'node')}. The scans do not deliver in document order, so sort what they found.`,
    }),
    drop: line<{ q: QueryNode; c: Element }>({
      text: 'if a step before the last is returned, drop its dead ends',
      say: ({ c }) => say`The rest of the path reaches nothing from ${c}, so it is in no row.`,
    }),
    enumerate: line({
      text: 'enumerate()',
      say: () => say`Every step is taken. Read the rows off the lists.`,
    }),
    done: doneLine,
  },
);

const seekLine = (text: string, table: string, why: (args: Context) => Phrase): LineSpec<Context> =>
  line({
    text,
    say: why,
    decides: (args) => [
      {
        topic: 'keep',
        question: say`Which structure answers ${stepOf(args)}?`,
        choices: ['XTfirst', 'XTlast', 'RI-tree'],
        answer: table,
      },
    ],
  });

/** `hits` and `misses` are the first few of each. */
export type Page = Context & {
  page: number;
  hits: readonly Element[];
  misses: readonly Element[];
  hitCount: number;
  missCount: number;
};

const some = (first: readonly Element[], count: number): Phrase =>
  series(count > first.length ? [...first, `${count - first.length} more`] : first);

const pageLine = (text: string): LineSpec<Page> =>
  line({
    text,
    say: ({ page, hits, misses, hitCount, missCount }) =>
      say`Page ${page} gives ${hitCount > 0 ? say`the ${hitCount > 1 ? 'hits' : 'hit'} ${some(hits, hitCount)}` : 'no hit'}.${missCount > 0 ? say` ${some(misses, missCount)} ${missCount > 1 ? 'are' : 'is'} read in vain.` : ''}`,
    decides: ({ q, hits, misses }) =>
      misses.length > 0
        ? [keptOrRejected(misses[0], q, false)]
        : hits.slice(0, 1).map((hit) => keptOrRejected(hit, q, true)),
  });

const selfLine = line<Context & { passes: boolean }>({
  text: 'self, and the axes “or self”: test c itself',
  say: (args) =>
    say`This axis takes in the context, and ${named(args)} ${args.passes ? 'passes' : 'fails'} the test of ${args.q}.`,
});

const AXIS = { parameters: { c: 'c' }, variables: { q: 'q' } };

const index = procedure(
  { name: 'axis', ...AXIS },
  {
    self: selfLine,
    child: seekLine('child: in XTfirst, the run with this tag and parent c', 'XTfirst', (args) =>
      args.q.test.name === null && args.q.test.kind !== 'text'
        ? say`The tag leads the key, so with a wildcard the children of ${named(args)} are scattered. It takes a seek for every tag.`
        : say`XTfirst is sorted by tag and then parent, so the ${args.q} children of ${named(args)} are one run.`,
    ),
    sibling: seekLine(
      'siblings: the same for c’s parent, before or after f(c)',
      'XTfirst',
      (args) =>
        say`The siblings of ${named(args)} lie in its parent’s run of XTfirst. Keep to those that open ${args.q.axis === 'following-sibling' ? 'after' : 'before'} ${args.f}.`,
    ),
    parent: seekLine(
      'parent: one row of XTfirst, by the index on f',
      'XTfirst',
      (args) =>
        say`The row of ${named(args)} names its parent’s first bracket. The index on f finds that row, if there is one.`,
    ),
    descendant: seekLine(
      'descendant, named: in XTlast, f(c) < l < l(c)',
      'XTlast',
      (args) =>
        say`A descendant of ${named(args)} closes between ${args.f} and ${args.l}. For one tag, that is one run of XTlast.`,
    ),
    preceding: seekLine(
      'preceding, named: in XTlast, l < f(c)',
      'XTlast',
      (args) =>
        say`What precedes ${named(args)} closes before ${args.f}, which leaves its ancestors out. For one tag, that is one run of XTlast.`,
    ),
    following: seekLine(
      'following, named: XTfirst by its index on (tag, f)',
      'XTfirst',
      (args) =>
        say`What follows ${named(args)} opens after ${args.l}. XTfirst is clustered by parent, so those rows lie in a few runs.`,
    ),
    ancestor: seekLine(
      'ancestor: walk the RI-tree down to f(c)',
      'RI-tree',
      (args) =>
        say`The ancestors of ${named(args)} are the intervals around ${args.f}. All of them are filed on the RI-tree’s search path to ${args.f}.`,
    ),
    fork: line<Context & { fork: number; size: number }>({
      text: '  at each fork, scan while the interval holds f(c)',
      say: ({ f, fork, size }) =>
        size === 0
          ? say`No interval is filed at ${fork}.`
          : say`Every interval filed at ${fork} contains ${fork}, and they nest. Scan from the outermost, while ${f <= fork ? `the left end is below ${f}` : `the right end is above ${f}`}.`,
      repair: {
        kind: 'reading',
        why: 'At the fork f(c) itself, the tests of both ends in section 4.2 apply. We make only that of the left end, which finds each ancestor once and leaves c out.',
        example: { xml: '<a><b/></a>', query: '//b/ancestor::*' },
        acts: ({ f, fork }) => f === fork,
      },
    }),
    inside: {
      ...seekLine(
        'descendant, *: the forks within c’s interval',
        'RI-tree',
        (args) =>
          say`Every descendant of ${named(args)} is filed at a fork from ${args.f} to ${args.l}. Only at its own fork are there others too.`,
      ),
      repair: {
        kind: 'reading',
        why: 'Section 6 takes the forks within the context whole, and sets its own fork aside. That one can hold ancestors, the context and descendants, so we test each of its rows.',
        example: { xml: '<a><b/><c/></a>', query: '//a//*' },
        acts: ({ c }) => c !== null,
      },
    } satisfies LineSpec<Context>,
    aside: seekLine(
      'preceding, following, *: the forks on that side',
      'RI-tree',
      (args) =>
        say`All that ${args.q.axis === 'preceding' ? say`precedes ${named(args)} is filed below ${args.f}` : say`follows ${named(args)} is filed above ${args.l}`}. Its ancestors are the only others there.`,
    ),
    page: pageLine('read each page of the run, and keep the hits'),
  },
);

const plane = procedure(
  { name: 'quadrant', ...AXIS },
  {
    self: selfLine,
    quadrant: line<Context & { pre: number; post: number; isAfter: boolean; isLater: boolean }>({
      text: 'scan the B⁺-tree on pre, on one side of pre(c); test post',
      say: (args) =>
        say`The ${args.q.axis} axis of ${named(args)} lies where pre is ${args.isAfter ? 'above' : 'below'} ${args.pre} and post is ${args.isLater ? 'above' : 'below'} ${args.post}. The index can narrow only pre, so that whole side is read.`,
    }),
    page: pageLine('read each page; a local axis also tests the parent'),
  },
);

const { begin, move, output, deadEnd, refuse } = enumerationLines;
export const enumeration = procedure(
  { name: 'enumerate', variables: ENUMERATION_VARIABLES },
  {
    begin,
    move: {
      ...move,
      text: 'move[q] ← the next hit of move[parent(q)]',
      say: ({ q, field, owner }) =>
        owner
          ? say`${field} is a hit of the step to ${q} from ${owner}. Point at it.`
          : say`${field} is the next hit of the step to ${q}. Point at it.`,
    } satisfies typeof move,
    refuse: { ...refuse, only: { method: [] } } satisfies typeof refuse,
    output,
    deadEnd,
  },
);

export const atMain = main.at;
export const atIndex = index.at;
export const atPlane = plane.at;
export const listing = [
  main.listing,
  ...onlyIn({ method: 'index' }, index.listing),
  ...onlyIn({ method: 'plane' }, plane.listing),
  enumeration.listing,
];
