import { contender, RELATIVE, type Experiment } from '../../experiment.ts';
import { PAPERS } from '../../papers.ts';

export const treematch: Experiment = {
  id: 'treematch',
  title: 'TreeMatch against its forerunners',
  paper: PAPERS.treematch,
  source: 'Section 5: 20% to 95% less time than TwigStack and TJFast. The bars show the least saving',
  unit: RELATIVE,
  measure: 'ms',
  contenders: [
    contender('TreeMatch', 'treematch', 1),
    contender('TJFast', 'tjfast', 1.25),
    contender('TwigStack', 'twigstack', 1.25),
  ],
  data: 'random',
  query: '//a[.//b]//c$',
  shape: '//A[.//B]//C$',
  differs: 'Our TreeMatch is repaired, and takes labels in order without getNext.',
};
