import type { Experiment, Measure } from '../algorithms/experiment.ts';
import { formatRatio } from '../common/words.ts';

export const MEASURES = {
  ms: 'time in ms',
  elementsRead: 'elements read',
  stored: 'entries stored',
  peakStored: 'most held at once',
  kept: 'entries kept for the answer',
  pathSolutions: 'paths',
  wastedPaths: 'wasted paths',
  pagesRead: 'pages read',
  calls: 'calls of getNext',
  steps: 'steps',
  rows: 'rows',
} as const satisfies Record<Measure, string>;

export type Figures = Readonly<Record<Measure, number>>;

/** One size of the document, with the figures of each contender that has run on it. */
export interface Point {
  readonly elements: number;
  readonly figures: readonly Figures[];
}

export interface Finding {
  readonly outcome: 'reproduces' | 'weaker' | 'fails';
  readonly words: string;
}

/** Times within a fifth of each other are a tie, since they vary by that much. Counters are exact. */
const MARGIN = { time: 1.2, counter: 1.01 };
const SHORTEST_MS = 1;
/** An advantage that falls short of the paper's by more than this factor is called weaker. */
const WEAKER = 3;

/** For each rival of the paper's own algorithm: whether it does worse here too. */
export function findingsOf(
  { measure, contenders: [own, ...rivals] }: Experiment,
  { figures }: Point,
): Finding[] {
  if (figures[0].rows === 0)
    return [{ outcome: 'weaker', words: 'No verdict: the query has no match on this data.' }];
  if (measure === 'ms' && figures.every(({ ms }) => ms < SHORTEST_MS))
    return [{ outcome: 'weaker', words: 'No verdict: the runs are too short to time. Choose more data.' }];
  const margin = measure === 'ms' ? MARGIN.time : MARGIN.counter;
  return rivals.map((rival, index) => {
    const [mine, theirs] = [figures[0][measure], figures[index + 1][measure]];
    const ratio = mine === theirs ? 1 : theirs / mine;
    const claimed = own.reported && rival.reported ? rival.reported / own.reported : null;
    const what = `the ratio of ${measure === 'ms' ? 'times' : MEASURES[measure]}`;
    const facts = `${what}, ${rival.name} ÷ ${own.name}, is ${mine === theirs ? '1' : formatRatio(theirs, mine)} here${claimed ? ` and ${formatRatio(claimed, 1)} in the paper` : ''}.`;
    if (ratio < Math.min(margin, claimed ?? margin))
      return {
        outcome: 'fails',
        words: `Does not reproduce${ratio * margin < 1 ? ', and is reversed' : ''}: ${facts}`,
      };
    return claimed && ratio * WEAKER < claimed
      ? { outcome: 'weaker', words: `Reproduces, but far more weakly: ${facts}` }
      : { outcome: 'reproduces', words: `Reproduces: ${facts}` };
  });
}
