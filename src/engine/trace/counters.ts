export interface Counters {
  /** Elements that a cursor has stood on. */
  elementsRead: number;
  /** Entries ever put in a stack, list or hierarchical stack. */
  stored: number;
  /** Of those, how many are there now. */
  held: number;
  peakStored: number;
  /** Of those stored, the ones in the structure that the answer is read from. See `Trace.hasStorage`. */
  kept: number;
  /** Blocks or pages fetched, where the streams are stored or indexed in them. */
  pagesRead: number;
  pathSolutions: number;
  /** Path solutions that are in no match. */
  wastedPaths: number;
}

export function zeroCounters(): Counters {
  return {
    elementsRead: 0,
    stored: 0,
    held: 0,
    peakStored: 0,
    kept: 0,
    pagesRead: 0,
    pathSolutions: 0,
    wastedPaths: 0,
  };
}

export const COUNTER_NAMES = Object.keys(zeroCounters()) as readonly (keyof Counters)[];
