import type { Breakpoints } from '../../../engine/debug/breakpoints.ts';
import type { Command } from '../../state/feature.ts';
import { byHand, currentStep, enqueue, goTo } from '../../state/playback.ts';
import { app, inform } from '../../state/store.ts';
import { withProgress } from '../../state/sync.ts';
import { workerSide } from '../../state/worker-side.ts';

export const inWorker = workerSide<typeof import('./worker.ts')>('debug');

export function hasAny({ lines, nodes, kinds }: Breakpoints): boolean {
  return lines.length + nodes.length + kinds.length > 0;
}

function runToBreakpoint(direction: 1 | -1): void {
  enqueue(async () => {
    const { breakpoints } = app();
    if (!hasAny(breakpoints))
      return inform(
        'No breakpoint is set. Click a line number or an element, or choose an event under “Breakpoints”.',
      );
    const stop = await withProgress(inWorker.stopAfter(breakpoints, currentStep(), direction));
    if (stop === null) inform(`No breakpoint comes ${direction > 0 ? 'after' : 'before'} this step.`);
    else if (stop !== undefined) goTo(stop);
  });
}

export const NEXT_STOP: Command = {
  label: 'Run to the next breakpoint',
  keys: ['N'],
  run: byHand(() => runToBreakpoint(1)),
};
export const PREVIOUS_STOP: Command = {
  label: 'Run back to the last breakpoint',
  keys: ['Shift+N'],
  run: byHand(() => runToBreakpoint(-1)),
};
