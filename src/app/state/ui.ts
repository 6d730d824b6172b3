import { create } from 'zustand';
import type { PanelName } from '../../figures/panels.ts';
import type { Target } from '../../figures/shapes.ts';

export const PAGES = {
  course: 'Course',
  map: 'Map',
  experiments: 'Experiments',
  repairs: 'Repairs',
} as const;

export type PageName = keyof typeof PAGES;

export type Selection = Extract<Target, { type: 'element' | 'query-node' }>;

/** What a bookmark keeps out of view. */
export interface Staging {
  /** The only panels to show. */
  readonly panels?: readonly PanelName[];
  /** False where its note asks what hindsight would tell. */
  readonly hindsight?: boolean;
  /** False where its note is all that should be read: there is then no narration, and no timeline. */
  readonly narration?: boolean;
}

/** What is open, as opposed to what is being run. */
export interface UiState {
  /** The name under which a feature has listed it. */
  readonly dialog: string | null;
  readonly documentTab: 'tree' | 'xml' | 'tags';
  readonly resultsTab: 'trace' | 'run' | 'answer';
  /** The pane that has the whole screen, if one has. */
  readonly maximised: string | null;
  /** The one panel in view on a narrow screen. */
  readonly phoneTab: PanelName | null;
  /** What the inspector is about. */
  readonly selection: Selection | null;
  readonly isEmbedded: boolean;
  readonly isPresenting: boolean;
  readonly presentedPanels: readonly PanelName[];
  /** Whether a speaker's window follows this page, which the class then sees. */
  readonly hasSpeaker: boolean;
  /** During an exercise, its controls take the place of the timeline. */
  readonly isExercise: boolean;
  /** During homework, the page has only its frame and the task, and the input cannot be changed. */
  readonly isHomework: boolean;
  /** The procedure that an open question is about. The listing shows it in place of the running one. */
  readonly askedAbout: string | null;
  /** Set while a lesson says by itself why there is no match. */
  readonly hidesNotices: boolean;
  /** That of the bookmark last visited, until the input changes. */
  readonly staging: Staging | null;
}

export const useUi = create<UiState>(() => ({
  dialog: null,
  documentTab: 'tree',
  resultsTab: 'trace',
  maximised: null,
  phoneTab: null,
  selection: null,
  isEmbedded: false,
  isPresenting: false,
  presentedPanels: ['document', 'twig', 'streams', 'structures'],
  hasSpeaker: false,
  isExercise: false,
  isHomework: false,
  askedAbout: null,
  hidesNotices: false,
  staging: null,
}));

export const { getState: ui, setState: setUi } = useUi;

export const openDialog = (dialog: string) => (): void => setUi({ dialog });
export const closeDialog = (): void => setUi({ dialog: null });
export const deselect = (): void => setUi({ selection: null });
