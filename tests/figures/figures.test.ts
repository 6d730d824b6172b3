import { parseXmlDocument } from 'slimdom';
import { expect, test } from 'vitest';
import { ALGORITHMS } from '../../src/engine/algorithms/registry.ts';
import { algorithms } from '../../src/engine/index.ts';
import { DEFAULT_VIEWPORT } from '../../src/engine/scene/context.ts';
import { documentFigure } from '../../src/figures/document-figure.ts';
import { slideOf } from '../../src/figures/export/slide.ts';
import { figureSvg } from '../../src/figures/export/svg.ts';
import { streamsFigure } from '../../src/figures/streams-figure.ts';
import { structuresFigure } from '../../src/figures/structures-figure.ts';
import { twigFigure } from '../../src/figures/twig-figure.ts';
import { cases, casesFor, check } from '../support/generate.ts';
import { sessionOf, variantsOf } from '../support/runs.ts';

const ROOM = { width: 800, height: 200 };

/** What is wrong with a figure: a key twice, a box outside it, or two elements on top of each other. */
function faultsOf({ shapes, width, height }) {
  const keys = new Set();
  const chips = shapes.filter(({ type, target }) => type === 'box' && target);
  const overlap = (a, b) =>
    Math.abs(a.at[0] - b.at[0]) < (a.width + b.width) / 2 - 1 &&
    Math.abs(a.at[1] - b.at[1]) < (a.height + b.height) / 2 - 1;
  const isInside = ({ at: [x, y], width: w, height: h }) =>
    x - w / 2 >= -1 && x + w / 2 <= width + 1 && y - h / 2 >= -1 && y + h / 2 <= height + 1;
  return [
    ...shapes.filter(({ key }) => keys.size === keys.add(key).size).map(({ key }) => `${key} twice`),
    ...shapes.filter((shape) => shape.type === 'box' && !isInside(shape)).map(({ key }) => `${key} outside`),
    ...chips
      .filter((a, index) => chips.slice(0, index).some((b) => overlap(a, b)))
      .map(({ key }) => `${key} overlaps`),
  ];
}

function checkSteps(input, algorithm, samples) {
  const { runs, outline } = sessionOf(input, algorithm, null, 3000);
  const { length } = runs[0].status;
  for (let step = 0; step <= length; step += Math.max(1, Math.ceil(length / samples))) {
    const scene = runs[0].scene(step, DEFAULT_VIEWPORT);
    const streams = streamsFigure(scene, outline.twig, ROOM);
    const figures = [
      documentFigure(scene.tree, ROOM),
      twigFigure(outline.twig, scene, ROOM),
      streams,
      structuresFigure(scene, outline.twig, ROOM),
    ];
    const compared = scene.cues.flatMap((cue) =>
      cue.type === 'positions'
        ? [cue.left.element, cue.right.element]
        : cue.type === 'levels'
          ? [cue.upper, cue.lower]
          : [],
    );
    const unseen = compared.filter(
      ({ isEnd, stream, node }) =>
        !isEnd && !streams.shapes.some(({ key }) => key === `bar${stream}:${node}`),
    );
    expect([...figures.flatMap(faultsOf), ...unseen], `step ${step}`).toEqual([]);
  }
}

test.each(ALGORITHMS)(
  'the figures of $id are sound at every step of its examples, and on random input',
  (algorithm) => {
    const { id, examples, accepts, findsRootOnly } = algorithm;
    const variants = variantsOf(algorithms.find((info) => info.id === id));
    for (const example of examples) checkSteps(example, id, Infinity);
    check(6, casesFor(algorithm, variants), (input) => checkSteps(input, id, 8));
    check(
      4,
      cases(
        { most: 150, tags: 'ab', values: true },
        { features: accepts, rootOnly: findsRootOnly, tags: 'ab', most: 3 },
      ),
      (input) => checkSteps(input, id, 12),
    );
  },
);

test('an SVG export is well-formed whatever the text, and holds it as text', () => {
  const session = sessionOf(
    { xml: '<a>50% &amp; &lt;b&gt;</a>', query: '//a[. = "50% & <b>"]' },
    'twigstack',
  );
  const { figure, caption } = slideOf(session, 3, 'all', { note: ']]> </svg> \u0001' });
  const svg = parseXmlDocument(figureSvg(figure, caption)).documentElement;
  expect(svg.textContent).toContain('“50% & <b>”');
  expect(svg.textContent).toContain(']]> </svg> \ufffd');
});
