import { lazy } from 'react';
import type { Feature } from '../../state/feature.ts';
import { openDialog } from '../../state/ui.ts';

export const exporting: Feature = {
  commands: [{ label: 'Export', keys: ['X'], place: 'menu', run: openDialog('export') }],
  dialogs: { export: lazy(() => import('./Export.tsx')) },
};
