import { expect, test } from 'vitest';
import { DEFAULT_VIEWPORT } from '../../src/engine/scene/context.ts';
import { plainText } from '../../src/engine/trace/phrase.ts';
import { structuresFigure, structuresTitle } from '../../src/figures/structures-figure.ts';
import { exampleOf, sessionOf } from '../support/runs.ts';

function pictureAt(algorithm, input, step, { room = { width: 700, height: 200 }, ...viewport } = {}) {
  const { runs, outline } = sessionOf(
    typeof input === 'string' ? exampleOf(algorithm, input) : input,
    algorithm,
  );
  const scene = runs[0].scene(step, { ...DEFAULT_VIEWPORT, ...viewport });
  const { shapes } = structuresFigure(scene, outline.twig, room);
  const texts = (test) =>
    shapes.filter((shape) => shape.label && test(shape)).map(({ label }) => plainText(label.words));
  return {
    title: structuresTitle(scene),
    captions: texts(({ key }) => key.endsWith(':name')),
    dropped: texts(({ stroke }) => stroke?.dashed),
    paths: texts(({ part }) => part === 'paths'),
    marked: texts(({ fill }) => fill?.tone === 'glow'),
    wasted: texts(({ isIdle }) => isIdle),
    matches: texts(({ part }) => part === 'matches'),
  };
}

test('a merge draws each leaf’s paths, marks those that it joins, and ends with the matches', () => {
  expect(pictureAt('twigstack', 'twigstack-first', 72).title).toBe('Stacks');
  expect(pictureAt('twigstack', 'twigstack-first', 75)).toEqual({
    title: 'Paths and matches',
    captions: ['Paths to b', 'Paths to c', 'Matches'],
    paths: ['(a2, b2)', '(a3, b3)', '(a2, c1)', '(a3, c1)'],
    marked: ['(a2, b2)', '(a2, c1)'],
    wasted: [],
    dropped: [],
    matches: [],
  });
  expect(pictureAt('twigstack', 'twigstack-first', Infinity).matches).toEqual([
    '(a2, b2, c1)',
    '(a3, b3, c1)',
  ]);
});

test('hindsight crosses a wasted path, and without it the merge shows that it was dropped', () => {
  const input = { xml: '<a><b/><x><c/></x></a>', query: '//a[b]/c' };
  expect(pictureAt('twigstack', input, Infinity).wasted).toEqual(['(a1, b1)']);
  expect(pictureAt('twigstack', input, Infinity, { showsHindsight: false })).toMatchObject({
    dropped: ['(a1, b1)'],
    wasted: [],
  });
});

test('a small room has initials, and counts the rows that it leaves out', () => {
  const input = { xml: `<book><name/>${'<title/>'.repeat(5)}</book>`, query: '//book[name]/title' };
  expect(pictureAt('twigstack', input, Infinity, { room: { width: 290, height: 66 } })).toMatchObject({
    captions: ['to name', 'to title: 2 of 5', 'Matches: 2 of 5'],
    paths: ['(b1, n1)', '(b1, t4)', '(b1, t5)'],
  });
});

test('in the trace table, a round of the merge names the element that it joins at', () => {
  const [run] = sessionOf(exampleOf('twigstack', 'twigstack-first'), 'twigstack').runs;
  const { rows } = run.traceTable.view(80, DEFAULT_VIEWPORT);
  expect(rows.map(({ cells }) => plainText(cells.action)).filter((action) => /^join/.test(action))).toEqual([
    'join at a2',
    'join at a3',
  ]);
});

test('while a match is output, only the paths that it is made of are marked', () => {
  const input = { xml: '<a><b/><b/><c/></a>', query: '//a[b]/c' };
  const { length } = sessionOf(input, 'twigstack').runs[0].status;
  expect([2, 1].map((back) => pictureAt('twigstack', input, length - back).marked)).toEqual([
    ['(a1, b1)', '(a1, c1)', '(a1, b1, c1)'],
    ['(a1, b2)', '(a1, c1)', '(a1, b2, c1)'],
  ]);
});

test('what is left on the stacks is not marked as held in a merge', () => {
  const [run] = sessionOf({ xml: '<a><b/><c/></a>', query: '//a[b]/c' }, 'twigstack').runs;
  const statusAt = (step) => run.scene(step, DEFAULT_VIEWPORT).streams.streams[0].bars[0].status;
  expect([statusAt(12), statusAt(Infinity)]).toEqual(['held', 'passed']);
});
