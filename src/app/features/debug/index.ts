import type { Feature } from '../../state/feature.ts';
import { BreakpointControls, BreakpointMarks } from './BreakpointControls.tsx';
import { NEXT_STOP, PREVIOUS_STOP } from './breakpoints.ts';
import { Inspector } from './Inspector.tsx';
import './debug.css';

/** Breakpoints, and the story of an element. */
export const debug: Feature = {
  commands: [NEXT_STOP, PREVIOUS_STOP],
  slots: { beforeTimeline: BreakpointControls, onTimeline: BreakpointMarks, inspector: Inspector },
};
