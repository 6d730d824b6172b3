import type { Example } from '../algorithm.ts';
import { PAPERS } from '../papers.ts';

/** The tree of the TwigPrime paper's figures 2 and 6, rebuilt from its prose. */
const LABELLED = '<a><a><x/><y/></a><a><a><x/></a><x/></a><a><x/><y/></a><a><y/><y/></a><x/></a>';
const NESTED = '<r><a><b/><a><b/><c/></a><b/><c/></a><a><c/></a><b/></r>';
const TOO_DEEP = '<a><b/><x><b><c/></b></x></a>';

const prime = (place: string): string => `${PAPERS.twigprime}, ${place}, rebuilt`;

export const twiglist: readonly Example[] = [
  {
    id: 'twiglist-intervals',
    title: 'Lists with intervals',
    watch:
      'All that is appended while an a waits on the stack lies inside it, so two indexes for each branch are enough.',
    xml: NESTED,
    query: '//a[.//b]//c',
  },
  {
    id: 'twiglist-siblings',
    title: 'Next-sibling links',
    watch: 'The interval of a1 also holds its grandchild b2, so a link leads from b1 straight to b3.',
    xml: NESTED,
    query: '//a/b',
  },
];

export const twigfast: readonly Example[] = [
  {
    id: 'twigfast-tails',
    title: 'A tail in place of a stack',
    watch:
      'Elements are stored as they come, with open intervals; the tail and its ancestor links say which are still open.',
    xml: NESTED,
    query: '//a[.//b]//c',
  },
  {
    id: 'twigfast-weak',
    title: 'Stored without a parent',
    watch:
      'getNext tests only containment, so a1, b2 and c1 are all stored, and only the enumeration finds that nothing matches.',
    xml: TOO_DEEP,
    query: '//a/b/c',
  },
];

export const tjstrictPre: readonly Example[] = [
  {
    id: 'tjstrict-pre-levels',
    title: 'A list for each level',
    watch:
      'Under the / edge each level has a list of its own, so an interval holds children and nothing else.',
    xml: NESTED,
    query: '//a[.//c]/b',
  },
  {
    id: 'tjstrict-pre-clean',
    title: 'Stored first, checked later',
    watch: 'a1 and x5 are stored before it is known that a1 has no child y, and cleaning then removes a1.',
    source: prime('figure 6'),
    xml: LABELLED,
    query: '//a[y]/x',
  },
];

export const tjstrictPost: readonly Example[] = [
  {
    id: 'tjstrict-post-both',
    title: 'A check on the way in and out',
    watch:
      'The path is checked at the push and the subtree at the pop, so b4 never waits and a3 is never stored.',
    xml: NESTED,
    query: '//a[.//c]/b',
  },
  {
    id: 'tjstrict-post-prime',
    title: 'One division saves a push',
    watch: 'With prime labels, an a that lacks a child x or y is turned away before it is pushed.',
    source: prime('figure 6'),
    xml: LABELLED,
    query: '//a[y]/x',
    options: { labels: 'prime' },
  },
];

export const twigprime: readonly Example[] = [
  {
    id: 'twigprime-divide',
    title: 'One division',
    watch:
      'The cursors cannot tell that a1 has no child y, but 6 mod 15 can, and only what is in a match is stored.',
    source: prime('figure 6'),
    xml: LABELLED,
    query: '//a[y]/x',
  },
  {
    id: 'twigprime-levels',
    title: 'Lists split by level',
    watch: 'x5 goes into one list and x1 and x4 into another, and nothing has to be cleaned away.',
    source: prime('figure 5'),
    xml: LABELLED,
    query: '//a[.//y]/x',
  },
  {
    id: 'twigprime-tails',
    title: 'One tail for each level',
    watch: 'x1 and x2 are the tails of two lists, and f2 must close both.',
    source: prime('figures 7 and 8'),
    xml: '<r><a><x><a><x><f/></x></a></x></a><f/></r>',
    query: '//a/x//f',
  },
  {
    id: 'twigprime-limit',
    title: 'Beyond one level',
    watch:
      'a1 passes the division thanks to b1, while the b that has a c is b2, so a1 is stored and then cleaned away.',
    xml: TOO_DEEP,
    query: '//a/b/c',
  },
];
