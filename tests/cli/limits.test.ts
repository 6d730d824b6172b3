import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, truncateSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { afterAll, expect, test } from 'vitest';
import { algorithms } from '../../src/engine/index.ts';
import { twigscope } from '../support/command.ts';

const HEAP_MB = 256;
const folder = mkdtempSync(join(tmpdir(), 'twigscope-'));
afterAll(() => rmSync(folder, { recursive: true }));

const nested = (depth) => '<a>'.repeat(depth) + '</a>'.repeat(depth);
const entities = (count, value) =>
  Array.from({ length: count }, (_, n) => `<!ENTITY e${n + 1} "${value(`&e${n};`)}">`).join('');
const refusal = (cause) => ({ status: 1, stdout: '', stderr: expect.stringContaining(cause) });

test.each([
  ['depth', () => nested(10_001), '1:30001: Elements are nested more than 10,000 deep'],
  ['nodes', () => `<r>${'<a/>'.repeat(10_000_000)}</r>`, 'more than 10,000,000 nodes'],
  [
    'gzip',
    () => Buffer.concat(Array(1000).fill(gzipSync(Buffer.alloc(1 << 24, ' ')))),
    'unpacks to more than 256 MB',
  ],
  [
    'nested entities',
    () => `<!DOCTYPE a [<!ENTITY e0 "">${entities(12, (e) => e.repeat(10))}]><a>&e12;</a>`,
    'Expanding the entity &e12;',
  ],
  [
    'a repeated entity',
    () => `<!DOCTYPE a [<!ENTITY e "${'x'.repeat(100_000)}">]><a>${'&e;'.repeat(100_000)}</a>`,
    'more than 10,000,000 characters',
  ],
  [
    'entities of markup',
    () => `<!DOCTYPE a [<!ENTITY e0 "<b/>">${entities(9, (e) => e.repeat(10))}]><a>&e9;</a>`,
    'Expanding the entity &e9;',
  ],
  [
    'a chain of entities',
    () => `<!DOCTYPE a [<!ENTITY e0 "">${entities(50_000, (e) => e)}]><a>&e50000;</a>`,
    'more than 40 entities deep',
  ],
  [
    'parameter entities',
    () =>
      `<!DOCTYPE a [<!ENTITY % p0 "x">${Array.from({ length: 12 }, (_, n) => `<!ENTITY % p${n + 1} "${`%p${n};`.repeat(10)}">`).join('')}]><a/>`,
    'Expanding the entity %p',
  ],
  [
    'attribute defaults',
    () => `<!DOCTYPE a [<!ATTLIST b k CDATA "${'x'.repeat(100_000)}">]><a>${'<b/>'.repeat(100_000)}</a>`,
    'attribute defaults of <b>',
  ],
])('the limit on %s is a clear refusal in a small heap', (_, contents, cause) => {
  expect(twigscope(['run', '-', '//a', '--count'], contents(), HEAP_MB)).toEqual(refusal(cause));
});

test('a file over 256 MB is refused unread', () => {
  const file = join(folder, 'huge.xml');
  writeFileSync(file, '<a>');
  truncateSync(file, 256 * 2 ** 20 + 1);
  expect(twigscope(['run', file, '//a'], '', HEAP_MB)).toEqual(refusal('larger than 256 MB'));
});

test('a run that would hold too much is refused', () => {
  const args = ['run', '-', '//a'.repeat(8), '--count', '--algorithm'];
  expect(twigscope([...args, 'pathstack'], nested(500), HEAP_MB)).toEqual(refusal('40,000,000 cells'));
  expect(twigscope([...args, 'twig2stack'], nested(500), 2 * HEAP_MB)).toEqual(refusal('partial results'));
});

test.each([[[]], [['--algorithm', 'twig2stack']]])(
  'at the limits nothing overflows the call stack: %j',
  (flags) => {
    const count = (query, xml) =>
      twigscope(['run', '-', query, '--return', 'last', '--count', ...flags], xml, HEAP_MB);
    expect(count('//a/a', nested(10_000))).toEqual({ status: 0, stdout: '9999\n', stderr: '' });
    expect(count('/a'.repeat(64), nested(100))).toEqual({ status: 0, stdout: '1\n', stderr: '' });
    expect(count('/r/a', `<r>${'<a/>'.repeat(200_000)}</r>`)).toEqual({
      status: 0,
      stdout: '200000\n',
      stderr: '',
    });
  },
);

test('nor does any algorithm need a call stack that grows with the document', () => {
  const printed = execFileSync(process.execPath, ['--stack-size=150', 'tests/support/small-stack.js'], {
    encoding: 'utf8',
  });
  const { overflows, counts } = JSON.parse(printed);
  expect(overflows).toEqual({ recursion: true, spread: true });
  expect(counts).toEqual(
    Object.fromEntries(
      algorithms.map(({ id, findsRootOnly }) => [id, findsRootOnly ? [3000, 1, 1] : [1, 1, 25_000]]),
    ),
  );
});

test.each(['tjfast', 'treematch'])('the labels and sets of %s fit a small heap on a deep document', (id) => {
  const xml = '<a><b/><c/>'.repeat(4000) + '</a>'.repeat(4000);
  expect(
    twigscope(['run', '-', '//a[b]/c', '--return', 'last', '--count', '--algorithm', id], xml, 48),
  ).toEqual({ status: 0, stdout: '4000\n', stderr: '' });
});

test('the direct answer keeps long streams out of the heap', () => {
  const xml = `<r>${'<a><b/><c/></a>'.repeat(700_000)}</r>`;
  expect(twigscope(['run', '-', '//*[not(b)]', '--return', 'last', '--count'], xml, 40)).toEqual({
    status: 0,
    stdout: '1400001\n',
    stderr: '',
  });
});
