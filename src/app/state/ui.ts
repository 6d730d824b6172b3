import { create } from 'zustand';
import type { Placement } from '../../engine/document/edit.ts';
import type { PanelName } from '../../figures/panels.ts';
import type { Target } from '../../figures/shapes.ts';

export const PAGES = {
  course: 'Course',
  map: 'Map',
  experiments: 'Experiments',
  repairs: 'Repairs',
} as const;

export type PageName = keyof typeof PAGES;

export type DialogName =
  PageName | 'examples' | 'keys' | 'share' | 'export' | 'lesson' | 'bad-case' | 'crosses' | 'game';

export type Selection = Extract<Target, { type: 'element' | 'query-node' }>;

/** What is open, as opposed to what is being run. */
export interface UiState {
  readonly dialog: DialogName | null;
  readonly documentTab: 'tree' | 'xml' | 'tags';
  readonly resultsTab: 'run' | 'answer';
  /** The one panel in view on a narrow screen. */
  readonly phoneTab: PanelName;
  /** What the inspector is about. */
  readonly selection: Selection | null;
  /** Set while the user is choosing where to move the selection. */
  readonly moving: Placement | null;
  readonly isEmbedded: boolean;
  readonly isPresenting: boolean;
  readonly presentedPanels: readonly PanelName[];
  /** Whether the forward and back keys go from bookmark to bookmark while presenting. */
  readonly clicksBookmarks: boolean;
  readonly isBlank: boolean;
}

export const useUi = create<UiState>(() => ({
  dialog: null,
  documentTab: 'tree',
  resultsTab: 'run',
  phoneTab: 'streams',
  selection: null,
  moving: null,
  isEmbedded: false,
  isPresenting: false,
  presentedPanels: ['document', 'twig', 'streams', 'structures'],
  clicksBookmarks: false,
  isBlank: false,
}));

export const { getState: ui, setState: setUi } = useUi;

export const openDialog = (dialog: DialogName) => (): void => setUi({ dialog });
export const closeDialog = (): void => setUi({ dialog: null });
export const deselect = (): void => setUi({ selection: null, moving: null });
