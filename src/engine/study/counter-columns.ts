/** The counters in the order that tables show them, each with its heading. */
export const COUNTER_COLUMNS = {
  elementsRead: 'read',
  stored: 'stored',
  wastedStores: 'stored in vain',
  peakStored: 'peak',
  pathSolutions: 'paths',
  wastedPaths: 'wasted',
} as const;

export const RATIO_COLUMN = 'kept ÷ answer';

export const ROOT_ONLY_NOTE =
  'Those marked * do less than the others: they find where the root matches, and build no match.';
