import { create } from 'zustand';
import type { Entry } from '../../engine/algorithms/algorithm.ts';
import type { Breakpoints } from '../../engine/debug/breakpoints.ts';
import { DEFAULT_VIEWPORT, type Viewport } from '../../engine/scene/context.ts';
import type { Overview, Problem, StepView } from '../worker/protocol.ts';
import type { Setup } from './setup.ts';

/** The last run that worked, at one step. */
export interface Shown extends Overview, StepView {
  readonly setup: Setup;
}

export interface Message {
  readonly text: string;
  readonly isError: boolean;
  readonly stays: boolean;
  readonly action?: { readonly label: string; readonly run: () => void };
}

/** The user changes `setup`, `step` and `viewport`; sync.ts then brings `shown` up to them. */
export interface AppState {
  readonly catalogue: readonly Entry[];
  readonly setup: Setup;
  /** Whether `setup` is an edit of the one before, and not something else altogether. */
  readonly isEdit: boolean;
  /** It may lie beyond what is recorded so far; Infinity is the end. */
  readonly step: number;
  /** The step of the algorithm compared; null keeps it level with the first. */
  readonly otherStep: number | null;
  /** The step beyond which the viewer may not go, while a question is open. */
  readonly barrier: number;
  readonly breakpoints: Breakpoints;
  readonly viewport: Viewport;
  readonly shown: Shown | null;
  /** Why `shown` is not of `setup`. */
  readonly problems: readonly Problem[];
  /** Set while the worker has been at one thing for a noticeable time. */
  readonly busy: { readonly fraction: number | null } | null;
  readonly message: Message | null;
  readonly isPlaying: boolean;
  /** Steps a second. */
  readonly speed: number;
  /** Names of the procedures that count as one step. */
  readonly folded: readonly string[];
  /** The document node under the pointer, which every panel lights. */
  readonly hovered: number | null;
}

export const NO_SETUP: Setup = {
  source: { kind: 'text', xml: '' },
  query: '',
  returns: 'all',
  algorithm: '',
  options: {},
  compare: null,
};

export const NO_BREAKPOINTS: Breakpoints = { lines: [], nodes: [], kinds: [] };

export const useApp = create<AppState>(() => ({
  catalogue: [],
  setup: NO_SETUP,
  isEdit: false,
  step: 0,
  otherStep: null,
  barrier: Infinity,
  breakpoints: NO_BREAKPOINTS,
  viewport: DEFAULT_VIEWPORT,
  shown: null,
  problems: [],
  busy: null,
  message: null,
  isPlaying: false,
  speed: 1,
  folded: [],
  hovered: null,
}));

export const { getState: app, setState: setApp } = useApp;

export function inform(text: string, action?: Message['action'], lasting?: 'until dismissed'): void {
  setApp({ message: { text, isError: false, stays: lasting !== undefined, action } });
}

export function warn(text: string, action?: Message['action']): void {
  setApp({ message: { text, isError: true, stays: true, action } });
}

export function adjustViewport(change: Partial<Viewport>): void {
  setApp(({ viewport }) => ({ viewport: { ...viewport, ...change } }));
}

export function toggled<Item>(items: readonly Item[], item: Item): Item[] {
  return items.includes(item) ? items.filter((each) => each !== item) : [...items, item];
}

export function toggleBreakpoint<Key extends keyof Breakpoints>(
  key: Key,
  item: Breakpoints[Key][number],
): void {
  setApp(({ breakpoints }) => ({
    breakpoints: { ...breakpoints, [key]: toggled<typeof item>(breakpoints[key], item) },
  }));
}
