import type { Input } from '../../steps/line.ts';
import type { Example } from '../algorithm.ts';
import { PAPERS } from '../papers.ts';

const NESTED_PARENTS: Input = { xml: '<a><d/><a><d/><a><d/><d/></a><d/></a><d/></a>', query: '//a/d' };

export const examples = {
  treeMergeAnc: [
    {
      id: 'tree-merge-anc-rescans',
      title: 'Twelve visits for six pairs',
      watch: 'Each nested a scans the inner d elements again, and the count on each d rises.',
      source: `${PAPERS.alKhalifa}, figure 5a, rebuilt`,
      ...NESTED_PARENTS,
    },
  ],
  treeMergeDesc: [
    {
      id: 'tree-merge-desc-bookmark',
      title: 'A bookmark that cannot move',
      watch: 'a1 ends after every d, so every scan starts there and passes all the closed a elements again.',
      source: `${PAPERS.alKhalifa}, figure 5c, rebuilt`,
      xml: '<a><a><d/></a><a><d/></a><a><d/></a></a>',
      query: '//a//d',
    },
  ],
  stackTreeDesc: [
    {
      id: 'stack-tree-desc-once',
      title: 'Nothing is read twice',
      watch: 'When a d arrives, the stack holds exactly its ancestors, and the top is its parent.',
      source: `${PAPERS.alKhalifa}, figure 7, rebuilt`,
      ...NESTED_PARENTS,
    },
    {
      id: 'stack-tree-desc-plan',
      title: 'Why holistic joins were invented',
      watch:
        'The first join gives seven rows, and the second throws all but one away: compare with TwigStack.',
      xml: '<r><a><a><b/><b/><b/></a></a><a><b/><c/></a></r>',
      query: '//a[.//b]//c',
    },
    {
      id: 'stack-tree-desc-book',
      title: 'A book by Jane',
      watch: 'Each edge of the twig is one join of the plan.',
      source: `${PAPERS.alKhalifa}, figure 1, rebuilt`,
      xml: '<book><title>XML</title><allauthors><author>jane</author><author>john</author></allauthors><year>2000</year></book>',
      query: '//book[title/text() = "XML"]//author[text() = "jane"]',
    },
    {
      id: 'stack-tree-desc-pipeline',
      title: 'Two joins in a pipeline',
      watch:
        'The second join calls the first whenever it needs another e, so matches appear before the first has finished.',
      source: `${PAPERS.alKhalifa}, section 4.7, our document`,
      xml: '<m><m><e><x/></e></m><e/><e><x/></e><e/></m>',
      query: '//m//e/x',
      options: { plan: 'pipelined' },
    },
  ],
  stackTreeAnc: [
    {
      id: 'stack-tree-anc-lists',
      title: 'Self- and inherit-lists',
      watch:
        'The pairs of a1 leave at once; those of a2 and a3 are handed down the stack until a1 is popped.',
      xml: '<a><a><a><d/></a><d/></a><d/></a>',
      query: '//a//d',
    },
    {
      id: 'stack-tree-anc-order',
      title: 'The same pairs in ancestor order',
      watch: '(a1, d6) is found last but must be second, so four pairs wait for it.',
      source: `${PAPERS.alKhalifa}, figure 7, rebuilt`,
      ...NESTED_PARENTS,
    },
  ],
  traversal: [
    {
      id: 'traversal-down',
      title: 'Walking the tree',
      watch: 'Each a walks its whole subtree, x elements and all, and a2 walks part of it again.',
      xml: '<a><x><x/></x><a><x/><b><c/></b></a><b/></a>',
      query: '//a//b/c',
    },
    {
      id: 'traversal-up',
      title: 'Climbing from the leaves',
      watch: 'Each c follows its parent pointers, so subtrees without a c are never entered.',
      xml: '<a><x><x/></x><a><x/><b><c/></b></a><b/></a>',
      query: '//a//b/c',
      options: { direction: 'up' },
    },
  ],
} satisfies Record<string, readonly Example[]>;
