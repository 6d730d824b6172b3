import type { Example } from '../../algorithm.ts';
import { PAPERS } from '../../papers.ts';

const paper = PAPERS.twigstacklistNot;
const TWO = '<r><A><B/><C><D/></C></A><A><B/></A></r>';
const NESTED = '<A><B/><A><B/><A><B/><C/></A><C/></A></A>';

export const examples: readonly Example[] = [
  {
    id: 'not-kill',
    title: 'A witness kills a candidate',
    watch: 'C1 has a D and is a child of A1, so A1 never reaches the stack.',
    source: `${paper}, example 1, rebuilt`,
    xml: TWO,
    query: '//A[not(C//D)]//B',
  },
  {
    id: 'not-rescue',
    title: 'Two negations rescue it',
    watch: 'D1 kills C1, the only witness against A1, so A1 lives.',
    source: `${paper}, example 2, rebuilt`,
    xml: TWO,
    query: '//A[not(C[not(D)])]//B',
  },
  {
    id: 'not-nested-join',
    title: 'The nested join',
    watch: 'D1 is no child of B1; only by reading on to D2 is B1 found to be a witness.',
    source: `${paper}, figure 5, rebuilt`,
    xml: '<A><B><C><D/></C><D/></B></A>',
    query: '//A[not(.//B[.//C]/D)]',
  },
  {
    id: 'not-children',
    title: 'A negative / edge',
    watch: 'C1 and C2 wait in the list while A1 is tested, and then kill A2 and A3.',
    source: `${paper}, figure 6c, rebuilt`,
    xml: NESTED,
    query: '//A[not(C)]/B',
  },
  {
    id: 'not-both',
    title: 'Two negations on one node',
    watch: 'Every A has a child B, so none survives.',
    source: `${paper}, figure 6d, rebuilt`,
    xml: NESTED,
    query: '//A[not(B)][not(C)]',
  },
  {
    id: 'not-subtract',
    title: 'Matching twice and subtracting',
    watch: 'The stream of A is read twice, and (A1, B1) is found only to be subtracted.',
    source: `${paper}, section 1, our document`,
    xml: TWO,
    query: '//A[not(C//D)]//B',
    options: { method: 'nts' },
  },
];
