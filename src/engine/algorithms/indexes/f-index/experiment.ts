import { contender, TWIG, type Experiment } from '../../experiment.ts';
import { PAPERS } from '../../papers.ts';

export const fIndex: Experiment = {
  id: 'f-index',
  title: 'Filtering in the F-Index',
  paper: PAPERS.fIndex,
  source: 'Section 7, query QT4 on TreeBank, the filter alone, against iTwigStack',
  unit: 'ms',
  measure: 'ms',
  contenders: [
    contender('F-Index', 'f-index', 465),
    contender('TwigStack on path streams', 'twigstack', 40_968, { streams: 'pps' }),
  ],
  data: 'treebank',
  query: '//S/VP/PP[.//NP/VB]/IN',
  shape: TWIG,
  differs:
    'We time the whole query. Our path streams are pruned in one pass over the summary, which iTwigStack does not do.',
};
