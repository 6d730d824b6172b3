import { contender, RELATIVE, type Experiment } from '../experiment.ts';
import { PAPERS } from '../papers.ts';

export const twigprime: Experiment = {
  id: 'twigprime',
  title: 'Child prime labels',
  paper: PAPERS.twigprime,
  source: 'Section V on Zipf data: up to 52% less time than TJStrictPre',
  unit: RELATIVE,
  measure: 'ms',
  contenders: [contender('TwigPrime', 'twigprime', 1), contender('TJStrictPre', 'tjstrict-pre', 2.08)],
  data: 'zipf',
  query: '//a[e][c]//b/g',
  shape: '//A[B][C]',
  differs: 'A prime label is computed here when it is tested. The paper has them stored.',
};
