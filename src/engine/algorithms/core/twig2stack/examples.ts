import type { Example } from '../../algorithm.ts';
import { PAPERS } from '../../papers.ts';

const from = (place: string): string => `${PAPERS.twig2stack}, ${place}, rebuilt`;

/** The paper's running example, rebuilt from its prose. */
const xml = '<a><a><a><b><c/><d/></b></a><b><a><b><d><d/></d><c/></b></a><c/></b></a><b><d/></b></a>';

export const examples: readonly Example[] = [
  {
    id: 'twig2stack-first',
    title: 'Hierarchical stacks',
    watch:
      'Each element is judged as it closes, and the stack trees inside it slide together under one root.',
    source: from('figures 1 and 4'),
    xml,
    query: '//a/b[.//d]/c',
  },
  {
    id: 'twig2stack-existence',
    title: 'Existence checking',
    watch:
      'Only b is returned, so c and d keep nothing but the tops of their trees, and no edge leads to them.',
    source: from('figure 8'),
    xml,
    query: '//a/b$[.//d]/c',
  },
  {
    id: 'twig2stack-effects',
    title: 'In order, with no repeats',
    watch: 'In the enumeration, computeTotalEffects brings out d1, d2 and d3 once each, with no sorting.',
    source: from('examples 4 and 5'),
    xml,
    query: '//a/b[.//d$]/c',
  },
  {
    id: 'twig2stack-early',
    title: 'Early enumeration',
    watch:
      'Results go out and the hierarchical stacks are cleared whenever the stack of b empties: at b1, b2 and b4.',
    source: from('figure 12'),
    xml,
    query: '//a/b[.//d]/c',
    options: { enumeration: 'early' },
  },
  {
    id: 'twig2stack-group',
    title: 'An optional group',
    watch: 'b4 has no c but is stored all the same, and the elements of each group already stand together.',
    source: from('figure 2'),
    xml,
    query: '//a/b$[.//d][group(.//c$)]',
  },
];
