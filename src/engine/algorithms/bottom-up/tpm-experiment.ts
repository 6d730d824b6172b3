import { contender, RELATIVE, ROOT_ONLY, type Experiment } from '../experiment.ts';
import { PAPERS } from '../papers.ts';

export const tpm: Experiment = {
  id: 'tpm',
  title: 'Chen’s matching, with no paths or stacks',
  paper: PAPERS.chen,
  source: 'Section 5 on DBLP: three to four times as fast as Twig²Stack',
  unit: RELATIVE,
  measure: 'ms',
  contenders: [contender('Chen’s matching', 'tpm', 1), contender('Twig²Stack', 'twig2stack', 3.5)],
  data: 'dblp',
  query: '//inproceedings$[author][title][year][booktitle]',
  shape: '//A$[B/D][C]',
  differs: `${ROOT_ONLY} It also walks the whole document, as the paper prints it.`,
};
