import { lazy } from 'react';
import type { Feature } from '../../state/feature.ts';
import { openDialog } from '../../state/ui.ts';
import { ExamplesButton } from './ExamplesButton.tsx';

export const examples: Feature = {
  commands: [{ label: 'Examples', keys: ['E'], run: openDialog('examples') }],
  dialogs: { examples: lazy(() => import('./Gallery.tsx')) },
  slots: { afterAlgorithm: ExamplesButton },
};
