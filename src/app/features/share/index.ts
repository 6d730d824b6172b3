import { lazy } from 'react';
import type { Feature } from '../../state/feature.ts';
import { shareLink } from './copy-link.ts';
import { WayOut } from './WayOut.tsx';

export { shareLink };

export const share: Feature = {
  commands: [{ label: 'Share', keys: ['S'], place: 'header', run: shareLink }],
  dialogs: { share: lazy(() => import('./Share.tsx')) },
  slots: { slimHeader: WayOut },
};
