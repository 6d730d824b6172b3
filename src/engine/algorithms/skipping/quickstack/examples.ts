import type { Example } from '../../algorithm.ts';
import { ONE_MATCH_AMONG_MANY } from '../../core/pathstack/examples.ts';
import { PAPERS } from '../../papers.ts';

export const examples: readonly Example[] = [
  {
    id: 'quickstack-both',
    title: 'Three pushes for one match',
    watch: 'The two skips clear the way to a2, and QuickEnd leaves the rest of the streams alone.',
    source: `${PAPERS.batal}, example 1, rebuilt`,
    ...ONE_MATCH_AMONG_MANY,
  },
  {
    id: 'quickstack-end',
    title: 'QuickEnd',
    watch: 'Once a1 is popped no a is left, so the run stops at c2, where TwigStack reads on.',
    source: `${PAPERS.batal}, section 3.1, our document`,
    xml: '<r><a><b><c/></b></a><c/><b><c/><c/></b></r>',
    query: '//a//b//c',
  },
  {
    id: 'quickstack-ancestors',
    title: 'One call skips six ancestors',
    watch: 'The start of d1 is handed up the path, and nothing is ever pushed.',
    source: `${PAPERS.batal}, section 3.2, our document`,
    xml: '<r><a><b><c/></b></a><a><b><c/></b></a><d/><a><b><c/></b></a></r>',
    query: '//a//b//c//d',
  },
  {
    id: 'quickstack-descendants',
    title: 'One call skips five descendants',
    watch: 'The start of a1 is handed down the path, and each b and c before it is dropped.',
    source: `${PAPERS.batal}, section 3.3, our document`,
    xml: '<r><b><c/><c/></b><b><c/></b><a><b><c/></b></a></r>',
    query: '//a//b//c',
  },
  {
    id: 'quickstack-depth',
    title: 'Depth evaluation',
    watch: 'Elements with no fitting ancestor never enter the streams.',
    source: `${PAPERS.batal}, section 6, our document`,
    ...ONE_MATCH_AMONG_MANY,
    options: { prefilter: 'depth' },
  },
];
