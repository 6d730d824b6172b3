import { expect, test } from 'vitest';
import { parseQuery } from '../../src/engine/index.ts';
import { analyseCrosses, classesOf } from '../../src/engine/optimality/crosses.ts';
import { answerOf } from '../../src/engine/run/result.ts';
import { finish } from '../../src/engine/session/task.ts';
import { cases, check } from '../support/generate.ts';
import { naiveRows } from '../support/naive.ts';
import { exampleOf, inputsOf } from '../support/runs.ts';

const analyse = (input) => finish(analyseCrosses(answerOf(...inputsOf(input))));
const drawn = ({ rows }) =>
  rows.map((row) => row.map(({ chip, firstMatch }) => `${chip.text}${chip.sub}>${firstMatch}`).join(' '));

test('the cross of example 1, and the smallest one', () => {
  expect(analyse(exampleOf('treematch', 'treematch-cross')).crossings.map(drawn)).toContainEqual([
    'b1>1 b2>0',
    'c1>1 c2>0',
  ]);
  expect(analyse({ xml: '<a><a><b/></a><b/></a>', query: '//a/b' }).crossings).toMatchObject([
    { bounded: 1, unbounded: 0, width: 1 },
  ]);
});

test('a cross wider than the document is high is unbounded', () => {
  const { height, crossings } = analyse(exampleOf('treematch', 'treematch-mediator'));
  expect([height, crossings.at(-1).width, crossings.at(-1).unbounded]).toEqual([3, 4, 2]);
});

test('the crosses are those of the definition, applied to the naive matches', () => {
  let found = 0;
  check(
    1500,
    cases(
      { tags: 'ab', most: 20 },
      { tags: 'ab', most: 3, axes: ['/', '/', '//'], features: ['twig', 'ordered'] },
    ),
    (given) => {
      const input = { ...given, returns: 'all' };
      const rows = naiveRows(input);
      const firsts = (own, other) =>
        [...new Set(rows.map((row) => row[own]))].map((node) => [
          node,
          Math.min(...rows.filter((row) => row[own] === node).map((row) => row[other])),
        ]);
      const expected = [
        [0, 1],
        [0, 2],
        [1, 2],
      ]
        .filter(([, lower]) => lower < rows[0]?.length)
        .map(([upper, lower]) => [
          upper,
          lower,
          firsts(upper, lower).flatMap(([a, firstB]) =>
            firsts(lower, upper).filter(([b, firstA]) => firstB > b && firstA > a),
          ).length,
        ])
        .filter(([, , count]) => count > 0);
      expect(
        analyse(input).crossings.map(({ upper, lower, bounded, unbounded }) => [
          upper,
          lower,
          bounded + unbounded,
        ]),
      ).toEqual(expected);
      found += expected.length;
    },
  );
  expect(found).toBeGreaterThan(30);
});

test('lemma 1: with // edges alone there is no cross', () => {
  check(1000, cases({}, { axes: ['//'] }), (input) => void expect(analyse(input).crossings).toEqual([]));
});

test('lemma 2: with // below every branching node, no cross is unbounded', () => {
  check(1000, cases({ tags: 'ab', most: 40 }, { tags: 'ab', most: 4 }), (input) => {
    const { classes, crossings } = analyse(input);
    if (classes[1].offenders.length === 0)
      expect(crossings.filter(({ unbounded }) => unbounded > 0)).toEqual([]);
  });
});

test.each([
  ['//a[.//b]//c$', [true, true, true, true]],
  ['//a[.//b/d]/c$', [false, false, true, false]],
  ['//a[b]/c$', [false, false, false, false]],
  ['//a[ordered(b, .//c$)]', [false, false, false, true]],
  ['//a[not(b)]/c$', [false, false, false, true]],
  ['//a/b[.//c]//d$', [false, true, true, true]],
])('the classes of %s', (text, expected) => {
  expect(classesOf(parseQuery(text)).map(({ offenders }) => offenders.length === 0)).toEqual(expected);
});
