import type { Input } from '../../../steps/line.ts';
import type { Example } from '../../algorithm.ts';
import { PAPERS } from '../../papers.ts';

export const ONE_MATCH_AMONG_MANY: Input = {
  xml: '<r><a><b/></a><c/><b/><a><b><c/></b></a><b><c/><c/></b><b/><c/></r>',
  query: '//a//b//c',
};

export const NESTED_CHAIN: Input = { xml: '<a><b><b><a><b><c/></b></a></b></b></a>', query: '//a//b//c' };

export const examples: readonly Example[] = [
  {
    id: 'pathstack-chain',
    title: 'Four paths in six entries',
    watch: 'An entry points at one ancestor, and all beneath that one are ancestors too.',
    source: `${PAPERS.zou}, figure 2.1, rebuilt`,
    ...NESTED_CHAIN,
  },
  {
    id: 'pathstack-everything',
    title: 'Twelve elements for one match',
    watch: 'PathStack pushes every element of every stream, although only three of them are in the match.',
    source: `${PAPERS.batal}, example 1, rebuilt`,
    ...ONE_MATCH_AMONG_MANY,
  },
  {
    id: 'pathstack-levels',
    title: 'A / edge in the stacks',
    watch: 'd2 points at b2 and so at b1 too, but each b goes on only to its own parent.',
    source: `${PAPERS.twig2stack}, figure 3, rebuilt`,
    xml: '<a><a><b><a><b><d><d/></d></b></a></b></a></a>',
    query: '//a/b//d',
    options: { push: 'checked' },
  },
];
