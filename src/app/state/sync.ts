import { create } from 'zustand';
import type { News, Source, StepView } from '../worker/protocol.ts';
import { afterPaint } from './after-paint.ts';
import { askedCode } from './asked-code.ts';
import { isLoadFailure, NOT_LOADED_MESSAGE, reload, RELOAD } from './reload.ts';
import { requestOf, type Setup } from './setup.ts';
import { app, NO_SETUP, setApp, useApp, warn, type Shown } from './store.ts';
import { WorkerClient, WorkerGone } from './worker-client.ts';

/** Work that ends sooner shows no progress bar. */
const PATIENCE_MS = 300;

/** What the worker holds. */
let sent: { readonly setup: Setup; readonly source: Source } | undefined;
let opened: Omit<Shown, keyof StepView> | undefined;
/** A setup that was cancelled or killed the worker, and is not tried again unasked. */
let halted: Setup | undefined;
let running: Promise<void> | undefined;
let isBehind = false;
/** The next step, fetched before it is asked for, so that a key shows it in the very next frame. */
let ahead:
  { readonly key: readonly unknown[]; readonly coming: Promise<StepView>; view?: StepView } | undefined;
/** Told of that step once it has come, so that figures can be drawn for it beforehand. */
export const useAhead = create<{ readonly view: StepView | null }>(() => ({ view: null }));

export const worker = new WorkerClient((news: News) => {
  if (news.type === 'recorded') void sync();
  else if (news.type === 'not loaded') halt(NOT_LOADED_MESSAGE, true);
  else if (news.type === 'failed') haltFor(news.message);
  else if (app().busy) setApp({ busy: { fraction: news.fraction } });
});

function halt(message: string, needsReload = false): void {
  worker.terminate();
  sent = opened = undefined;
  halted = app().setup;
  setApp({ problems: [{ where: 'run', message, needsReload }], busy: null, isPlaying: false });
}

function haltFor(error: unknown): void {
  if (isLoadFailure(error)) halt(NOT_LOADED_MESSAGE, true);
  else halt(`The engine stopped: ${String(error)}. Your document and query are kept.`);
}

export function cancel(): void {
  halt('Cancelled. Your document and query are kept.');
}

export function retry(): void {
  halted = undefined;
  // If the first worker failed, the address has not been read yet.
  if (app().setup === NO_SETUP) reload();
  else void sync();
}

/** Runs a task for an event handler, and tells the user if it fails. */
export function attempt(task: Promise<unknown>): void {
  task.catch((error: unknown) => {
    if (isLoadFailure(error)) warn(NOT_LOADED_MESSAGE, RELOAD);
    else if (!(error instanceof WorkerGone)) warn(error instanceof Error ? error.message : String(error));
  });
}

/** Shows a progress bar, with its Cancel button, if the work takes long. */
export async function withProgress<Reply>(work: Promise<Reply>): Promise<Reply> {
  const timer = setTimeout(() => setApp({ busy: { fraction: null } }), PATIENCE_MS);
  try {
    return await work;
  } finally {
    clearTimeout(timer);
    if (app().busy) setApp({ busy: null });
  }
}

async function catchUp(): Promise<void> {
  const { setup, isEdit } = app();
  if (setup === halted || setup === NO_SETUP) return;
  let { problems } = app();
  if (setup !== sent?.setup) {
    const source = setup.source === sent?.source ? null : setup.source;
    sent = { setup, source: setup.source };
    const reply = await withProgress(
      worker.ask((host) => host.open(source, requestOf(setup), isEdit, askedCode.has(setup.code))),
    );
    problems = 'problems' in reply ? reply.problems : [];
    if ('outline' in reply) opened = { setup, ...reply };
  }
  if (!opened) return setApp({ problems });

  const { step, otherStep, viewport, breakpoints, shown } = app();
  const isNew = shown?.outline !== opened.outline;
  const { outline } = opened;
  const lookAt = (at: number): Promise<StepView> =>
    worker.ask((host) => host.look(at, otherStep, viewport, breakpoints));
  const keyAt = (at: number): unknown[] => [outline, at, otherStep, viewport, breakpoints];
  const fetched = ahead?.key.every((part, index) => part === keyAt(step)[index]) ? ahead : undefined;
  // With nothing to wait for, React draws the new step and its number in one go.
  const view = fetched?.view ?? (await (fetched?.coming ?? lookAt(step)));
  const [{ hasEnded, length }] = view.statuses;
  // A step past the end becomes the end, unless the algorithm has just refused: the next may not.
  const isPastEnd =
    hasEnded && step > length && app().step === step && app().setup === setup && !(isNew && length === 0);
  setApp({ shown: { ...opened, ...view }, problems, ...(isPastEnd && { step: length }) });
  ahead = undefined;
  if (step >= length || !view.statuses.every((status) => status.hasEnded)) return;
  // Once this step is drawn. If the next cannot be fetched now, that is found out when it is wanted.
  afterPaint(() => {
    if (running || app().shown?.scenes !== view.scenes) return;
    ahead = { key: keyAt(step + 1), coming: lookAt(step + 1) };
    const own = ahead;
    own.coming.then(
      (next) => {
        own.view = next;
        if (ahead === own && !running) useAhead.setState({ view: next });
      },
      () => (ahead = undefined),
    );
  });
}

/** Brings the screen up to the input. Changes that come meanwhile are merged, so fast typing or stepping never queues. */
export function sync(): Promise<void> {
  isBehind = true;
  return (running ??= (async () => {
    await Promise.resolve();
    while (isBehind) {
      isBehind = false;
      await catchUp().catch((error: unknown) => {
        if (!(error instanceof WorkerGone)) haltFor(error);
      });
    }
    running = undefined;
  })());
}

export function startSync(): void {
  useApp.subscribe((now, before) => {
    if ((['setup', 'step', 'otherStep', 'viewport'] as const).some((key) => now[key] !== before[key]))
      void sync();
  });
}
