import type { Move } from '../../engine/session/moves.ts';
import { app, setApp, useApp } from './store.ts';
import { attempt, sync, withProgress, worker } from './sync.ts';

export const SPEEDS = [0.5, 1, 2, 4, 10, 30];

export function isAtEnd(): boolean {
  const { step, shown } = app();
  const status = shown?.statuses[0];
  return status !== undefined && status.hasEnded && step >= status.length;
}

export function goTo(step: number): void {
  const { shown, setup, viewport, barrier } = app();
  // The run on screen may be about to be replaced, and then its length says nothing.
  const status = shown?.setup === setup ? shown.statuses[0] : undefined;
  setApp({
    step: Math.max(0, Math.min(step, barrier, status?.hasEnded ? status.length : Infinity)),
    otherStep: null,
    // A table that was scrolled by hand follows the run again.
    viewport:
      Object.keys(viewport.firstRows).length > 0 || viewport.firstRound !== null
        ? { ...viewport, firstRows: {}, firstRound: null }
        : viewport,
  });
}

/** Moves wait for one another, and for a new run to be shown, so that none is lost. */
let queue: Promise<unknown> = Promise.resolve();

export function enqueue(task: () => Promise<void> | void): void {
  const done = queue.then(() => (app().shown?.setup === app().setup ? undefined : sync())).then(task);
  queue = done.catch(() => undefined);
  attempt(done);
}

/** Keys can get this far ahead of the recording, which catches up at once. */
const MOST_AHEAD = 100;

/** Where the viewer is. While the recording is far from the wanted step, that is the step on screen. */
export function currentStep(): number {
  const { step, shown } = app();
  const status = shown?.statuses[0];
  if (!status) return 0;
  return !status.hasEnded && step <= status.length + MOST_AHEAD ? step : Math.min(step, status.length);
}

export function move(how: Move): void {
  enqueue(async () => {
    const { folded, shown } = app();
    const from = currentStep();
    if (!shown) return;
    if (folded.length === 0 && (how === 'forward' || how === 'back')) goTo(from + (how === 'back' ? -1 : 1));
    else goTo(await withProgress(worker.ask((host) => host.move(from, how, folded))));
  });
}

export function pause(): void {
  if (app().isPlaying) setApp({ isPlaying: false });
}

/** A move that the user makes ends playback. */
export const byHand = (action: () => void) => (): void => {
  pause();
  action();
};

export function togglePlay(): void {
  if (!app().isPlaying && isAtEnd()) goTo(0);
  setApp(({ isPlaying }) => ({ isPlaying: !isPlaying }));
}

export function changeSpeed(by: 1 | -1): void {
  setApp(({ speed }) => ({ speed: SPEEDS[SPEEDS.indexOf(speed) + by] ?? speed }));
}

export function startPlayback(): void {
  let timer: ReturnType<typeof setInterval> | undefined;
  const tick = (): void => {
    const { shown, step, barrier } = app();
    if (isAtEnd() || step >= barrier) pause();
    else if (shown?.scenes[0].step === step) move('forward');
  };
  useApp.subscribe(({ isPlaying, speed, shown }, before) => {
    if (shown?.isAtBreakpoint && shown.scenes[0].step !== before.shown?.scenes[0].step) queueMicrotask(pause);
    if (isPlaying === before.isPlaying && speed === before.speed) return;
    clearInterval(timer);
    if (isPlaying) timer = setInterval(tick, 1000 / speed);
    if (isPlaying && !before.isPlaying) move('forward');
  });
}
