import { contender, IN_MEMORY, type Experiment } from '../../experiment.ts';
import { PAPERS } from '../../papers.ts';

export const quickxdb: Experiment = {
  id: 'quickxdb',
  title: 'A plan with twigs against one without',
  paper: PAPERS.quickxdb,
  source:
    'Section 4.6 expects the twig plan to be far more efficient. Table 1 compares only with other systems, which are not here',
  unit: '',
  measure: 'elementsRead',
  contenders: [
    contender('with twigs (P1b)', 'quickxdb'),
    contender('without (P1a)', 'quickxdb', undefined, { plan: 'relational' }),
  ],
  data: 'treebank',
  query: 'for $x in //S for $y in $x//VP/PP where $x//VP and $x//NP and $y//IN return $y//NP/VB',
  shape: 'for $x in //A, $y in $x/C where $x/B/D return $y',
  differs: `${IN_MEMORY} GTPStack also takes a step for every move, and a walk takes none.`,
};
