import fontoxpath from 'fontoxpath';
import { parseXmlDocument } from 'slimdom';
import { expect, test } from 'vitest';
import { accepting } from '../../../src/engine/algorithms/acceptance.ts';
import { algorithms, loadDocument, parseQuery, run } from '../../../src/engine/index.ts';
import { answerOf } from '../../../src/engine/run/result.ts';
import { cases, check, mixedCases } from '../../support/generate.ts';
import { naiveResults, naiveRows } from '../../support/naive.ts';
import { inputsOf, partsOf, resultOf } from '../../support/runs.ts';

test.each([
  [['twig']],
  [['twig', 'optional', 'group']],
  [['twig', 'not', 'or', 'optional', 'group']],
  [['twig', 'ordered']],
  [['twig', 'sibling']],
  [['sibling', 'axes']],
  [['twig', 'not', 'or', 'ordered', 'sibling', 'axes', 'optional', 'group', 'multi']],
])('gives the rows and count of the naive matcher for %j', (features) => {
  check(3000, mixedCases(features), (input) => {
    expect(partsOf(resultOf(input))).toMatchObject(
      naiveResults(input).map((rows) => ({ rows, count: BigInt(rows.length), truncated: false })),
    );
  });
});

test('the useful elements of a query node are those in its column', () => {
  check(1000, cases({}, { features: ['twig', 'optional'] }), (input) => {
    const [doc, query] = inputsOf({ ...input, returns: 'all' });
    const rows = naiveRows({ ...input, returns: 'all' });
    for (const q of query.nodes) {
      const column = [...new Set(rows.map((row) => row[q.id]))]
        .filter((cell) => cell !== null)
        .sort((a, b) => a - b);
      expect(Array.from(answerOf(doc, query).useful(q), (node) => doc.cell(node))).toEqual(column);
    }
  });
});

test('the direct evaluator and each algorithm agree with fontoxpath on plain XPath', () => {
  const plain = cases(
    { tags: 'ab', values: true },
    { features: ['twig', 'not'], tags: 'ab', values: true, most: 4 },
  );
  check(500, plain, ({ xml, text }) => {
    const dom = parseXmlDocument(xml);
    const elements = fontoxpath.evaluateXPathToNodes('//*', dom);
    const cellOf = (node) => {
      if (node.nodeType === 1) return elements.indexOf(node) + 1;
      if (node.nodeType === 2) return `${cellOf(node.ownerElement)}/@${node.name}`;
      const texts = node.parentNode.childNodes.filter((each) => each.nodeType === 3);
      return `${cellOf(node.parentNode)}/text()[${texts.indexOf(node) + 1}]`;
    };
    const expected = fontoxpath.evaluateXPathToNodes(text, dom).map((node) => [cellOf(node)]);
    const [doc, query] = inputsOf({ xml, text, returns: 'last' });
    const able = accepting(algorithms, query);
    for (const algorithm of [undefined, ...able.map(({ id }) => id)]) {
      expect(run(doc, query, { algorithm }).rows).toEqual(expected);
    }
  });
});

const wide = loadDocument(`<r>${'<a/><b/><c/>'.repeat(10_000)}</r>`);

test.each([undefined, 'twigstack', 'twigstacklist', 'twig2stack'])(
  '%s counts 10^12 matches and lists the first',
  (algorithm) => {
    expect(run(wide, parseQuery('//r[a][b]/c'), { algorithm, limit: 2 })).toMatchObject({
      count: 10n ** 12n,
      rows: [
        [1, 2, 3, 4],
        [1, 2, 3, 7],
      ],
      truncated: true,
    });
  },
);

test('counts stay exact beyond 2^53, and with nodes left out of the result', () => {
  const count = (doc, text) => run(doc, parseQuery(text), { limit: 0 }).count;
  expect(count(wide, '//r[a][b][c][a][*]')).toBe(3n * 10n ** 20n);
  expect(count(wide, '//r[a$][b$]/c$')).toBe(10n ** 12n);
  const deep = loadDocument('<a>'.repeat(10_000) + '</a>'.repeat(10_000));
  expect(count(deep, '//a//a//a//a//a')).toBe((10_000n * 9999n * 9998n * 9997n * 9996n) / 120n);
  expect(count(deep, '//a[.//a$][.//a$]//a$')).toBe(9999n ** 3n);
});

test.each([
  ['[@n >= 4]', [2, 3]],
  ['[4 < @n]', [3]],
  ['[@n = 4]', [2]],
  ['[@n = "4"]', []],
  ['[@n != 4]', [3, 4, 5]],
  ['[@n < "5"]', [2, 5]],
  ['[@n = -0.5]', [5]],
  ['[. = "two  words"]', [2]],
  ['[normalize-space() = "two words"]', [2]],
  ['[normalize-space(.)]', [2, 3]],
  ['[contains(., "o  w")]', [2]],
  ['[starts-with(@n, "1")]', [3, 4]],
  ['[. = "x" or @n = 4]', [2, 3]],
  ['[not(. = "")]', [2, 3]],
])('the value test %s follows XPath 1.0', (predicate, cells) => {
  const xml = '<r><v n=" 4.0 ">two  words</v><v n="10">x</v><v n="1e1"/><v n="-.5"/></r>';
  expect(resultOf({ xml, text: `//v${predicate}`, returns: 'last' }).rows.flat()).toEqual(cells);
});

test.each([
  ['//Book', 'Did you mean book? Names are case-sensitive.'],
  ['//creator', 'Did you mean dc:creator? Names match as they are written, prefix included.'],
  ['//book/titel', 'no element named titel. Did you mean title?'],
  ['//book/id', 'Did you mean @id?'],
  ['//zebra', 'The document has no element named zebra.'],
  ['/book', 'The root element is shelf, not book.'],
  ['//book[title = "Big Trees"]', 'differs only in white space: try normalize-space(.) = "Big Trees"'],
  ['//book[dc:creator = "oak"]', 'The value "Oak" differs in case.'],
  ['//book[@id > 7]', 'the first has the value "1"'],
  [
    '//shelf/title',
    'The edge shelf/title leaves nothing: no shelf has a child title. There is one deeper down',
  ],
  ['//shelf/book[title]/note', 'no book with title has a child note.'],
  ['//shelf[not(book)]', 'No shelf passes [not(book)].'],
])('the empty answer of %s explains itself', (text, explanation) => {
  const xml =
    '<shelf><book id="1"><title> Big\nTrees</title><dc:creator>Oak</dc:creator></book><book><note/></book></shelf>';
  expect(resultOf({ xml, text }).notices.at(-1)).toContain(explanation);
});

test('there is an explanation exactly when there is no match', () => {
  check(1500, mixedCases(['twig', 'not', 'or', 'optional']), (input) => {
    const { count, notices } = resultOf(input);
    expect(notices).toHaveLength(count === 0n ? 1 : 0);
  });
});

test('values that differ only far from their ends are told apart', () => {
  const doc = loadDocument(
    '<r><a n="1 long ending">1 long ending</a><a n="2 long ending">2 long <b/>ending</a></r>',
  );
  for (const text of ['//a[. = "2 long ending"]', '//a[@n = "2 long ending"]'])
    expect(run(doc, parseQuery(text, { returns: 'last' })).rows).toEqual([[3]]);
});

test('long and short streams join alike', () => {
  const doc = loadDocument(`<r>${'<a><b/></a><a><c><b/></c></a><a/>'.repeat(70_000)}<a><d/></a></r>`);
  const counts = ['//a[b]', '//a//b', '//a[not(.//b)]', '//a[d]', '//a[b or d]', '//*[*]/*'].map(
    (text) => run(doc, parseQuery(text, { returns: 'last' }), { limit: 0 }).count,
  );
  expect(counts).toEqual([70_000n, 140_000n, 70_001n, 1n, 70_001n, 420_002n]);
});
