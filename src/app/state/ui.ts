import { create } from 'zustand';

export const PANELS = {
  document: 'Document',
  twig: 'Twig',
  streams: 'Streams',
  structures: 'Stacks',
  listing: 'Listing',
  results: 'Results',
} as const;

export type PanelName = keyof typeof PANELS;
export type DialogName = 'examples' | 'keys';

export type Selection =
  { readonly type: 'element'; readonly node: number } | { readonly type: 'query-node'; readonly q: number };

/** What is open, as opposed to what is being run. */
export interface UiState {
  readonly dialog: DialogName | null;
  readonly documentTab: 'tree' | 'xml' | 'tags';
  readonly resultsTab: 'run' | 'answer';
  /** The one panel in view on a narrow screen. */
  readonly phoneTab: PanelName;
  readonly selection: Selection | null;
}

export const useUi = create<UiState>(() => ({
  dialog: null,
  documentTab: 'tree',
  resultsTab: 'run',
  phoneTab: 'streams',
  selection: null,
}));

export const { getState: ui, setState: setUi } = useUi;

export const closeDialog = (): void => setUi({ dialog: null });
