import type { Feature } from '../../state/feature.ts';
import { useApp } from '../../state/store.ts';
import { toggleComparing } from './compare.ts';
import { screen } from './screen.tsx';
import './compare.css';

export const compare: Feature = {
  commands: [
    {
      label: 'Compare',
      keys: ['C'],
      place: 'header',
      run: toggleComparing,
      useButton: () => ({ 'aria-pressed': useApp(({ setup }) => setup.compare !== null) }),
    },
  ],
  screen,
};
