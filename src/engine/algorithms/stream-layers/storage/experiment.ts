import { contender, TWIG, type Experiment } from '../../experiment.ts';
import { PAPERS } from '../../papers.ts';

export const compression: Experiment = {
  id: 'compression',
  title: 'Compressed streams',
  paper: PAPERS.streamArray,
  source: 'Figure 3a, region labels',
  unit: '% of the size when padded',
  measure: 'pagesRead',
  contenders: [
    contender('Fibonacci with a reference', 'twigstack', 50, { storage: 'fibonacci-reference' }),
    contender('Fibonacci', 'twigstack', 75, { storage: 'fibonacci' }),
    contender('common prefix', 'twigstack', 90, { storage: 'prefix' }),
    contender('padded', 'twigstack', 100, { storage: 'blocks' }),
  ],
  data: 'xmark',
  query: '//item//*',
  shape: TWIG,
  differs: 'The blocks that a join reads stand for the size of the file.',
};
