import { DEFAULT_VIEWPORT } from '../../src/engine/scene/context.ts';
import { documentFigure } from '../../src/figures/document-figure.ts';
import { fitted } from '../../src/figures/fit.ts';
import { chooseLayout } from '../../src/figures/layout/choose.ts';
import { COMPARED_ARRANGEMENTS, comparedPanes } from '../../src/figures/layout/compared.ts';
import { needsOf } from '../../src/figures/layout/needs.ts';
import { ARRANGEMENTS, PANEL_HEAD, panesOf } from '../../src/figures/layout/panes.ts';
import { placesOf } from '../../src/figures/layout/places.ts';
import { viewportOf } from '../../src/figures/layout/plan.ts';
import { PANELS } from '../../src/figures/panels.ts';
import { streamsFigure } from '../../src/figures/streams-figure.ts';
import { structuresFigure } from '../../src/figures/structures-figure.ts';
import { widthOf } from '../../src/figures/text.ts';
import { twigFigure } from '../../src/figures/twig-figure.ts';
import { cornersOf, crossings } from './crossings.ts';

/** What the panels have of a window of 1280 by 720, in figure units. In Present a unit is four thirds of a pixel. */
export const SCREENS = {
  usual: { room: { width: 1280, height: 583 }, wanted: Object.keys(PANELS) },
  present: {
    room: { width: 955, height: 400 },
    wanted: ['document', 'twig', 'streams', 'structures'],
    hasTools: false,
  },
};

/** Lays out a session as the page does. `figuresAt` gives each figure in view, with its scale and its room. */
export function screenOf(
  { runs, outline: { twig } },
  { room, wanted, hasTools },
  needs = runs.map((run) => needsOf(run, twig)),
) {
  const isPair = runs.length > 1;
  const choice = chooseLayout(
    isPair ? COMPARED_ARRANGEMENTS : ARRANGEMENTS,
    (within) =>
      isPair ? comparedPanes(needs, within, false, hasTools) : panesOf(needs[0], within, hasTools),
    room,
    { wanted, needed: [], maximised: null, showsLine: isPair },
  );
  const { places } = placesOf(choice.plan, choice.panes, choice.room);
  function figuresAt(run, step) {
    // As it comes from the worker.
    const scene = structuredClone(runs[run].scene(step, { ...DEFAULT_VIEWPORT, ...viewportOf(choice.plan) }));
    const draws = {
      ...(run === 0 && {
        document: (size) => documentFigure(scene.tree, size),
        twig: (size) => twigFigure(twig, scene, size),
      }),
      streams: (size) => streamsFigure(scene, twig, size),
      structures: (size) => structuresFigure(scene, twig, size),
    };
    return Object.entries(draws).flatMap(([name, draw]) => {
      if (!places.has(name)) return [];
      const { width, height } = places.get(name);
      const size = { width: width / (isPair && name.startsWith('str') ? 2 : 1), height: height - PANEL_HEAD };
      return [{ name, size, ...fitted(draw, size) }];
    });
  }
  return { ...choice, places, needs, figuresAt };
}

/** The points that a shape reaches. */
function reachOf(shape) {
  if (shape.type === 'marker') return [shape.at];
  if (shape.type === 'line') return cornersOf(shape);
  const width = Math.max(shape.width ?? 0, shape.label ? widthOf(shape.label.words, shape.label.size) : 0);
  const height = shape.height ?? shape.label.size;
  const left = shape.at[0] - width * { start: 0, middle: 0.5, end: 1 }[shape.anchor ?? 'middle'];
  return [
    [left, shape.at[1] - height / 2],
    [left + width, shape.at[1] + height / 2],
  ];
}

/** What cannot be read of a figure: it is too large for its room, text is too small or struck through, or a shape is cut off. */
export function illegible({ name, size, figure, scale }) {
  const isOutside = ([x, y]) => x < -1 || y < -1 || x > figure.width + 1 || y > figure.height + 1;
  return [
    ...(figure.width * scale > size.width + 1 || figure.height * scale > size.height + 1
      ? ['too large']
      : []),
    ...figure.shapes
      .filter(({ label }) => label && label.size * scale < 11.99)
      .map(({ key }) => `${key} too small`),
    ...figure.shapes
      .filter(({ label }) => label?.words.some(({ text }) => /\d{9}|undefined|NaN/.test(text)))
      .map(({ key }) => `${key} is nonsense`),
    ...figure.shapes.filter((shape) => reachOf(shape).some(isOutside)).map(({ key }) => `${key} cut off`),
    ...crossings(figure),
  ].map((fault) => `${name}: ${fault}`);
}
