/** The counters in the order that tables show them, each with its heading. */
export const COUNTER_COLUMNS = {
  elementsRead: 'read',
  stored: 'stored',
  wastedStores: 'stored in vain',
  peakStored: 'peak',
  pathSolutions: 'paths',
  wastedPaths: 'wasted',
  pagesRead: 'pages',
} as const;

export const RATIO_COLUMN = 'kept ÷ answer';

export const ROOT_ONLY_NOTE =
  'Those marked * do less than the others: they find where the root matches, and build no match.';

/** Pages get a column only if some algorithm reads any. */
export function countersIn(
  all: readonly { readonly stats: { readonly pagesRead?: number } }[],
): (keyof typeof COUNTER_COLUMNS)[] {
  const keys = Object.keys(COUNTER_COLUMNS) as (keyof typeof COUNTER_COLUMNS)[];
  return keys.filter((key) => key !== 'pagesRead' || all.some(({ stats }) => stats.pagesRead));
}
