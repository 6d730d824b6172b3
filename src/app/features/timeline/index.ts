import type { Feature } from '../../state/feature.ts';
import { RunShape } from './RunShape.tsx';
import './timeline.css';

/** The shape of the run, behind the slider. */
export const timeline: Feature = { slots: { onTimeline: RunShape } };
