/** The counters in the order that tables show them, each with its heading. */
export const COUNTER_COLUMNS = {
  elementsRead: 'read',
  stored: 'stored',
  wastedStores: 'stored in vain',
  peakStored: 'peak',
  pathSolutions: 'paths',
  wastedPaths: 'wasted',
} as const;
