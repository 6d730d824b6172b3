import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readLink, writeLink } from '../../src/app/state/link.ts';
import { check } from '../support/generate.ts';

test('a link reads back as it was written', () => {
  const text = fc.string({ unit: 'grapheme' });
  check(500, text, fc.constantFrom(1, 400), text, fc.nat(), (piece, times, query, step) => {
    const link = {
      xml: `<${piece}+`.repeat(times),
      query,
      step: step + 1,
      algorithm: 'x',
      options: { a: 'b', c: 'd' },
      returns: 'last',
    };
    expect(readLink(new URL(writeLink(link), 'http://localhost').hash)).toMatchObject(link);
  });
});

test('a plus sign is a space only in links that have no %20', () => {
  expect(readLink(`#${new URLSearchParams({ query: 'a[b = "1+1"]' })}`).query).toBe('a[b = "1+1"]');
  expect(readLink('#query=a[b%20=%20"1+1"]').query).toBe('a[b = "1+1"]');
});

test('a packed document may not expand without bound', () => {
  expect(() => readLink(`#z=${gzipSync(Buffer.alloc(50_000_000)).toString('base64url')}`)).toThrow(
    'more than 400 KB',
  );
});
