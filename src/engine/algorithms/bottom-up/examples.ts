import type { Example } from '../algorithm.ts';
import { PAPERS } from '../papers.ts';

const FIGURE_3 = '<a><b><d><d/><b><d/></b></d><d/><c/></b></a>';

export const track: readonly Example[] = [
  {
    id: 'track-forests',
    title: 'From the leaves up',
    watch: 'The edge to d brings in b1 and b2, and the edge to c deletes b2 again.',
    source: `${PAPERS.track}, figure 3, rebuilt`,
    xml: FIGURE_3,
    query: '//a//b[.//d]//c',
  },
  {
    id: 'track-levels',
    title: 'Levels come last',
    watch: 'The forests are the same as with // edges; only ShowSolution passes over d2 and d3.',
    source: `${PAPERS.track}, figure 3, rebuilt`,
    xml: FIGURE_3,
    query: '//a/b[d]/c',
  },
  {
    id: 'track-delete',
    title: 'A second branch prunes',
    watch: 'a2 enters the forest for its b, and is deleted for want of a c.',
    source: `${PAPERS.track}, figure 2, rebuilt`,
    xml: '<a><a><b/><b/></a><c/><c/></a>',
    query: '//a[.//b]//c',
  },
];

export const tpm: readonly Example[] = [
  {
    id: 'tpm-cells',
    title: 'One cell for each query node',
    watch:
      'Each β is overwritten again and again, and nothing is lost: if any witness lies below a node, the latest does.',
    source: `${PAPERS.chen}, figures 2 to 4, rebuilt`,
    xml: '<a><b><c/><b><c/><c/><d/></b></b><b/></a>',
    query: '//a$[b[c][.//c]]//b',
  },
  {
    id: 'tpm-child',
    title: 'A / edge',
    watch: 'β(b) stays at a2, so a2 is an answer and a1 is not.',
    xml: '<a><a><b/></a></a>',
    query: '//a$/b',
  },
];

const THESIS = {
  source: `${PAPERS.zou}, figures 3.1 to 3.8, rebuilt`,
  xml: '<a><b/><c><c/><b><b/><c/><d/></b></c></a>',
  query: '//a$[.//b]/c[.//b][.//c]',
};

export const treeembed: readonly Example[] = [
  {
    id: 'treeembed-regrow',
    title: 'The tree grows back',
    watch: 'Each new node adopts the nearest run of the sibling chain, and their sets give it its γ cells.',
    ...THESIS,
  },
  {
    id: 'treeembed-stages',
    title: 'One stage at a time',
    watch:
      'First the stack turns the streams into post-order, then T′ is rebuilt without d1, and only then is it matched.',
    ...THESIS,
    options: { stages: 'apart' },
  },
  {
    id: 'treeembed-xb',
    title: 'Over XB-trees',
    watch: 'One segment covers a1 to a4 and ends before b1, so they never reach T′.',
    source: `${PAPERS.zou}, section 3.3, our document`,
    xml: '<r><a/><a/><a/><a/><a><b/></a></r>',
    query: '//a$//b',
    options: { index: 'xb' },
  },
];
