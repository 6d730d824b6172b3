import { contender, IN_MEMORY, RELATIVE, TWIG, type Experiment } from '../../experiment.ts';
import { PAPERS } from '../../papers.ts';

export const rps: Experiment = {
  id: 'rps',
  title: 'Recursive path streams',
  paper: PAPERS.rps,
  source: 'Section 4 on TreeBank: up to twice as fast as the others',
  unit: RELATIVE,
  measure: 'ms',
  contenders: [
    contender('RPS', 'twigstack', 1, { streams: 'rps' }),
    contender('PPS', 'twigstack', 2, { streams: 'pps' }),
    contender('tag streams', 'twigstack', 2),
  ],
  data: 'treebank',
  query: '//S/VP/PP[.//NP/VB]/IN',
  shape: TWIG,
  differs: `${IN_MEMORY} Reading a label that could have been pruned is cheap.`,
};
