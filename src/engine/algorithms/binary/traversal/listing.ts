import type { QueryNode } from '../../../query/query.ts';
import { pushOrSkip } from '../../../steps/decisions.ts';
import { line, procedure } from '../../../steps/listing.ts';
import type { Element } from '../../../streams/element.ts';
import { say } from '../../../trace/phrase.ts';
import { doneLine, reportLine } from '../../shared/matches.ts';

type Visit = { q: QueryNode; from: Element; e: Element };
const [down, up] = [{ direction: 'down' }, { direction: 'up' }];

const start = line<{ q: QueryNode; e: Element }>({
  text: 'for each e in the root’s stream: extend(root, e)',
  say: ({ q, e }) =>
    say`The index gives ${e} as the next ${q}. The rest of the path is found by following pointers.`,
});

const main = procedure(
  { name: 'Traversal', variables: { e: 'e' } },
  {
    fromRoot: { ...start, only: down },
    fromLeaf: { ...start, text: 'for each e in the leaf’s stream: extend(leaf, e)', only: up },
    done: doneLine,
  },
);

const extend = procedure(
  { name: 'extend', parameters: { q: 'q', from: 'e' } },
  {
    report: reportLine('if the path is complete, output it and return'),
    walkDown: line<{ q: QueryNode; next: QueryNode; from: Element }>({
      text: 'walk to each child of e, and for // to each descendant',
      only: down,
      say: ({ next, from }) =>
        say`Follow the child and sibling pointers to every ${next.axis} of ${from}, in search of ${next}.`,
    }),
    walkUp: line<{ q: QueryNode; next: QueryNode; from: Element }>({
      text: 'walk to the parent of e, and for // to each ancestor',
      only: up,
      say: ({ q, next, from }) =>
        say`Follow the parent pointers to ${q.axis === 'child' ? 'the parent' : 'every ancestor'} of ${from}, in search of ${next}.`,
    }),
    hit: line<Visit & { next: QueryNode }>({
      text: '  if it fits the next query node, push it and extend',
      say: ({ next, e }) => say`${e} passes the test of ${next}. Add it to the path, and go on from there.`,
      decides: ({ e }) => [pushOrSkip(e, 'pushed')],
    }),
    miss: line<Visit & { next: QueryNode }>({
      text: '  else walk on',
      say: ({ next, e }) =>
        say`${e} does not pass the test of ${next}. It had to be visited to find that out.`,
      decides: ({ e }) => [pushOrSkip(e, 'skipped')],
    }),
  },
);

export const atMain = main.at;
export const atExtend = extend.at;
export const listing = [main.listing, extend.listing];
