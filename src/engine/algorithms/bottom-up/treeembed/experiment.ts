import { contender, ROOT_ONLY, type Experiment } from '../../experiment.ts';
import { PAPERS } from '../../papers.ts';

export const treeembed: Experiment = {
  id: 'treeembed',
  title: 'TreeEmbed against the stack family',
  paper: PAPERS.zou,
  source: 'Section 4.5, small queries on 650 MB of DBLP',
  unit: 'seconds',
  measure: 'ms',
  contenders: [
    contender('TreeEmbed', 'treeembed', 7),
    contender('TwigList', 'twiglist', 8),
    contender('Twig²Stack', 'twig2stack', 18),
    contender('TwigStack', 'twigstack', 60),
  ],
  data: 'dblp',
  query: '//inproceedings$[author][title][year]',
  shape: '//A$[B/D][C]',
  differs: ROOT_ONLY,
};
