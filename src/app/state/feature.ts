import type { ComponentType, ReactNode } from 'react';
import { create } from 'zustand';
import type { Needs } from '../../figures/layout/needs.ts';
import type { Arrangement, Pane } from '../../figures/layout/plan.ts';
import type { PanelName } from '../../figures/panels.ts';
import type { Size, Target } from '../../figures/shapes.ts';
import type { Link } from './link.ts';
import type { Shown } from './store.ts';
import type { Selection } from './ui.ts';

export const MENU_SECTIONS = ['Learn', 'Teach', 'Explore', 'The papers', 'View'] as const;

/** Buttons, the keyboard, the menu and the list of keys all come from commands. */
export interface Command {
  readonly label: string;
  /** As the list of keys shows them; `nameOfKey` in shell/keyboard.ts gives the same names. */
  readonly keys: readonly string[];
  readonly run: () => void;
  /** Where its button stands, unless its feature draws that itself. */
  readonly place?: 'header' | (typeof MENU_SECTIONS)[number];
  /** Whether its keys are its own just now. */
  readonly when?: () => boolean;
  /** Whether a feature's keys also work during homework. */
  readonly isForHomework?: boolean;
  /** A hook that gives the state of its button. */
  readonly useButton?: () => {
    readonly 'aria-pressed'?: boolean;
    readonly disabled?: boolean;
    readonly title?: string;
  };
  /** In place of `keys` in the list of keys; null leaves it out. */
  readonly listedAs?: string | null;
}

/** The places that a feature can draw in, each with what it is told there. */
export interface SlotProps {
  /** During homework, in place of the header, and around the panels and the footer. */
  homework: { readonly children: ReactNode };
  afterAlgorithm: object;
  /** The header's tools while presenting, or embedded. */
  slimHeader: object;
  /** Around the count of matches in the header. */
  count: { readonly children: string };
  /** After the caption of the Answer tab. */
  aboveAnswer: object;
  aboveNarration: object;
  /** In place of the playback controls, during an exercise. */
  exercise: object;
  beforeTimeline: object;
  onTimeline: { readonly length: number };
  afterTimeline: object;
  /** Under the trace table of a run that has ended. */
  afterTrace: object;
  /** Over the panels, while an element or a query node is selected. */
  inspector: { readonly selection: Selection };
  /** At the foot of the inspector, if it is about an element. `element` is its place among the elements. */
  elementTools: { readonly node: number; readonly element: number };
  /** After the reason for a repaired line. */
  repairedLine: { readonly line: string; readonly isFault: boolean };
  /** In the Share dialog, if the document is too large for a link. */
  shareAsFile: object;
  /** Among the presenter's choices of what to show. */
  presenterChoices: object;
  overlay: object;
}

/** A set of panels. Those that are not named as in `PANELS` are always shown, and cannot be maximised. */
export interface Screen {
  readonly arrangements: readonly Arrangement[];
  /** The forms that each panel can take. Asked once for a run and a size of the window. */
  panes(
    needs: readonly Needs[],
    room: Size,
    isPhone: boolean,
    hasTools?: boolean,
  ): Readonly<Record<string, Pane>>;
  contents(shown: Shown, isPhone: boolean): Readonly<Record<string, ReactNode>>;
  /** Whether its panels show the current line even without the listing. */
  readonly showsLine?: boolean;
  /** For a screen that does not show the run's steps. It has no playback controls either. */
  readonly hidesNarration?: boolean;
  /** In place of the panels' names on a phone. With none, there are no tabs. */
  readonly tabs?: Readonly<Partial<Record<PanelName, string>>>;
}

/** A screen that a feature has put up for a time. It goes before any that merely applies. */
export const useOwnScreen = create<{ readonly screen: Screen | null }>(() => ({ screen: null }));

/** All the ways in which a feature joins the app. A handler that returns true has dealt with the event. */
export interface Feature {
  readonly commands?: readonly Command[];
  /** By the name that `openDialog` takes. Make them `lazy`. */
  readonly dialogs?: Readonly<Record<string, ComponentType>>;
  readonly slots?: { readonly [Name in keyof SlotProps]?: ComponentType<SlotProps[Name]> };
  /** Whether its slots are also drawn during homework. */
  readonly isForHomework?: boolean;
  /** In place of the usual panels, whenever it applies. */
  readonly screen?: Screen & { applies(shown: Shown): boolean };

  /** Before the first link is opened, and after. */
  start?(): void;
  resume?(): Promise<void>;

  /** The forward or back key, which is all that a clicker has. */
  onStepKey?(direction: 1 | -1): boolean;
  onEscape?(): boolean;
  /** A click on an element, a query node or an edge. */
  onActivate?(target: Target): boolean;
  /** All the files of one drop. It is asked before `onFile`. */
  onFiles?(files: readonly File[]): Promise<boolean>;
  /** A file that was picked or dropped. Undefined leaves it to be opened as a document. */
  onFile?(file: File): Promise<void> | undefined;

  /** What it adds to the link to this moment. */
  linkFields?(): Link;
  /** A link's input is about to be opened. */
  beforeLink?(link: Link): void;
  afterLink?(link: Link): void;
}

/** The shell fills this from its list, so that what lies below it can call on features without importing them. */
export const features: Feature[] = [];

/** Asks the features, the last in the list first, until one deals with it. */
export const isHandled = (ask: (feature: Feature) => boolean | undefined): boolean =>
  features.findLast(ask) !== undefined;
