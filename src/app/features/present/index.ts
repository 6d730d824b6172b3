import type { Feature } from '../../state/feature.ts';
import { ui } from '../../state/ui.ts';
import { onClicker, startPresenting, toggleBlank, togglePresenting } from './present.ts';
import { BlankScreen, PresenterTools } from './PresenterTools.tsx';
import './present.css';

export const present: Feature = {
  commands: [
    { label: 'Present', keys: ['P'], place: 'header', run: togglePresenting },
    // A clicker's third button sends one of these two.
    {
      label: 'Blank the screen while presenting',
      keys: ['.', 'B'],
      when: () => ui().isPresenting,
      run: toggleBlank,
    },
  ],
  slots: { slimHeader: PresenterTools, overlay: BlankScreen },
  start: startPresenting,
  onStepKey: onClicker,
  onEscape: () => ui().isPresenting && (togglePresenting(), true),
};
