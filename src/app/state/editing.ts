import { create } from 'zustand';
import { flippedEdge } from '../../engine/query/edit.ts';
import type { Source } from '../worker/protocol.ts';
import { isAtEnd } from './playback.ts';
import { exampleSetup, sameRun, setupOf, type Setup } from './setup.ts';
import { app, inform, NO_SETUP, setApp } from './store.ts';
import { patiently, studio } from './sync.ts';

const MOST_UNDONE = 200;
/** Keystrokes closer together than this are undone as one. */
const BURST_MS = 700;

export const useHistory = create<{ readonly past: readonly Setup[]; readonly future: readonly Setup[] }>(
  () => ({ past: [], future: [] }),
);

let burst = { field: '', at: 0 };

function show(setup: Setup, step: number): void {
  const { lens, setup: before } = app();
  const revealed = setup.source === before.source ? lens.revealed : [];
  setApp({ setup, step, isPlaying: false, hovered: null, lens: { ...lens, firstRows: {}, revealed } });
}

/** Replaces the whole input. Nothing is lost: it can be undone. */
export function open(setup: Setup, step = 0, typingIn = ''): void {
  const now = performance.now();
  const continues = typingIn !== '' && typingIn === burst.field && now - burst.at < BURST_MS;
  burst = { field: typingIn, at: now };
  const before = app().setup;
  if (!continues && before !== NO_SETUP) {
    useHistory.setState(({ past }) => ({ past: [...past.slice(1 - MOST_UNDONE), before], future: [] }));
  }
  show(setup, step);
}

/** After a change the run starts again, except that a viewer at its end wants to see the new end. */
function stepFor(setup: Setup): number {
  const { setup: before, step } = app();
  return sameRun(setup, before) ? step : step > 0 && isAtEnd() ? Infinity : 0;
}

export function edit(change: Partial<Setup>, typingIn = ''): void {
  const setup = { ...app().setup, ...change };
  open(setup, stepFor(setup), typingIn);
}

export function chooseAlgorithm(algorithm: string): void {
  open({ ...app().setup, algorithm, options: {} });
}

function travel(from: 'past' | 'future', to: 'past' | 'future'): void {
  const history = useHistory.getState();
  const setup = history[from].at(-1);
  if (!setup) return;
  useHistory.setState({ [from]: history[from].slice(0, -1), [to]: [...history[to], app().setup] });
  burst = { field: '', at: 0 };
  show(setup, stepFor(setup));
}

export const undo = (): void => travel('past', 'future');
export const redo = (): void => travel('future', 'past');

/** Edits made in the figures apply to what the figures show. */
export function isFresh(): boolean {
  const { shown, setup } = app();
  if (shown?.setup !== setup)
    inform('The figures show the last input that worked. Mend the text first, or undo.');
  return shown?.setup === setup;
}

export function flipEdge(q: number): void {
  if (isFresh()) edit({ query: flippedEdge(app().setup.query, q) });
}

export function openExample(id: string): void {
  const setup = exampleSetup(app().catalogue, id);
  if (setup) open(setup);
}

export async function openRepair(algorithm: string, line: string): Promise<void> {
  const example = await studio.ask((worker) => worker.repairExample(algorithm, line));
  open(setupOf(algorithm, example), example.step);
}

export function openSource(source: Source): void {
  open({ ...app().setup, source });
}

export async function openFile(file: File): Promise<void> {
  openSource(await patiently(studio.ask((worker) => worker.sourceOf(file, file.name))));
}

export async function cutOut(node: number): Promise<void> {
  const { xml, omitted } = await studio.ask((worker) => worker.cutOut(node));
  openSource({ kind: 'text', xml });
  const rest =
    omitted > 0
      ? ` The last ${omitted.toLocaleString('en-US')} of its elements were left out, to keep it small.`
      : '';
  inform(`This part is now a document of its own.${rest}`, { label: 'Undo', run: undo });
}
