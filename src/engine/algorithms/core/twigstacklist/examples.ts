import type { Example } from '../../algorithm.ts';
import { PAPERS } from '../../papers.ts';

const from = (place: string): string => `${PAPERS.twigstacklist}, ${place}, rebuilt`;

const INNER_FIRST = { xml: '<a><b><b><c/></b><c/></b><d/></a>', query: '//a[.//b/c]//d' };

export const examples: readonly Example[] = [
  {
    id: 'twigstacklist-first',
    title: 'Is your parent here?',
    watch:
      'c1 finds no parent in the list of a, so a1 is never pushed and the wasted path of TwigStack is saved.',
    source: from('example 1'),
    xml: '<r><a><b/><x><c/></x></a><a><b/><c/></a></r>',
    query: '//a[b]/c',
  },
  {
    id: 'twigstacklist-inner-first',
    title: 'An inner element goes first',
    watch: 'The list cursor jumps to b2, the parent of c1, so b2 is pushed before its own ancestor b1.',
    source: from('figure 5'),
    ...INNER_FIRST,
  },
  {
    id: 'twigstacklist-wrong-cleaning',
    title: 'The mistake of figure 4',
    watch:
      'Cleaning by start leaves b2 on the stack, so its ancestor b1 lands on top and the stack is no longer nested.',
    source: from('figures 4 and 5'),
    ...INNER_FIRST,
    options: { cleaning: 'start' },
  },
  {
    id: 'twigstacklist-optimal',
    title: 'A / below a node with one child',
    watch: 'The first getNext returns c, where TwigStack returns a and wastes the path (a1, e1).',
    source: from('example 2'),
    xml: '<a><e/><b><x><c/></x></b></a>',
    query: '//a[.//e]//b/c',
  },
  {
    id: 'twigstacklist-branching',
    title: 'A / below a branching node',
    watch: 'b2 has no parent in the list, so a2 is never pushed and two paths to d are saved.',
    source: from('example 3'),
    xml: '<a><b/><a><x><b/></x><d/><d/></a></a>',
    query: '//a[b]//d',
  },
  {
    id: 'twigstacklist-wasted',
    title: 'Where looking ahead is not enough',
    watch: 'b1 and c1 each find a parent in the list, but not the same one, so a path is wasted after all.',
    xml: '<a><b/><a><c/></a></a>',
    query: '//a[b]/c',
  },
];
