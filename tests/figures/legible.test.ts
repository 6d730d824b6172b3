import { describe, expect, test } from 'vitest';
import { ALGORITHMS } from '../../src/engine/algorithms/registry.ts';
import { DEFAULT_VIEWPORT } from '../../src/engine/scene/context.ts';
import { plainText } from '../../src/engine/trace/phrase.ts';
import { documentFigure } from '../../src/figures/document-figure.ts';
import { text } from '../../src/figures/text.ts';
import { crossings } from '../support/crossings.ts';
import { exampleOf, sessionOf } from '../support/runs.ts';
import { illegible, screenOf, SCREENS } from '../support/screen.ts';

/** Returns the panels that are folded on the usual screen. */
function checkEveryStep(session) {
  const usual = screenOf(session, SCREENS.usual);
  const faults = new Map();
  for (const [mode, screen] of Object.entries({
    usual,
    present: screenOf(session, SCREENS.present, usual.needs),
  })) {
    expect(screen.folded).not.toContain('structures');
    for (const [run, { status }] of session.runs.entries())
      for (let step = status.length; step >= 0; step--)
        for (const fault of screen.figuresAt(run, step).flatMap(illegible))
          faults.set(`${mode}, ${fault}`, step);
  }
  expect([...faults].slice(0, 5)).toEqual([]);
  return usual.folded;
}

describe.each(ALGORITHMS)('$id', ({ id, examples }) => {
  test.each(examples)('$id is legible and whole at every step, also in Present', (example) => {
    checkEveryStep(sessionOf(example, id, example.beside && { algorithm: id, options: example.beside }));
  });
});

const LECTURE = {
  xml: `<library><department><course><title/><lecturer/><section><title/><exercise/></section></course>
    <course><lecturer/><section><section><title/></section></section></course></department><title/><lecturer/></library>`,
  query: '//course[lecturer]//section/title',
};

test.each(['twigstack', 'twigstacklist', 'twig2stack'])(
  'a lecturer’s 15 elements with real names fit %s',
  (id) => {
    const folded = checkEveryStep(sessionOf(LECTURE, id));
    expect(folded.filter((name) => ['document', 'twig', 'listing'].includes(name))).toEqual([]);
  },
);

test('with texts too, a lecturer’s document keeps its labels, and is whole in Present', () => {
  const session = sessionOf(
    {
      xml: `<library><book><title>XML</title><author><name>N</name></author><chapter><title>Joins</title><section><title>Twigs</title></section></chapter></book><book><title>SQL</title><publisher/></book><article><author><name>M</name></author></article></library>`,
      query: '//book[author/name]//title',
    },
    'twigstack',
  );
  checkEveryStep(session);
  const count = (screen, prefix) =>
    screenOf(session, screen)
      .figuresAt(0, 62)[0]
      .figure.shapes.filter(({ key, target }) => key.startsWith(prefix) && target?.type !== 'fold').length;
  expect(count(SCREENS.usual, 'label-')).toBeGreaterThanOrEqual(15);
  expect(count(SCREENS.present, 'n')).toBeGreaterThanOrEqual(15);
});

test('hierarchical stacks fit a phone at every step', () => {
  const session = sessionOf(ALGORITHMS.find(({ id }) => id === 'twig2stack').examples[0], 'twig2stack');
  const { figuresAt } = screenOf(session, { room: { width: 390, height: 440 }, wanted: ['structures'] });
  const steps = Array.from({ length: session.runs[0].status.length + 1 }, (_, step) => step);
  expect(steps.flatMap((step) => figuresAt(0, step).flatMap(illegible))).toEqual([]);
});

test('a text that a line or another text crosses is found, unless a filled box hides the line', () => {
  const line = {
    type: 'line',
    key: 'edge',
    points: [
      [20, 0],
      [20, 40],
    ],
    stroke: { tone: 'ink' },
  };
  const name = text('name', [20, 20], 'book');
  const patch = { type: 'box', key: 'patch', at: [20, 20], width: 30, height: 14, fill: { tone: 'paper' } };
  expect(crossings({ shapes: [patch, line, name] })).toEqual(['edge strikes name']);
  expect(crossings({ shapes: [line, patch, name] })).toEqual([]);
  expect(crossings({ shapes: [name, text('other', [28, 22], 'title')] })).toEqual(['other overprints name']);
});

const labelsIn = ({ shapes }) =>
  shapes
    .filter(({ key, label }) => label && key.startsWith('label-'))
    .map(({ label }) => plainText(label.words));

test('Twig²Stack’s first document has its labels, and with no room for all keeps those of the step', () => {
  const session = sessionOf(exampleOf('twig2stack', 'twig2stack-first'), 'twig2stack');
  const { figuresAt } = screenOf(session, SCREENS.usual);
  for (const step of [0, 69]) expect(labelsIn(figuresAt(0, step)[0].figure)).toHaveLength(15);
  const { tree } = session.runs[0].scene(69, DEFAULT_VIEWPORT);
  expect(labelsIn(documentFigure(tree, { width: 330, height: 200 }))).toContain('18,19,6');
});

test('a call that has skipped and returned says both on its card', () => {
  const input = { xml: '<r><a><b><c/></b><b><c/><d/></b><e/></a></r>', query: '//a[.//b[.//c]//d]//e' };
  const { figuresAt } = screenOf(sessionOf(input, 'twigstack'), SCREENS.usual);
  const status = (step) =>
    plainText(figuresAt(0, step)[1].figure.shapes.find(({ key }) => key === 'status1').label.words);
  expect([status(8), status(10)]).toEqual(['skipped b1', 'skipped b1 ↑c']);
});
