import { printLabel } from '../../document/dewey.ts';
import type { QueryNode } from '../../query/query.ts';
import type { Decision } from '../../steps/decisions.ts';
import { line, procedure } from '../../steps/listing.ts';
import type { Element } from '../../streams/element.ts';
import { say, series, type Phrase } from '../../trace/phrase.ts';
import { movedOn } from '../shared/variables.ts';

const STEPPED = { labels: 'stepped' };

/** `numbers` and `tags` are the ends of the label and of its path. */
export type Decoded = { q: QueryNode; e: Element; numbers: readonly number[]; tags: readonly string[] };

const decoded = ({ e, numbers, tags }: Decoded): Phrase =>
  say`The label of ${e}, ${printLabel(numbers, e.level)}, decodes to ${printLabel(tags, e.level, '/')}`;

function matchesOrNot(e: Element, answer: 'kept' | 'rejected'): Decision[] {
  return [
    {
      topic: 'keep',
      question: say`Does the path of ${e} match? Is it kept or rejected?`,
      choices: ['kept', 'rejected'],
      answer,
      about: e,
    },
  ];
}

export const { listing: locateListing, at: atLocate } = procedure(
  { name: 'locateMatchedLabel', parameters: { q: 'f' }, variables: { e: 'head(f)', oldHead: 'old head(f)' } },
  {
    loop: line({ text: 'while f has a head, decode its label' }),
    number: line<{ q: QueryNode; e: Element; from: string; x: number; n: number; to: string }>({
      text: '  in state t, the number x leads to child tag x mod n of t',
      only: STEPPED,
      say: ({ from, x, n, to }) =>
        say`The transducer is in state ${from}, and reads ${x}. As ${x} mod ${n} = ${x % n}, the next tag is ${to}.`,
    }),
    value: line<{ q: QueryNode; e: Element; inner: QueryNode; ancestor: Element; passes: boolean }>({
      text: '  read the value of each new ancestor that a test needs',
      say: ({ inner, ancestor, passes }) =>
        say`A label holds no values, so ${ancestor} must be read for the test on ${inner}. That counts as a read. It ${passes ? 'passes' : 'fails'}.`,
    }),
    match: line<Decoded>({
      text: '  if the tags match the path to f, return',
      say: (args) => say`${decoded(args)}, which matches the path to ${args.q}.`,
      decides: ({ e }) => matchesOrNot(e, 'kept'),
    }),
    mismatch: line<Decoded>({
      text: '  else skip head(f)',
      variables: ({ e }) => ({ oldHead: e }),
      say: (args) =>
        say`${decoded(args)}. The path to ${args.q}, with its tests, does not hold there. Skip it.`,
      decides: ({ e }) => matchesOrNot(e, 'rejected'),
    }),
  },
);

export const { listing: assignListing, at: atAssign } = procedure(
  { name: 'assignLabels' },
  {
    list: line<{ tag: string; children: readonly string[] }>({
      text: 'for each tag t, list its n child tags, by first appearance',
      only: STEPPED,
      say: ({ tag, children }) =>
        say`Below ${tag} the document has ${series(children.map((child, place) => `${child} (${place})`))}. These are the transitions of the state ${tag}.`,
    }),
    root: line<{ e: Element }>({
      text: 'give the root the label 0',
      only: STEPPED,
      say: ({ e }) => say`${e} is the root. Its label is 0, and its tag is the first state.`,
    }),
    each: line({ text: 'for each other node, whose tag is k-th in its parent’s list', only: STEPPED }),
    assign: line<{ e: Element; k: number; n: number; left: number | null; numbers: readonly number[] }>({
      text: '  append the least x above its left sibling’s with x mod n = k',
      only: STEPPED,
      say({ e, k, n, left, numbers }) {
        const bound = left === null ? 'It is a first child' : `Its left sibling has ${left}`;
        return say`${e} needs the remainder ${k} mod ${n}. ${bound}, so it gets ${numbers[numbers.length - 1]}, and the label ${printLabel(numbers, e.level)}.`;
      },
    }),
  },
);

export const assignLine = line({
  text: 'assignLabels()',
  only: STEPPED,
  say: () =>
    say`Before any query, each node gets a label from which the tags of all its ancestors can be computed.`,
});

export const openLine = line<{ q: QueryNode }>({
  text: 'for each leaf f: locateMatchedLabel(f)',
  say: ({ q }) => say`Open the stream of ${q}. The nodes above it need none: its labels name them.`,
});

export const advanceLine = line<{ q: QueryNode; head: Element }>({
  text: '  advance f, and locateMatchedLabel(f)',
  variables: movedOn,
  say: ({ q, head }) => say`${head} is done with. Find the next label of ${q} that matches its path.`,
});
