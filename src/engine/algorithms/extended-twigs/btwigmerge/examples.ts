import type { Example } from '../../algorithm.ts';
import { PAPERS } from '../../papers.ts';

const shared = {
  source: `${PAPERS.btwigmerge}, section 3.2, our document`,
  xml: '<r><A><B><C/></B><D/></A><A><B/><C/><D/></A><A><C/><D/></A><A><D/></A><A><B/><B><C/></B></A></r>',
};

export const examples: readonly Example[] = [
  {
    id: 'btwig-not-and',
    title: 'NOT of an AND',
    watch: 'De Morgan turns it into an OR, whose truth then rises through the B-twig for each A.',
    query: '//A[not(B and C)]//D',
    ...shared,
  },
  {
    id: 'btwig-not-path',
    title: 'NOT of a path',
    watch: 'The NOT stays on B: A5 has a B without a C, but also one with.',
    query: '//A[not(B/C)]',
    ...shared,
  },
  {
    id: 'btwig-not-or',
    title: 'NOT of an OR',
    watch: 'D1, D2 and D3 are returned, and refused for want of an A on the stack.',
    query: '//A[not(B or C)]//D',
    ...shared,
  },
  {
    id: 'btwig-every',
    title: 'Every B has a C',
    watch: 'A3 and A4 pass by having no B at all.',
    query: '//A[not(B[not(C)])]',
    ...shared,
  },
  {
    id: 'btwig-xor',
    title: 'NOT of an XOR',
    watch: 'The NOT moves to the first operand, and both operands must always be tested.',
    query: '//A[not(xor(B, C))]',
    ...shared,
  },
  {
    id: 'btwig-or-block',
    title: 'The threshold of an OR-block',
    watch: 'The earlier of the two heads lets a1 and a2 be skipped without a test.',
    xml: '<r><a/><a/><a><c/></a><a><b/></a></r>',
    query: '//a[b or c]',
  },
];
