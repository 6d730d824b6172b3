import { expect, test } from 'vitest';
import { parseQuery, QueryError } from '../../../src/engine/index.ts';
import { printQuery } from '../../../src/engine/query/print.ts';
import { check, patterns, textOf } from '../../support/generate.ts';

test.each([
  ['/a/b', '/a/b', 0],
  ['//a[b and .//c]', '//a[b][.//c]', 0],
  ['/child::a/descendant::b/attribute::id', '/a//b/@id', 0],
  ['.//a/./b[./c][.]', '//a/b[c]', 0],
  ['//and[or and not]/text[group]', '//and[or][not]/text[group]', 0],
  ['//a[4 <= @n][-1.5 = .]', '//a[@n >= 4][. = -1.5]', 0],
  ["//a[b/c != '\"']", "//a[b/c != '\"']", 0],
  ['//a[b\u00a0=\u00a0“x y”][c = ‘z’][d = "“"]', '//a[b = "x y"][c = "z"][d = "“"]', 0],
  ['//a[(b or c) and not(d and e)][xor(b, c, d)]', '//a[b or c][not(d and e)][xor(b, c, d)]', 0],
  ['//dc:題名.x-1[b]$', '//dc:題名.x-1$[b]', 0],
  ['//a[starts-with(@id, "x")]', '//a[@id[starts-with(., "x")]]', 0],
  ['//a[contains(b, "x")]', '//a[b[contains(., "x")]]', 1],
  ['S[//MD]//ADJ', '//S[.//MD]//ADJ', 1],
  ['//a[/b]/c', '//a[b]/c', 1],
])('%s is read as %s', (text, printed, notices) => {
  const query = parseQuery(text);
  expect(printQuery(query)).toBe(printed);
  expect(query.notices).toHaveLength(notices);
});

test('a notice shows how paper notation was read', () => {
  expect(parseQuery('a[/b]/c').notices[0]).toContain('Read as //a[b]/c');
});

test.each([
  ['//a/b', 'all', 'a b', 'path'],
  ['//a[b]', 'last', 'a', 'path'],
  ['//a[b/a]//a', 'all', 'a b a′ a″', 'twig'],
  ['//a[b$]//c$', 'last', 'b c', 'twig'],
  ['//a[not(b)][c or d]/@id', 'all', 'a @id', 'twig not or'],
  ['//a[optional(b/c)][group(d[e]/f)]', 'all', 'a b c f', 'twig optional group'],
])('%s returning %s has the columns %s', (text, returns, columns, features) => {
  const query = parseQuery(text, { returns });
  expect(query.columns.map((q) => q.label).join(' ')).toBe(columns);
  expect(query.features.join(' ')).toBe(features);
});

test.each(
  [
    ['', 1, 'empty'],
    ['/', 2, 'Expected a tag name'],
    ['//a[b', 4, '"[" is never closed'],
    ['//a]', 4, 'found "]"'],
    ['//a[]', 5, 'found "]"'],
    ['//a[b = "x]', 9, 'never closed'],
    ['//a[1]', 5, 'Positions'],
    ['//a[last()]', 5, 'Positions'],
    ['//a | //b', 5, 'Unions'],
    ['//a/..', 5, 'parent step'],
    ['//a/namespace::b', 5, 'axis namespace::'],
    ['//a/node()', 5, 'node test node()'],
    ['count(//a)', 1, 'function count()'],
    ['//a[string-length(b) > 1]', 5, 'function string-length()'],
    ['//a[b = c]', 9, 'two paths'],
    ['//a[b + 1 = 2]', 7, 'Arithmetic'],
    ['//a[b = $x]', 9, 'Variables'],
    ['//a[not(b$)]', 9, 'cannot be returned'],
    ['//a[group(b$/c)]', 11, 'only the last step'],
    ['//a[not(optional(b))]', 18, 'cannot be an operand'],
    ['//a[optional(.)]', 14, 'takes one path'],
    ['/a'.repeat(65), 130, '64 nodes'],
    [`//a[${'('.repeat(100_000)}`, 132, '128 deep'],
  ].map(([text, ...rest]) => [text.slice(0, 30), text, ...rest]),
)('%s is refused at the place', (_, text, column, cause) => {
  expect(() => parseQuery(text)).toThrow(QueryError);
  expect(() => parseQuery(text)).toThrow(
    expect.objectContaining({ line: 1, column, message: expect.stringContaining(cause) }),
  );
});

test('printing and parsing gives the same twig', () => {
  const shape = ({ nodes }) =>
    JSON.stringify(nodes, (key, value) =>
      key === 'markAt'
        ? value !== null
        : ['span', 'edgeSpan', 'predicates', 'stepEnd'].includes(key)
          ? undefined
          : ['parent', 'next', 'node'].includes(key)
            ? value?.id
            : value,
    );
  const features = ['twig', 'not', 'or', 'optional', 'group'];
  check(2000, patterns({ features, values: true, marks: true, most: 8 }), (pattern) => {
    const query = parseQuery(textOf(pattern));
    expect(shape(parseQuery(printQuery(query)))).toBe(shape(query));
  });
});
