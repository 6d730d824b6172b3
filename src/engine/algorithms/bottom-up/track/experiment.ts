import { contender, RELATIVE, TWIG, type Experiment } from '../../experiment.ts';
import { PAPERS } from '../../papers.ts';

export const track: Experiment = {
  id: 'track',
  title: 'Track, from the leaves up',
  paper: PAPERS.track,
  source: 'Section 5.2: three to five times as fast as TwigStack',
  unit: RELATIVE,
  measure: 'ms',
  contenders: [contender('Track', 'track', 1), contender('TwigStack', 'twigstack', 4)],
  data: 'dblp',
  query: '//inproceedings[author][year]/title',
  shape: TWIG,
};
