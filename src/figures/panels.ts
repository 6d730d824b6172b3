export const PANELS = {
  document: 'Document',
  twig: 'Twig',
  streams: 'Streams',
  structures: 'Stacks',
  listing: 'Listing',
  results: 'Results',
} as const;

export type PanelName = keyof typeof PANELS;

/** What an exported picture shows: one panel, or the whole step. */
export type Part = PanelName | 'all';
