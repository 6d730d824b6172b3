import { describe, expect, test } from 'vitest';
import * as library from '../../src/engine/index.ts';
import examples from '../fixtures/examples-1.json';
import released from '../fixtures/library-1.json';
import { momentAt, rowsAt, stepsAt } from './observe.ts';

// The fixtures were recorded at the first release, d55fdd4, and never change. A later release may only add.

test.each(Object.entries(released.exports))('the library exports %s', (name, kind) => {
  if (kind !== 'error') return expect(typeof library[name]).toBe(kind);
  const error = new library[name]('Why.', name === 'UnsupportedQueryError' ? [] : undefined);
  expect(error).toBeInstanceOf(library.InputError);
  expect(error).toMatchObject({ name, reason: expect.stringContaining('Why.') });
});

test.each(released.algorithms)('$id keeps its queries, options and defaults', (old) => {
  const now = library.algorithms.find(({ id }) => id === old.id);
  expect(now.accepts).toEqual(expect.arrayContaining(old.accepts));
  if (!old.findsRootOnly) expect(now.findsRootOnly).toBe(false);
  for (const [key, values] of Object.entries(old.options)) {
    expect(now.options[key][0]).toBe(values[0]);
    expect(now.options[key]).toEqual(expect.arrayContaining(values));
  }
});

describe.each(examples)('$id', ({ link, moment, steps, results }) => {
  test('keeps its rows', async () => expect(await rowsAt(link)).toEqual(results));
  test('keeps its steps', async () => expect(await stepsAt(link)).toEqual(steps));
  test('opens from a link at the same moment', async () => expect(await momentAt(link)).toEqual(moment));
});
