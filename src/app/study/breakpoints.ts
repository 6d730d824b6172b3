import type { Breakpoints } from '../../engine/debug/breakpoints.ts';
import { currentStep, enqueue, goTo } from '../state/playback.ts';
import { app, inform, setApp, toggled } from '../state/store.ts';
import { patiently, studio } from '../state/sync.ts';

export function hasAny({ lines, nodes, kinds }: Breakpoints): boolean {
  return lines.length + nodes.length + kinds.length > 0;
}

export function toggleBreakpoint<Key extends keyof Breakpoints>(
  key: Key,
  item: Breakpoints[Key][number],
): void {
  setApp(({ breakpoints }) => ({
    breakpoints: { ...breakpoints, [key]: toggled<typeof item>(breakpoints[key], item) },
  }));
}

export function runToBreakpoint(direction: 1 | -1): void {
  enqueue(async () => {
    const { breakpoints } = app();
    if (!hasAny(breakpoints))
      return inform(
        'No breakpoint is set. Click a line number or an element, or choose an event under “Breakpoints”.',
      );
    const stop = await patiently(
      studio.ask((worker) => worker.nextStop(breakpoints, currentStep(), direction)),
    );
    if (stop === null) inform(`No breakpoint comes ${direction > 0 ? 'after' : 'before'} this step.`);
    else if (stop !== undefined) goTo(stop);
  });
}
