import { expect, test } from 'vitest';
import { answerOf } from '../../../src/engine/run/result.ts';
import { cases, check } from '../../support/generate.ts';
import { exampleOf, inputsOf, namedRows, resultOf, stepsOf, traceOf, watch } from '../../support/runs.ts';

const ID = 'twig2stack';
const figure1 = exampleOf(ID, 'twig2stack-first');

/** The hierarchical stacks when enumeration begins: a stack is (top … bottom), and its children follow in brackets. */
function forestsOf(input) {
  let forests;
  watch(input, ID, ({ line }, { live, name }) => {
    const print = ({ top, children, left, right }) => {
      const names = [];
      for (let entry = top; entry; entry = entry.below) names.push(name(entry.element));
      return `(${names.join(' ') || `${left}-${right}`})${children.length ? `[${children.map(print).join(' ')}]` : ''}`;
    };
    if (line.id.endsWith('.enumerate'))
      forests = [...'abcd'].map((q) => live('HS', q).trees.map(print).join(' '));
  });
  return forests;
}

test('builds the hierarchical stacks of figure 4', () => {
  expect(traceOf(figure1, ID, ['MatchOneNode.push'], 'e')).toBe('c1 d1 b1 a3 d3 d2 c2 b3 a4 c3 b2 a2 d4');
  expect(traceOf(figure1, ID, ['MatchOneNode.reject'], 'e')).toBe('b4 a1');
  expect(forestsOf(figure1)).toEqual([
    '(a2)[(a3) (a4)]',
    '(4-24)[(b1) (b2 b3)]',
    '(c1) (18-23)[(c2) (c3)]',
    '(d1) (d2 d3) (d4)',
  ]);
});

test('existence checking keeps only the tops, as in figure 8', () => {
  const example = exampleOf(ID, 'twig2stack-existence');
  expect(forestsOf(example).slice(2)).toEqual(['(c1) (18-23)', '(d1) (d2) (d4)']);
  expect(forestsOf({ ...example, options: { existence: 'off' } })).toEqual(forestsOf(figure1));
});

test.each([
  ['//a/b[.//d]/c', '(a2, b2, d2, c3) (a2, b2, d3, c3) (a3, b1, d1, c1) (a4, b3, d2, c2) (a4, b3, d3, c2)'],
  ['//a/b$[.//d]/c', '(b1) (b2) (b3)'],
  ['//a/b[.//d$]/c', '(d1) (d2) (d3)'],
  ['//b//d', '(b1, d1) (b2, d2) (b2, d3) (b3, d2) (b3, d3) (b4, d4)'],
  ['//a/b', '(a1, b4) (a2, b2) (a3, b1) (a4, b3)'],
  ['//a/b$[.//d][group(.//c$)]', '(b1, {c1}) (b2, {c2, c3}) (b3, {c2}) (b4, {})'],
  ['//a/b$[.//d][optional(c$)]', '(b1, c1) (b2, c3) (b3, c2) (b4, null)'],
])('%s on figure 1 is enumerated in order', (query, rows) => {
  expect(namedRows({ xml: figure1.xml, query }, ID)).toBe(rows);
  expect(traceOf({ xml: figure1.xml, query }, ID, ['.output'], 'row')).toBe(rows);
});

test('computeTotalEffects weaves the children of inner elements in by position', () => {
  const input = { xml: '<a><a><b/></a><b><a><b/></a></b><a><b/></a></a>', query: '//a/b', returns: 'last' };
  const lines = stepsOf(input, ID).map((step) => step.line.replace('computeTotalEffects.', ''));
  expect(lines.filter((line) => ['before', 'within', 'rest'].includes(line))).toEqual([
    'before',
    'within',
    'rest',
  ]);
  expect(traceOf(input, ID, ['.output'], 'row')).toBe('(b1) (b2) (b3) (b4)');
});

test('early enumeration outputs at b1, b2 and b4, and holds 7 elements at most in place of 13', () => {
  const early = exampleOf(ID, 'twig2stack-early');
  expect(traceOf(early, ID, ['.early', 'EnumerateEarly.output'], 'e').replaceAll('undefined', '·')).toBe(
    'b1 · b2 · · · · b4',
  );
  const peakOf = (input) => {
    let peak = 0;
    watch(input, ID, (_, { structures }) => {
      peak = Math.max(
        peak,
        structures.flatMap(({ trees = [] }) => trees).reduce((sum, tree) => sum + tree.size, 0),
      );
    });
    return peak;
  };
  expect([peakOf(early), peakOf(figure1)]).toEqual([7, 13]);
});

test('early enumeration holds one record at a time, unless the twig branches at the root', () => {
  const peakOf = (records, query) =>
    resultOf({ xml: `<r>${'<p><t/><u/></p>'.repeat(records)}</r>`, query }, ID, { enumeration: 'early' })
      .stats.peakStored;
  expect(peakOf(50, '//r/p[t]/u')).toBe(peakOf(5, '//r/p[t]/u'));
  expect(peakOf(50, '//r[.//t]//u')).toBeGreaterThan(100);
});

const pushesOf = (input, options) =>
  stepsOf(input, ID, options)
    .flatMap((step) => step.events)
    .filter((event) => event.type === 'forest.push');

test('theorem 1: an element is pushed exactly if the twig below its node matches there', () => {
  check(1500, cases({}, { features: ['twig', 'optional'] }), (input) => {
    const [doc, query] = inputsOf(input);
    const pushes = pushesOf(input);
    for (const q of query.nodes) {
      const pushed = pushes
        .filter((event) => event.structure === `HS_${q.label}`)
        .map((event) => event.element);
      expect(pushed.sort((a, b) => a - b)).toEqual(
        Array.from(answerOf(doc, query).satisfying[q.id].nodes, (node) => doc.cell(node)),
      );
    }
  });
});

test('with the PathStack filter, the path from the root must match too', () => {
  const input = { xml: '<r><b/><a><x><b/></x><b/></a></r>', query: '//a/b' };
  expect(pushesOf(input).filter((event) => event.structure === 'HS_b')).toHaveLength(3);
  expect(pushesOf(input, { enumeration: 'early' }).map((event) => event.element)).toEqual([6]);
});

test('theorem 2: an edge of the query stores no more edges than its two streams have elements', () => {
  check(1500, cases({ tags: 'ab', most: 30 }, { tags: 'ab' }), (input) => {
    const [doc, query] = inputsOf(input);
    const { streams } = answerOf(doc, query).problem;
    const edges = pushesOf(input).flatMap((event) => event.edges);
    for (const q of query.nodes.slice(1)) {
      expect(edges.filter(([to]) => to === q.id).length).toBeLessThanOrEqual(
        streams[q.id].length + streams[q.parent.id].length,
      );
    }
  });
});

test('lemma 1: nothing is pushed into a tree once it has been joined', () => {
  check(1000, cases({ tags: 'ab', most: 30 }, { tags: 'ab' }), (input) => {
    const joined = new Set();
    watch(input, ID, ({ events }, { structures }) => {
      for (const { type, structure, stack } of events) {
        if (type === 'forest.push') expect(joined.has(`${structure} ${stack}`)).toBe(false);
        if (type === 'forest.merge')
          for (const { id } of structures[structure].trees.at(-1).children) joined.add(`${structure} ${id}`);
      }
    });
  });
});

test('enumerates a document as deep as the limit without overflowing the call stack', () => {
  const xml = '<a><b/>'.repeat(9999) + '</a>'.repeat(9999);
  expect(resultOf({ xml, query: '//a/b', returns: 'last' }, ID).count).toBe(9999n);
});
