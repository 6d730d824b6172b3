import { contender, type Experiment } from '../../experiment.ts';
import { PAPERS } from '../../papers.ts';

export const quickstack: Experiment = {
  id: 'quickstack',
  title: 'QuickStack skips',
  paper: PAPERS.batal,
  source: 'Table 3, query Q5 on 121 MB of bookstores',
  unit: 'ms',
  measure: 'ms',
  contenders: [
    contender('QuickStack', 'quickstack', 22),
    contender('TwigStack', 'twigstack', 1050),
    contender('PathStack', 'pathstack', 16_924),
  ],
  data: 'dblp',
  query: '//dblp/inproceedings/year[. = 1999]',
  shape: '//A/B/D',
};
