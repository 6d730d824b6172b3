import { expect, test } from 'vitest';
import { ALGORITHMS } from '../../src/engine/algorithms/registry.ts';
import { DEFAULT_VIEWPORT } from '../../src/engine/scene/context.ts';
import { NO_PROFILE } from '../../src/engine/scene/profile.ts';
import { sceneOf } from '../../src/engine/scene/scene.ts';
import { narrationOf } from '../../src/engine/steps/step.ts';
import { plainText } from '../../src/engine/trace/phrase.ts';
import { streamsFigure } from '../../src/figures/streams-figure.ts';
import { Faults, inputsFor, replay } from '../support/replays.ts';
import { exampleOf, sessionOf } from '../support/runs.ts';

// What is drawn and what is said, read back from the shapes and the words, and held against the document.

const ROOM = { width: 800, height: 200 };
/** So few slots that the streams show little more than the heads and the step's own elements. */
const NARROW = { ...DEFAULT_VIEWPORT, slots: 12 };

const HOLDS = {
  '<': (a, b) => a < b,
  '=': (a, b) => a === b,
  '>': (a, b) => a > b,
  before: (a, b) => a < b,
  after: (a, b) => a > b,
  'not before': (a, b) => a >= b,
  'no later than': (a, b) => a <= b,
};

/** The narration with each element as "#" and its node. */
const withNodes = (words) =>
  words.map((word) => (word.node === undefined ? plainText([word]) : `#${word.node}`)).join('');

/** Such as "#3 ends at 5, before #7 starts at 9". */
const CLAIM =
  /#\d+ (?:starts|ends|ended) at (\d+), (before|after|not before|no later than) [^#.]*#\d+,? (?:starts |ends )?at (\d+)/g;

function* faultsOfWords(said, { labels, table }) {
  for (const [, node, verb, at] of said.matchAll(/#(\d+),? (?:which )?(starts|opens|ends|ended) at (\d+)/g))
    if (labels[verb.startsWith('end') ? 'end' : 'start'][node] !== Number(at)) yield 'says a wrong position';
  for (const [, node, level] of said.matchAll(/#(\d+) (?:is )?at level (\d+)/g))
    if (table.level[node] !== Number(level)) yield 'says a wrong level';
  for (const [, a, relation, b] of said.matchAll(CLAIM))
    if (!HOLDS[relation](Number(a), Number(b))) yield 'says what is false';
  const contains = (a, b) => labels.start[a] < labels.start[b] && labels.end[b] < labels.end[a];
  for (const [, a, b] of said.matchAll(/(?:^|\. )#(\d+) (?:is open and )?contains #(\d+)/g))
    if (!contains(a, b)) yield 'says “contains” falsely';
  for (const [, b, a] of said.matchAll(/(?:^|\. )#(\d+) lies inside #(\d+)/g))
    if (!contains(a, b)) yield 'says “inside” falsely';
}

/** The element on whose bar a dot stands, and the position under it. */
function endAt([x, y], shapes) {
  const tick = shapes.find(({ key, points }) => key.startsWith('tick') && Math.abs(points[0][0] - x) < 0.01);
  const bar = shapes.find(
    ({ key, at, width, height }) =>
      key.startsWith('bar') && at[1] - height / 2 === y && Math.abs(at[0] - x) <= width / 2,
  );
  return tick && bar && { node: Number(bar.key.split(':')[1]), position: Number(tick.key.slice(4)) };
}

function* faultsOfComparison(verdict, dots, shapes, said, { labels, table }) {
  const ends = dots.map(({ at }) => endAt(at, shapes));
  if (ends.includes(undefined)) return yield 'an end is on no element';
  if (String(dots[0].at) === String(dots[1].at)) yield 'compares a point with itself';
  const [, isLevel, a, plusOne, sign, b] = /^(level )?(\d+)( \+ 1)? ([<=>]) (\d+)$/.exec(verdict) ?? [];
  if (!sign) return yield 'is no comparison of numbers';
  if (!HOLDS[sign](Number(a) + (plusOne ? 1 : 0), Number(b))) yield 'is false';
  const real = ends.map(({ node, position }) => (isLevel ? table.level[node] : position));
  const isOnEnd = ({ node, position }) => [labels.start[node], labels.end[node]].includes(position);
  if (String(real) !== `${a},${b}` || !ends.every(isOnEnd)) yield 'has not the real labels';

  const isTold = ({ node }, place) => new RegExp(`#${node}\\b|[ [-]${real[place]}\\b`).test(said);
  if (!ends.every(isTold)) yield 'has an end that the narration lacks';
  if (isLevel) {
    if (!/level|parent|child/.test(said)) yield 'is of levels, and the narration is not';
    if (/deeper than|on the level of/.test(said) === Boolean(plusOne)) yield 'is another test of levels';
    if (plusOne && sign === '>') yield 'tests for a parent what is no ancestor';
    return;
  }
  const claims = [...said.matchAll(CLAIM)].map(([, x, , y]) => [x, y].sort((m, n) => m - n).join());
  if (claims.length > 0 && !claims.includes(`${a},${b}`)) yield 'is not the comparison that is narrated';
}

/** By the live cursors and look-ahead lists. */
function containsChildHeads({ q, head }, { structures }) {
  const live = (kind, { id }) =>
    structures.find(({ declaration }) => declaration.kind === kind && declaration.q === id);
  return q.children.every((child) => head.contains(child.list?.current ?? live('cursor', child).head));
}

test.each(ALGORITHMS)('every comparison that $id draws or tells is true', ({ id }) => {
  const faults = new Faults();
  for (const [index, input] of inputsFor(id, 16).entries()) {
    replay(input, id, (state, run) => {
      const { line, args } = state.moment;
      const { doc } = run.problem;
      const words = narrationOf(run.problem, state.moment);
      const [said, text] = [withNodes(words), plainText(words)];
      for (const fault of faultsOfWords(said, doc)) faults.add(input, state, fault, text);
      if (input.id && text.length > 200) faults.add(input, state, 'is too long', text);

      if (
        words.some(({ text, q }) => text === '∞' && q !== undefined) ||
        /(?:at|to|before) ∞[.,]/.test(text.replace('lying at ∞', ''))
      )
        faults.add(input, state, 'speaks of a finished stream as of an element', text);
      if (
        /contains (?:the head of every child|every child head)/.test(text) &&
        !containsChildHeads(args, run)
      )
        faults.add(input, state, 'says falsely that every child’s head is contained', text);

      const cues = (line.cues?.(args) ?? []).filter(({ type }) => ['positions', 'levels'].includes(type));
      if (cues.length === 0) return;
      // The streams need nothing of the steps before this one.
      const recording = {
        problem: run.problem,
        declarations: run.declarations,
        scan: () => [],
        states: () => [],
        rounds: { roundAt: () => 1, startOf: () => 1 },
      };
      const viewport = input.id || index % 2 ? DEFAULT_VIEWPORT : NARROW;
      const scene = sceneOf(run.answer, recording, state, viewport, NO_PROFILE);
      const { shapes } = streamsFigure(scene, run.answer.problem.query.nodes, ROOM);
      const verdicts = shapes.filter(({ part }) => part === 'comparison');
      for (const { key, label } of verdicts) {
        const dots = ['from', 'to'].map((end) =>
          shapes.find((dot) => dot.key === key.replace('verdict', end)),
        );
        const verdict = plainText(label.words);
        for (const fault of faultsOfComparison(verdict, dots, shapes, said, doc))
          faults.add(input, state, `the drawing ${fault}`, `“${verdict}” under “${text}”`);
      }
      // Drawing nothing is no way to keep the law.
      const isOwed = ({ left, right, upper = left.element, lower = right.element }) =>
        !upper.isEnd && !lower.isEnd && upper.node !== lower.node;
      if (verdicts.length < cues.filter(isOwed).length) faults.add(input, state, 'is not drawn', text);
    });
  }
  expect(faults.list).toEqual([]);
});

test('an eviction from a level buffer draws the two levels as they are', () => {
  const { runs, outline } = sessionOf(exampleOf('lbhj', 'lbhj-waiting'), 'lbhj');
  const { shapes } = streamsFigure(runs[0].scene(61, DEFAULT_VIEWPORT), outline.twig, ROOM);
  expect(plainText(shapes.find(({ part }) => part === 'comparison').label.words)).toBe('level 3 > 2');
});
