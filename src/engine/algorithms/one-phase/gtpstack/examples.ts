import type { Example } from '../../algorithm.ts';
import { PAPERS } from '../../papers.ts';

const from = (place: string): string => `${PAPERS.gtpstack}, ${place}, rebuilt`;

const FIGURE_2 =
  '<a><b><b><a/><d/></b><c/></b><b><a/><c><f/><c><f/></c></c><d/></b><b><a><c><f/></c></a><d/></b></a>';
const FIGURE_6 = '<a><b><c/></b><a><b><c/></b></a><b><c/></b></a>';

export const examples: readonly Example[] = [
  {
    id: 'gtpstack-bits',
    title: 'Judged by its bits',
    watch:
      'a2 is popped with the bits 011 and stored; a1 is popped with 101, so it never reaches the storage.',
    source: from('example 7'),
    xml: '<a><a><b/><c/></a></a>',
    query: '//a$[not(a) and c]//b$',
  },
  {
    id: 'gtpstack-predicate',
    title: 'A predicate costs one bit',
    watch: 'No c or f is ever pushed, and no b is stored: only the four a of the answer are.',
    source: from('figure 2'),
    xml: FIGURE_2,
    query: '//a$[.//c//f]//b//a$',
  },
  {
    id: 'gtpstack-relaxed',
    title: 'The relaxed pop order',
    watch:
      'b2 leaves before a2, which lies inside it, yet every element leaves after the descendants that it needs.',
    source: from('example 5'),
    xml: '<r><a><b><b><a><b><c/></b></a></b><c/></b><d/></a><a><b><c/></b></a></r>',
    query: '//a[.//b//c][optional(.//d)]',
    options: { filter: 'next' },
  },
  {
    id: 'gtpstack-cache',
    title: 'getMatch remembers',
    watch: 'For a2 nothing under b has moved since a1, so Matched[b] saves the call.',
    source: from('example 6'),
    xml: '<r><d/><c/><a><a><b><c/></b><e/></a></a><d/></r>',
    query: '//a[.//b[.//c and not(.//d)]]//e',
  },
  {
    id: 'gtpstack-bypass',
    title: 'Only output nodes are stored',
    watch: 'The pair of a1 leads straight from c1 to c3; flip the first edge to /, and the b must be stored.',
    source: from('example 8'),
    xml: FIGURE_6,
    query: '//a$//b//c$',
  },
  {
    id: 'gtpstack-group',
    title: 'A group for each row',
    watch: 'The b elements are one cell, not a row each: all three rows have the group b1, b3, b4.',
    source: from('example 2'),
    xml: FIGURE_2,
    query: '//a$[.//b//d$][group(b$)]',
  },
  {
    id: 'gtpstack-every',
    title: 'Every',
    watch: 'b2 has no c, so it sets the bit that rules a1 out, while a3 has no b at all and passes.',
    xml: '<r><a><b><c/></b><b/></a><a><b><c/></b></a><a/></r>',
    query: '//a[every(b, c)]',
  },
  {
    id: 'gtpstack-early',
    title: 'Early enumeration',
    watch:
      'Each time the stack of b empties, its rows go out and the lists are cleared, while a1 stays open.',
    xml: '<a><b><c/><d/></b><b><c/></b><b><c/><d/><d/></b></a>',
    query: '//a/b[c]/d',
    options: { enumeration: 'early' },
  },
  {
    id: 'gtpstack-hybrid',
    title: 'The hybrid',
    watch: 'A trial run finds that descendantForward skips many c and no b, so only c keeps getMatch.',
    xml: '<r><c/><c/><a><b/><c/></a><c/><a><b/><c/></a></r>',
    query: '//a[b]/c',
    options: { filter: 'hybrid' },
  },
];
