import { counted } from '../../../common/words.ts';
import type { QueryNode } from '../../../query/query.ts';
import { compare, compareLevels, endOf, startOf } from '../../../steps/cues.ts';
import { returns, witnesses } from '../../../steps/decisions.ts';
import { line, onlyIn, procedure } from '../../../steps/listing.ts';
import { keeping } from '../../../steps/variables.ts';
import type { Element } from '../../../streams/element.ts';
import { say } from '../../../trace/phrase.ts';
import { mainLines as pathStack } from '../../core/pathstack/listing.ts';
import { cleanLine } from '../../shared/clean-stack.ts';
import * as lines from '../../shared/get-next-lines.ts';
import { doneLine } from '../../shared/matches.ts';
import { joinListing, mergeCallLine, mergeListing } from '../../shared/merge-listing.ts';
import { showSolutionsListing } from '../../shared/path-solutions.ts';
import { headVariables, movedOn } from '../../shared/variables.ts';
import type { Rule } from './b-twig.ts';

const RULES: Readonly<Record<Rule, string>> = {
  fuse: 'The NOT above a value test is fused with it.',
  cancel: 'Two NOTs in a row cancel.',
  AND: 'By De Morgan, NOT of an AND is the OR of the negated operands.',
  OR: 'By De Morgan, NOT of an OR is the AND of the negated operands.',
  XOR: 'Negating one operand flips an XOR, so the NOT moves to the first.',
};

const main = procedure(
  { name: 'BTwigMerge', variables: headVariables('q') },
  {
    build: line({
      text: 'write the query as a B-twig',
      say: () =>
        say`In a B-twig, each AND, OR, XOR and NOT is a node of its own. Only the query nodes with none above them are output.`,
    }),
    normalise: line<{ rule: Rule; below: QueryNode | null }>({
      text: 'move each NOT down to the query nodes',
      say: ({ rule, below }) =>
        below
          ? say`The NOT above ${below} is fused with it. What hangs below ${below} stays as it is.`
          : say`${RULES[rule]}`,
    }),
    ask: line<{ root: QueryNode }>({
      text: 'while an output leaf has a head: q ← GetQNode(root)',
      say: ({ root }) => say`Ask GetQNode(${root}) for an output node whose head passes all its tests.`,
    }),
    cleanParent: cleanLine('  pop from S_{parent(q)} what ends before head(q)'),
    refuse: {
      ...pathStack.refuse,
      only: {},
      repair: {
        kind: 'reading',
        why: 'Section 4.1 has GetQNode check every edge, but our text of the paper has neither hasExtension nor figure 5. We check the edge up to the parent here, against the parent’s stack.',
        example: { xml: '<a><x><b/></x><b/></a>', query: '//a/b' },
      },
    },
    show: line<{ q: QueryNode; head: Element }>({
      text: '  else if q is an output leaf: showSolutions(q)',
      variables: movedOn,
      say: ({ q, head }) =>
        say`${q} is an output leaf, so ${head} needs no stack. Output the paths that end in it.`,
    }),
    cleanSelf: cleanLine('  else pop from S_q what ends before head(q)'),
    push: lines.pushLine('    move head(q) to S_q, pointing at top(S_{parent(q)})'),
    merge: mergeCallLine,
    done: doneLine,
  },
);

type Head = { q: QueryNode; head: Element };
const choose = (q: QueryNode, why?: 'relayed'): ReturnType<typeof returns>[] => [returns(q, why, 'GetQNode')];

const getQNode = procedure(
  {
    name: 'GetQNode',
    parameters: { q: 'q' },
    variables: { child: 'q_i', found: 'n', qmin: 'q_min', bound: 'threshold' },
  },
  {
    ended: lines.endedLine('for each output child q_i of q with a leaf stream left'),
    ask: line<{ q: QueryNode; child: QueryNode }>({
      text: '  n ← GetQNode(q_i)',
      say: ({ q, child }) =>
        say`A head of ${q} is only of use with a match of ${child} below it. So ask GetQNode(${child}).`,
      repair: {
        kind: 'reading',
        why: 'Figure 7 calls GetQNode on children(q), which the text does not define for a B-twig. We take it to mean the output children, and leave the predicates to hasExtension.',
        example: { xml: '<a><b><c/></b><d/></a>', query: '//a[not(b/c)]/d' },
      },
    }),
    passUp: line<{ q: QueryNode; child: QueryNode; found: QueryNode }>({
      text: '  if n is another node, return n',
      say: ({ child, found }) =>
        say`GetQNode(${child}) returned ${found}, whose head must be dealt with before any ${child}. Pass ${found} up.`,
      decides: ({ found }) => choose(found, 'relayed'),
    }),
    behind: line<Head & { witness: Element }>({
      text: 'repeat: move the predicates’ cursors past head(q)’s start',
      say: ({ head, witness }) =>
        say`${witness} starts no later than ${head}, so it lies inside no candidate to come. Its cursor moves on.`,
      cues: ({ head, witness }) => [compare(startOf(witness), startOf(head))],
    }),
    threshold: line<{ q: QueryNode; bound: Element | null }>({
      text: '  ORBlockMax: AND takes the latest head, OR the earliest',
      say: ({ q, bound }) =>
        bound
          ? bound.isEnd
            ? say`The formula cannot hold without a stream that is finished, so no ${q} that is left can satisfy it.`
            : say`Up through the formula, the head that counts is ${bound}. No ${q} that ends before ${bound.start} can satisfy it.`
          : say`A negation needs no element, so it counts as position 0, and here that wins. No ${q} can be skipped unseen.`,
      repair: {
        kind: 'fault',
        of: ['btwigmerge'],
        why: 'Section 4.2 leaves the 0 of a negated operand out of an OR’s minimum, in line 13 of ORBlockMax. An element that satisfies the OR through its negation alone is then skipped.',
        example: { xml: '<r><a/><b/></r>', query: '//a[.//b or not(.//c)]' },
        outcome: 'It loses (a1).',
      },
    }),
    skip: line<Head & { bound: Element }>({
      text: '  if head(q) ends before that threshold, skip it and repeat',
      say: ({ head, bound }) =>
        bound.isEnd
          ? say`A stream that ${head} needs is finished. Skip it.`
          : say`${head} ends at ${head.end}, before ${bound} starts at ${bound.start}, so something that it needs cannot lie inside it. Skip it.`,
      cues: ({ head, bound }) => [compare(endOf(head), startOf(bound))],
    }),
    spent: line<{ q: QueryNode }>({
      text: '  if no output leaf below has a head, return nothing',
      say: ({ q }) => say`No head is left at or below ${q} that could end a path.`,
    }),
    returnChild: {
      ...lines.childFirstLine('  if head(q) does not start before head(q_min), return q_min'),
      variables: keeping('bound'),
      decides: ({ qmin }: lines.Earlier) => choose(qmin),
    },
    test: line<Head>({
      text: '  hasExtension(q, head(q))',
      variables: keeping('bound'),
      say: ({ q, head }) => say`${head} is a candidate. Test it against all that hangs below ${q}.`,
    }),
    returnSelf: line<Head>({
      text: '  if it has one, return q',
      variables: keeping('bound'),
      say: ({ q, head }) => say`${head} satisfies all that ${q} asks of it. Return ${q}.`,
      decides: ({ q }) => choose(q),
    }),
    fails: line<Head>({
      text: '  else skip head(q)',
      variables: keeping('bound'),
      say: ({ head }) => say`${head} has no extension, so it is in no match. Skip it.`,
    }),
  },
);

type Tested = { q: QueryNode; e: Element };

const extension = procedure(
  { name: 'hasExtension', parameters: { q: 'q', e: 'e' } },
  {
    edge: line<Tested & { child: QueryNode; negated: boolean }>({
      text: 'for each child node, edgeTest; if it is negated, the opposite',
      say: ({ e, child, negated }) =>
        say`This test is true if ${e} has ${negated ? 'no' : 'a'} ${child.axis} that matches ${child}. Look for one.`,
    }),
    connective: line<Tested & { kind: string; trues: number; holds: boolean }>({
      text: 'for each connective, combine its operands (ONodeTest)',
      say({ e, kind, trues, holds }) {
        if (kind === 'XOR')
          return say`For ${e}, ${counted(trues, 'operand is', 'operands are')} true, an ${holds ? 'odd' : 'even'} number, so the XOR is ${holds}.`;
        return say`For ${e}, ${holds === (kind === 'OR') ? 'one operand is' : 'all operands are'} ${holds}, so the ${kind} is ${holds}.`;
      },
    }),
    answer: line<Tested & { holds: boolean }>({
      text: 'return whether all the conditions on q are true',
      say: ({ q, e, holds }) =>
        holds
          ? say`Every condition on ${q} is true for ${e}.`
          : say`A condition on ${q} is false for ${e}, so the rest need no test.`,
    }),
  },
);

type Looked = Tested & { w: Element };

const EDGE_TEST = { name: 'edgeTest', parameters: { e: 'e', q: 'q' }, variables: { w: 'w' } };

const found = line<Looked>({
  text: '  if it has one, return true',
  say: ({ q, e, w }) => say`${w} is a ${q.axis} of ${e} and matches ${q}. It is the witness.`,
  decides: ({ e, w }) => [witnesses(w, e, 'witness')],
  cues: ({ q, e, w }) => [q.axis === 'child' ? compareLevels(e, w) : compare(endOf(w), endOf(e))],
});

const none = line<Looked>({
  text: 'return false',
  say: ({ q, e, w }) =>
    w.isEnd
      ? say`No further ${q} exists, so ${e} has no witness.`
      : say`${w} starts at ${w.start}, after ${e} ends at ${e.end}. That proves absence, without reading any further.`,
  cues: ({ e, w }) => (w.isEnd ? [] : [compare(endOf(e), startOf(w))]),
});

const edge = procedure(EDGE_TEST, {
  look: line({ text: 'look ahead at each w of q inside e; the cursor stays' }),
  tooDeep: line<Looked>({
    text: '  on a / edge, pass over w unless e is its parent',
    say: ({ e, w }) =>
      say`${w} is at level ${w.level}, too deep for a child of ${e}. Look further, and leave it for the elements inside ${e}.`,
    decides: ({ e, w }) => [witnesses(w, e, 'too deep')],
    cues: ({ e, w }) => [compareLevels(e, w)],
    repair: {
      kind: 'fault',
      of: ['btwigmerge'],
      why: 'Line 8 of edgeTest moves the cursor past an element that is too deep, and no cursor goes back (section 4.3). Testing a1 thus uses up b1, which is the witness against a2.',
      example: { xml: '<a><a><b/></a></a>', query: '//a[not(b)]' },
      outcome: 'It gives the false row (a2).',
    },
  }),
  extend: line<Looked>({
    text: '  hasExtension(q, w)',
    say: ({ q, e, w }) => say`${w} is a ${q.axis} of ${e}. It counts if all below ${q} holds for it.`,
  }),
  found,
  none,
});

const edgeByList = procedure(EDGE_TEST, {
  expire: line<Looked>({
    text: 'delete from W_q what the cursor of q has passed',
    say: ({ q, w }) =>
      say`The cursor of ${q} has passed ${w}, so no test will ask for it again. Delete it from W_${q}.`,
  }),
  listed: {
    ...found,
    text: 'if W_q holds a w on the edge from e, return true',
    say: ({ q, e, w }) =>
      say`${w} was read ahead into W_${q}, and is a ${q.axis} of ${e}. It is the witness.`,
  } satisfies typeof found,
  readOn: line({ text: 'look at each new w of q that starts before e ends' }),
  judge: line<Looked>({
    text: '  hasExtension(q, w); if it has none, pass over w',
    say: ({ q, e, w }) =>
      say`${w} starts before ${e} ends, and no edge test has looked at it. Settle once, for all that may ask, whether everything below ${q} holds for it.`,
  }),
  found: { ...found, text: '  append w to W_q; if it is on the edge from e, return true' },
  keep: line<Looked>({
    text: '  else it waits there',
    say: ({ q, e, w }) =>
      e.contains(w)
        ? say`${w} is at level ${w.level}, too deep for a child of ${e}. It waits in W_${q} for the elements inside ${e}.`
        : say`${w} starts no later than ${e}, so it is not inside it. It waits in W_${q} until the cursor has passed it.`,
    decides: ({ e, w }) => (e.contains(w) ? [witnesses(w, e, 'too deep')] : []),
    cues: ({ e, w }) => [e.contains(w) ? compareLevels(e, w) : compare(startOf(w), startOf(e))],
  }),
  none,
});

export const atMain = main.at;
export const atGetQNode = getQNode.at;
export const atExtension = extension.at;
export const atEdge = edge.at;
export const atEdgeByList = edgeByList.at;
export const listing = [
  main.listing,
  getQNode.listing,
  extension.listing,
  ...onlyIn({ witnesses: 'reread' }, edge.listing),
  ...onlyIn({ witnesses: 'list' }, edgeByList.listing),
  showSolutionsListing,
  mergeListing,
  joinListing,
];
