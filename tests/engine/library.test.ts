import { expect, test } from 'vitest';
import {
  algorithms,
  loadDocument,
  parseQuery,
  run,
  steps,
  UnsupportedQueryError,
  UsageError,
} from '../../src/engine/index.ts';

const doc = loadDocument('<r><a id="x"><b/><c/></a></r>');
const query = parseQuery('//a[b]/@id');

test('steps is lazy, names events by cell, and returns the result', () => {
  const generator = steps(doc, query, { algorithm: 'twigstack' });
  const taken = [];
  let next = generator.next();
  for (; !next.done; next = generator.next()) taken.push(next.value);
  expect(next.value).toEqual(run(doc, query, { algorithm: 'twigstack' }));
  expect(next.value).toMatchObject({ columns: ['a', 'b', '@id'], count: 1n, rows: [[2, 3, '2/@id']] });
  expect(JSON.parse(JSON.stringify(taken.find((step) => step.events.length > 0)))).toEqual({
    line: 'TwigStack.push',
    depth: 0,
    say: 'a is the root of the twig, so a1 needs no ancestor. Push it onto S_a.',
    events: [
      { type: 'cursor.advance', structure: 'T_a', element: 2, skipped: false },
      { type: 'stack.push', structure: 'S_a', element: 2, index: 0, pointer: -1, target: null },
    ],
  });
});

test('a refusal gives the reason and the algorithms that accept', () => {
  expect(() => steps(doc, query, { algorithm: 'pathstack' })).toThrow(UnsupportedQueryError);
  expect(() => run(doc, parseQuery('//a[optional(b)]'), { algorithm: 'twigstack' })).toThrow(
    /TwigStack cannot match optional\(…\)\. Algorithms that accept it: .*twig2stack/,
  );
});

test.each([
  [{ algorithm: 'quick' }, 'no algorithm "quick"'],
  [{ algorithm: 'twigstack', options: { x: '1' } }, 'no option "x"'],
  [{ algorithm: 'twig2stack', options: { existence: 'maybe' } }, 'on or off'],
  [{ options: { existence: 'on' } }, 'name one'],
  [{ limit: -1 }, 'whole number'],
])('%j is a usage error', (options, message) => {
  expect(() => run(doc, query, options)).toThrow(UsageError);
  expect(() => run(doc, query, options)).toThrow(message);
});

test('algorithms lists what each accepts, and its options with the default first', () => {
  expect(algorithms.find(({ id }) => id === 'twig2stack')).toMatchObject({
    name: 'Twig²Stack',
    accepts: ['path', 'twig', 'optional', 'group'],
    options: { existence: ['on', 'off'], enumeration: ['end', 'early'] },
  });
});

test('steps ends as a generator does', () => {
  const ended = { done: true, value: undefined };
  const left = steps(doc, query, { algorithm: 'twigstack' });
  for (const step of left) if (step.depth > 0) break;
  expect(left.next()).toEqual(ended);

  const interrupted = steps(doc, query, { algorithm: 'twigstack' });
  expect(() => interrupted.throw(new Error('Enough.'))).toThrow('Enough.');
  expect(interrupted.next()).toEqual(ended);

  const delegating = (function* () {
    yield (yield* steps(doc, query, { algorithm: 'twigstack' })).count;
  })();
  expect([...delegating].at(-1)).toBe(1n);
});
