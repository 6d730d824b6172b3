import fc from 'fast-check';
import { expect, test } from 'vitest';
import { DEFAULT_VIEWPORT } from '../../src/engine/scene/context.ts';
import { plainText } from '../../src/engine/trace/phrase.ts';
import { placesOf } from '../../src/figures/layout/places.ts';
import { bestPlan, folded, panesIn } from '../../src/figures/layout/plan.ts';
import { structuresFigure } from '../../src/figures/structures-figure.ts';
import { twigFigure } from '../../src/figures/twig-figure.ts';
import { cases, check } from '../support/generate.ts';
import { sessionOf } from '../support/runs.ts';

test('a plan costs least of all that fit, and its places fill the room', () => {
  const size = fc.integer({ min: 10, max: 90 });
  const forms = fc.array(fc.record({ width: size, height: size, cost: fc.nat(60) }), {
    minLength: 1,
    maxLength: 3,
  });
  const room = { width: 100, height: 100 };
  check(300, forms, forms, forms, (...lists) => {
    const [a, b, c] = lists.map((list) => [...list, folded(100)]);
    const panes = Object.fromEntries(
      Object.entries({ a, b, c }).map(([name, forms]) => [name, { forms, growth: { width: 1, height: 1 } }]),
    );
    const costs = a.flatMap((x) =>
      b.flatMap((y) =>
        c.flatMap((z) =>
          x.width + Math.max(y.width, z.width) <= 100 && y.height + z.height <= 100
            ? [x.cost + y.cost + z.cost]
            : [],
        ),
      ),
    );
    const plan = bestPlan([['row', 'a', ['column', 'b', 'c']]], panes, room);
    const cheapest = [a, b, c].reduce((sum, list) => sum + Math.min(...list.map(({ cost }) => cost)), 0);
    expect(plan.cost + cheapest).toBe(Math.min(...costs));
    const { places } = placesOf(plan, panes, room);
    for (const { pane, width, height } of panesIn(plan)) {
      expect(places.get(pane).width).toBeGreaterThan(width - 1e-6);
      expect(places.get(pane).height).toBeGreaterThan(height - 1e-6);
    }
    expect([...places.values()].reduce((area, { width, height }) => area + width * height, 0)).toBeCloseTo(
      100 * 100,
    );
  });
});

test('every edge of a hierarchical stack runs straight down, within its own element', () => {
  let edges = 0;
  check(60, cases({ most: 14 }, { features: ['path', 'twig'] }), (input) => {
    const {
      runs: [run],
      outline,
    } = sessionOf(input, 'twig2stack');
    for (let step = 0; step <= run.status.length; step += 3) {
      const { shapes } = structuresFigure(run.scene(step, { ...DEFAULT_VIEWPORT, slots: 64 }), outline.twig, {
        width: 900,
        height: 500,
      });
      for (const {
        key,
        points: [from, to],
      } of shapes.filter(({ part }) => part === 'link')) {
        const [q, node] = /^edge(\d+):(\d+)/.exec(key).slice(1).map(Number);
        const owner = shapes.findLast(
          ({ target, part }) => target?.node === node && target.q === q && /^(HS|candidate)/.test(part),
        );
        expect(to[0]).toBe(from[0]);
        expect(to[1]).toBeGreaterThan(from[1]);
        expect(Math.abs(from[0] - owner.at[0])).toBeLessThan(owner.width / 2);
        edges += 1;
      }
    }
  });
  expect(edges).toBeGreaterThan(200);
});

test.each([
  ['//a[not(b and c)]//d', ['not (b and c)']],
  ['//a[b or not(c)]', ['b or not c']],
  ['//a[not(b)]', ['not']],
])('the twig of %s says how its branches combine', (query, notes) => {
  const { runs, outline } = sessionOf({ xml: '<a/>', query }, 'btwigmerge');
  const { shapes } = twigFigure(outline.twig, runs[0].scene(0, DEFAULT_VIEWPORT), {
    width: 400,
    height: 300,
  });
  expect(
    shapes
      .filter(({ key, type }) => type === 'text' && /^(note|tests)/.test(key))
      .map(({ label }) => plainText(label.words)),
  ).toEqual(notes);
});
