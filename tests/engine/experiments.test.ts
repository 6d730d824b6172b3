import { describe, expect, test } from 'vitest';
import { PAPERS } from '../../src/engine/algorithms/papers.ts';
import { DATASETS, queryFor } from '../../src/engine/experiments/datasets.ts';
import { EXPERIMENTS, UNMEASURED } from '../../src/engine/experiments/experiments.ts';
import { figuresOf } from '../../src/engine/experiments/measures.ts';
import { findingsOf } from '../../src/engine/experiments/verdict.ts';
import { loadDocument, parseQuery, run } from '../../src/engine/index.ts';
import { answerOf } from '../../src/engine/run/result.ts';
import { finish } from '../../src/engine/session/task.ts';

const docs = Object.fromEntries(
  Object.entries(DATASETS).map(([id, { generate, share }]) => [id, loadDocument(generate(30_000 * share))]),
);

test('every paper has an experiment, or is named as having none', () => {
  const covered = (paper) =>
    EXPERIMENTS.some((each) => each.paper === paper) || UNMEASURED.some((note) => note.startsWith(paper));
  expect(Object.values(PAPERS).filter((paper) => !covered(paper))).toEqual([]);
});

test.each(Object.entries(DATASETS))(
  '%s is the same every time, and has the tags that it names',
  (id, { generate }) => {
    expect(generate(5000)).toBe(generate(5000));
    for (const edge of ['//A/B', '//A/C', '//B/D'])
      expect(run(docs[id], parseQuery(queryFor(edge, id))).count).toBeGreaterThan(0n);
  },
);

test.each(EXPERIMENTS)(
  '$id: all contenders accept both queries, and find the direct answer',
  ({ contenders, data, query, shape, returns }) => {
    for (const [doc, text] of [
      [docs[data], query],
      [docs.random, queryFor(shape, 'random')],
    ]) {
      const answer = answerOf(doc, parseQuery(text, { returns }));
      // By this clock every run is too long to repeat.
      let now = 0;
      for (const contender of contenders)
        expect(finish(figuresOf(answer, contender, () => (now += 2000))).rows).toBe(Number(answer.count));
    }
  },
);

describe('the verdict', () => {
  const outcome = (measure, own, rival) =>
    findingsOf(
      {
        measure,
        contenders: [
          { name: 'X', reported: 1 },
          { name: 'Y', reported: 10 },
        ],
      },
      { figures: [{ [measure]: own }, { [measure]: rival }] },
    )[0].words;
  test.each([
    ['ms', 10, 80, 'Reproduces: the ratio of times, Y ÷ X, is 8.00 here and 10.00 in the paper.'],
    ['ms', 10, 20, 'Reproduces, but far more weakly'],
    ['ms', 10, 11, 'Does not reproduce:'],
    ['ms', 10, 5, 'Does not reproduce, and is reversed'],
    ['ms', 0, 0.2, 'No verdict'],
    ['pathSolutions', 0, 0, 'Does not reproduce:'],
    ['pathSolutions', 0, 7, 'Reproduces:'],
  ])('%s of %d against %d', (measure, own, rival, words) =>
    expect(outcome(measure, own, rival)).toContain(words),
  );
});
