import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { BRANCHES, COMPANY } from '../../../src/engine/algorithms/processors/vert/samples.ts';
import { algorithms, parseQuery, QueryError } from '../../../src/engine/index.ts';
import { check, documents, xmlOf } from '../../support/generate.ts';
import { groupingCases, joinCases, outputCases, valuesOf } from '../../support/grouping.ts';
import {
  exampleOf,
  linesOf,
  resultOf,
  sessionOf,
  statsOf,
  stepsOf,
  variantsOf,
  watch,
} from '../../support/runs.ts';

const example = (name) => exampleOf('vert', `vert-${name}`);
const variants = fc.constantFrom(...variantsOf(algorithms.find(({ id }) => id === 'vert')));

function argsOn(input, id, options = input.options) {
  const all = [];
  watch(input, 'vert', ({ line, args }) => line.id === id && all.push(args), options);
  return all;
}

describe.each([
  ['grouping', groupingCases, 600],
  ['TP+Output', outputCases, 600],
  ['a value join', joinCases, 300],
])('%s', (_, cases, runs) => {
  test('equals a naive evaluator, directly and in every variant', () => {
    let answered = 0;
    check(runs, cases, variants, (input, options) => {
      expect(valuesOf(resultOf(input))).toEqual(input.expected);
      expect(valuesOf(resultOf(input, 'vert', options))).toEqual(input.expected);
      answered += Number(input.expected.length > 0);
    });
    expect(answered).toBeGreaterThan(runs / 6);
  });

  test('is narrated at every step, and its recording agrees with the direct answer', () => {
    check(40, cases, variants, (input, options) => {
      expect(
        stepsOf(input, 'vert', options).filter(
          ({ say }) => !/^\S.*\.$/.test(say) || /undefined|NaN|\[object/.test(say),
        ),
      ).toEqual([]);
      expect(sessionOf({ ...input, options }, 'vert').runs[0].status.agrees).toBe(true);
    });
  });
});

test('no optimisation changes an answer on recursive documents, whatever is declared', () => {
  const used = new Set();
  const declarations = fc.constantFrom('', 'OBJECT: a(b/@id, b), b()', 'RELATIONSHIP: a, b(@id, a)');
  const twigs = fc.constantFrom(
    '//a[b/@id = 1]/b',
    '//a$[.//b/@id != 1]',
    '//a$[b[@id = 1][a]]',
    '//a$[.//b[@id][a = 1]]//b',
    '//a[b$ = 1][b$$? != "x"][@id?= 2]',
    '//a$[.//b[. = 1 or . = 2]]',
    '//a[@id$]//b[a] ; //b$/@id JOIN: t1/a/@id = t2/@id',
    '//a[@id]//b[a?] GROUP BY: @id RETURN: { count(distinct b), GROUP BY: b/a RETURN: { count(t1/b) } }',
  );
  check(
    1200,
    documents({ tags: 'ab', most: 14, values: true }),
    declarations,
    twigs,
    variants,
    (tree, declared, twig, options) => {
      const input = { xml: xmlOf(tree), query: `${declared} PATTERN: ${twig}` };
      expect(resultOf(input, 'vert', options).rows).toEqual(resultOf(input).rows);
      watch(input, 'vert', ({ line }) => used.add(line.id), options);
    },
  );
  for (const kind of [
    'streams',
    'property',
    'document',
    'owned',
    'object',
    'multi',
    'rare',
    'relationship',
    'optional',
    'join',
  ])
    expect(used).toContain(`contentSearch.${kind}`);
});

describe('the thesis’s examples', () => {
  test('the bookstore has the printed labels, and each optimisation leaves fewer edges', () => {
    const [{ e: title }] = argsOn(example('bookstore'), 'contentSearch.row');
    expect([title.start, title.end, title.level]).toEqual([9, 10, 5]);
    expect(argsOn(example('bookstore'), 'VERT.join')).toMatchObject([{ before: 4, edges: 3 }]);
    expect(argsOn(example('object-property'), 'VERT.join')).toMatchObject([
      { twig: 'subject[.//book]/name', edges: 2 },
    ]);
    expect(argsOn(example('bookstore'), 'VERT.lookUp')).toMatchObject([{ value: '“computer”' }]);
    expect(argsOn(example('bookstore'), 'VERT.parsed')).toMatchObject([
      { labelled: 17, streams: 10, values: 12 },
    ]);
  });

  test('optimisation 2 needs one selection where optimisation 1 needs two', () => {
    const selections = (tables) => argsOn(example('object'), 'VERT.search', { tables })[0].selections;
    expect([selections('object-property'), selections('object')]).toEqual([2, 1]);
  });

  test('optimisation 3 removes the book, unless the query asks more of it', () => {
    expect(argsOn(example('relationship'), 'VERT.join')).toMatchObject([{ twig: 'branch/place' }]);
    expect(valuesOf(resultOf(example('relationship'), 'vert'))).toEqual([[['North']]]);
    const overlapping = {
      ...example('relationship'),
      query: example('relationship').query.replace('book/quantity < 20', 'book[quantity < 20][price < 30]'),
    };
    expect(argsOn(overlapping, 'VERT.join')).toMatchObject([{ twig: 'branch[book]/place' }]);
    expect(resultOf(overlapping, 'vert').rows).toEqual([]);
  });

  test('a relationship is inferred where one object has several values, and a declaration overrides', () => {
    const twigOf = (query) =>
      argsOn({ xml: BRANCHES, query }, 'VERT.join', { tables: 'relationship' })[0].twig;
    expect(twigOf('//branch$[book/quantity < 20]')).toBe('branch');
    expect(twigOf('//branch$[book/price < 20]')).toBe('branch/book');
    expect(twigOf('OBJECT: book(price) PATTERN: //branch$[book/quantity < 20]')).toBe('branch/book/quantity');
    expect(twigOf('OBJECT: branch(book/price) PATTERN: //branch$[book/price < 20]')).toBe('branch');
  });

  test('the baseline reads the values of other properties', () => {
    expect(argsOn(example('baseline'), 'contentSearch.merge').filter(({ order }) => order > 0)).toHaveLength(
      2,
    );
    expect(statsOf(example('baseline'), 'vert').elementsRead).toBeGreaterThan(
      resultOf(example('baseline'), 'vert', {}).stats.elementsRead,
    );
  });

  test('with no value test, the join is TwigStack’s', () => {
    const input = exampleOf('twigstack', 'twigstack-first');
    expect(statsOf(input, 'vert')).toEqual(statsOf(input, 'twigstack'));
  });

  test('both join orders find the titles, and the selective one carries less', () => {
    const bridged = (order) => argsOn(example('two-twigs'), 'VERT.bridge', { order })[0].count;
    expect([bridged('written'), bridged('reversed')]).toEqual([1, 3]);
    expect(valuesOf(resultOf(example('two-twigs'), 'vert')).flat(2)).toEqual(['Network', 'XML']);
    expect(valuesOf(resultOf(example('references'), 'vert')).flat(2)).toEqual(['Stacks', 'Lists']);
  });

  test.each([
    ['[qualification][hobby$?]', 'Ann football,movie; Cy '],
    ['[hobby$ = "football"]', 'Ann football'],
    ['[hobby$$ = "football"]', 'Ann football,movie'],
    ['[hobby$? = "football"]', 'Ann football; Bob ; Cy '],
    ['[hobby$$? = "football"]', 'Ann football,movie; Bob ; Cy '],
    ['[hobby? = "football"]', 'Ann; Cy'],
  ])('the company: %s', (rest, expected) => {
    const result = resultOf({ xml: COMPANY, query: `PATTERN: //employee[name$]${rest}` }, 'vert', {
      tables: 'object',
    });
    expect(
      valuesOf(result)
        .map((row) => row.join(' '))
        .join('; '),
    ).toBe(expected);
  });

  test('Q7 takes two passes, and a higher bound drops Hillman with its subgroups', () => {
    const groupsOf = (input) =>
      valuesOf(resultOf(input, 'vert')).map((row) => row.filter((cell) => cell !== null).join(' '));
    const elco = ['Elco 3', 'Elco 2005 30', 'Elco 2006 25', 'Elco 32 20', 'Elco 56 10', 'Elco 60 25'];
    expect(argsOn(example('grouping'), 'traverse.perform')).toEqual([
      { lists: ['publisher', 'year'], level: 1 },
      { lists: ['publisher', 'price'], level: 2 },
    ]);
    expect(groupsOf(example('grouping'))).toEqual([...elco, 'Hillman 1', 'Hillman 2003 30', 'Hillman 45 30']);
    expect(
      groupsOf({ ...example('grouping'), query: example('grouping').query.replace('40', '46') }),
    ).toEqual(elco);
  });

  test('early pruning skips rows', () => {
    expect(linesOf(example('pruning'), 'vert', 'perform.skip')).toBeGreaterThan(0);
    expect(linesOf({ ...example('pruning'), options: { pruning: 'late' } }, 'vert', 'perform.skip')).toBe(0);
  });
});

test.each([
  ['PATTERN: //a[b or c]', 'a', /own value/],
  ['PATTERN: //a[.//b?]', 'b', /for a property/],
  ['PATTERN: //a ; //b', '', /Expected "JOIN:"/],
  ['PATTERN: //a/x ; //b/x JOIN: x = t2/x', 'x', /2 nodes x/],
  ['PATTERN: //a GROUP BY: b RETURN: { }', 'b', /no node b/],
  ['PATTERN: //a[b][c] GROUP BY: b ORDER BY: c RETURN: { }', 'c', /keys of its GROUP BY/],
  ['PATTERN: //a[b] GROUP BY: b RETURN: { stdev(b) }', 'stdev', /Expected count, sum/],
  ['PATTERN: //a[b] GROUP BY: b WINDOW 0 RETURN: { }', 'WINDOW 0', /above 0/],
  ['OBJECT: a PATTERN: //a', 'PATTERN', /Expected "\("/],
])('%s is refused at "%s"', (query, at, reason) => {
  const attempt = () => parseQuery(query);
  expect(attempt).toThrow(QueryError);
  expect(attempt).toThrow(reason);
  expect(attempt).toThrow(expect.toSatisfy(({ place }) => query.substr(place.offset, place.length) === at));
});
