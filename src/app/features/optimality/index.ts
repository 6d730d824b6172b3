import { lazy } from 'react';
import type { Feature } from '../../state/feature.ts';
import { openDialog } from '../../state/ui.ts';

/** Why one pass cannot always be optimal. */
export const optimality: Feature = {
  commands: [
    { label: 'Matching crosses', keys: ['M'], place: 'menu', run: openDialog('crosses') },
    { label: 'Be the algorithm: a game', keys: ['A'], place: 'menu', run: openDialog('game') },
  ],
  dialogs: { crosses: lazy(() => import('./MatchingCrosses.tsx')), game: lazy(() => import('./Game.tsx')) },
};
