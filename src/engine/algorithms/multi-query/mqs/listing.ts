import { counted } from '../../../common/words.ts';
import type { QueryNode } from '../../../query/query.ts';
import { line, procedure } from '../../../steps/listing.ts';
import { keeping } from '../../../steps/variables.ts';
import { say } from '../../../trace/phrase.ts';
import { allDoneLine } from '../mtwigstack/listing.ts';

export const { listing, at } = procedure(
  { name: 'MQS', variables: { number: 'i' } },
  {
    merge: line<{ number: number; nodes: number }>({
      text: 'merge the queries into one index, ORing their tests',
      only: { method: ['mqs', 'shared', 'mts'] },
      say: ({ number, nodes }) =>
        say`With query ${number}, the generalized index has ${counted(nodes, 'node')}. Each takes what any of its queries would.`,
    }),
    fill: line<{ elements: number }>({
      text: 'parse the document once, and fill the index',
      only: { method: ['mqs', 'shared', 'mts'] },
      say: ({ elements }) =>
        say`One parse puts ${counted(elements, 'element')} in the streams of the index, for all the queries together.`,
    }),
    each: line({ text: 'for each query i' }),
    parse: line<{ number: number; nodes: number }>({
      text: '  parse the document, and build its streams',
      only: { method: 'reparse' },
      say: ({ number, nodes }) =>
        say`Without an index, query ${number} needs its own pass over all ${counted(nodes, 'node')} of the document.`,
    }),
    extract: line<{ q: QueryNode; kept: number; all: number }>({
      text: '  extract its own streams, by applying its tests',
      variables: keeping('number'),
      only: { method: ['mqs', 'mts'] },
      say: ({ q, kept, all }) =>
        say`The tests of this ${q} keep ${kept} of the ${counted(all, 'element')} in the index. The shorter the stream, the more can be skipped.`,
    }),
    tqs: line<{ number: number }>({
      text: '  TQS',
      only: { method: ['mqs', 'shared', 'reparse'] },
      say: ({ number }) => say`Match query ${number}, one path at a time.`,
    }),
    twigStack: line<{ number: number }>({
      text: '  TwigStack',
      only: { method: 'mts' },
      say: ({ number }) => say`Match query ${number} with TwigStack.`,
    }),
    done: allDoneLine,
  },
);
