import type { Example } from '../../algorithm.ts';
import { PAPERS } from '../../papers.ts';
import { ONE_MATCH_AMONG_MANY, NESTED_CHAIN } from '../pathstack/examples.ts';

export const examples: readonly Example[] = [
  {
    id: 'twigstack-first',
    title: 'A first twig',
    watch:
      'getNext picks the stream to read next. Watch it skip a1 without pushing it, because no c lies inside.',
    xml: '<r><a><b/></a><a><b/><a><b/><c/></a></a><c/></r>',
    query: '//a[b]//c',
  },
  {
    id: 'twigstack-skipping',
    title: 'What getNext skips',
    watch: 'a1, b1, b2 and b5 are never returned by getNext, where PathStack pushes every one of them.',
    source: `${PAPERS.batal}, section 2.4, rebuilt`,
    ...ONE_MATCH_AMONG_MANY,
  },
  {
    id: 'twigstack-chain',
    title: 'Four paths in six entries',
    watch: 'When c1 is pushed, the pointers between the stacks spell out four paths.',
    source: `${PAPERS.zou}, figure 2.1, rebuilt`,
    ...NESTED_CHAIN,
  },
  {
    id: 'twigstack-wasted',
    title: 'Why / wastes paths',
    watch:
      'getNext ignores levels, so a1 is pushed for a c that is only its grandchild, and both paths are wasted.',
    source: `${PAPERS.zou}, figure 2.4, rebuilt`,
    xml: '<a><b/><b/><x><c/></x></a>',
    query: '//a[b]/c',
  },
  {
    id: 'twigstack-no-match',
    title: 'Paths, but no match',
    watch: 'The d is no child of a1, which TwigStack learns only after it has output both paths to c.',
    source: `${PAPERS.twigstacklist}, figure 1, rebuilt`,
    xml: '<a><b><c/><c/></b><x><d/></x></a>',
    query: '//a[.//b//c]/d',
  },
  {
    id: 'twigstack-books',
    title: 'Values and attributes',
    watch: 'The value tests filter the streams before the join begins, so the 1994 book is never seen.',
    xml: '<shelf><book year="1994"><title>Trees</title><author>Oak</author></book><book year="2002"><title>Twigs</title><author>Ash</author><author>Elm</author></book></shelf>',
    query: '//book[@year > 2000][title]/author',
  },
];
