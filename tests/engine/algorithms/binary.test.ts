import { describe, expect, test } from 'vitest';
import { cases, check } from '../../support/generate.ts';
import { exampleOf, inputsOf, linesOf, resultOf, streamLengths, traceOf, watch } from '../../support/runs.ts';

const JOINS = ['tree-merge-anc', 'tree-merge-desc', 'stack-tree-anc', 'stack-tree-desc'];
const oneEdge = (axes = ['/', '//']) =>
  cases({ tags: 'ab' }, { features: [], tags: 'ab', most: 2, axes }).filter(({ pattern }) => pattern.next);

/** The pairs in the order of output. */
function pairsOf(input, id, names = true) {
  const pairs = [];
  watch(
    input,
    id,
    ({ line, args: { a, d } }, { name }) =>
      /\.(pair|release)$/.test(line.id) && pairs.push(names ? name([a, d]) : [a.start, d.start]),
  );
  return pairs;
}

const visitsOf = (input, id) => linesOf(input, id, '.pair', '.miss');
const nested = (n) => ({ xml: '<a><d/>'.repeat(n) + '<d/></a>'.repeat(n), query: '//a/d' });
const underOne = (n) => ({ xml: `<a>${'<a><d/></a>'.repeat(n)}</a>`, query: '//a//d' });

describe('the worked examples', () => {
  test('figure 7: the same pairs in two orders', () => {
    const example = exampleOf('stack-tree-desc', 'stack-tree-desc-once');
    expect(pairsOf(example, 'stack-tree-desc').join(' ')).toBe(
      '(a1, d1) (a2, d2) (a3, d3) (a3, d4) (a2, d5) (a1, d6)',
    );
    expect(pairsOf(example, 'stack-tree-anc').join(' ')).toBe(
      '(a1, d1) (a1, d6) (a2, d2) (a2, d5) (a3, d3) (a3, d4)',
    );
  });

  test('figures 5a and 5c: each Tree-Merge join has a quadratic case', () => {
    expect([3, 10].map((n) => visitsOf(nested(n), 'tree-merge-anc'))).toEqual([12, 110]);
    expect([3, 10].map((n) => visitsOf(underOne(n), 'tree-merge-desc'))).toEqual([9, 65]);
  });

  test('pairs are handed down the stack, and released with the bottom entry', () => {
    const example = exampleOf('stack-tree-anc', 'stack-tree-anc-lists');
    expect(traceOf(example, 'stack-tree-anc', ['.inherit'], 'pairs')).toBe('1 3');
    expect(pairsOf(example, 'stack-tree-anc').join(' ')).toBe(
      '(a1, d1) (a1, d2) (a1, d3) (a2, d1) (a2, d2) (a3, d1)',
    );
  });

  test('figure 1 is four joins with one match, and jane’s colleague has the paper’s label', () => {
    const example = exampleOf('stack-tree-desc', 'stack-tree-desc-book');
    expect(traceOf(example, 'stack-tree-desc', ['Plan.size'], 'rows')).toBe('1 1 2 1');
    const [doc] = inputsOf(example);
    const node = doc.index.named('author')[1];
    expect([doc.labels.start[node], doc.labels.end[node], doc.table.level[node]]).toEqual([9, 11, 3]);
  });

  test('a plan keeps seven rows for one match, where TwigStack outputs two paths', () => {
    const example = exampleOf('stack-tree-desc', 'stack-tree-desc-plan');
    expect(traceOf(example, 'stack-tree-desc', ['Plan.size'], 'rows')).toBe('7 1');
    expect(resultOf(example, 'twigstack').stats.pathSolutions).toBe(2);
  });

  test('in a pipeline, a match appears before the first join is complete', () => {
    const order = traceOf(
      exampleOf('stack-tree-desc', 'stack-tree-desc-pipeline'),
      'stack-tree-desc',
      ['.pair'],
      'd',
    );
    expect(order).toBe('e1 e1 e2 e3 x1 e4 x2');
  });

  test('top-down traversal reads what bottom-up never enters', () => {
    const { xml, query } = exampleOf('traversal', 'traversal-down');
    expect(
      ['down', 'up'].map((direction) =>
        traceOf({ xml, query, options: { direction } }, 'traversal', ['.hit', '.miss'], 'e'),
      ),
    ).toEqual(['x1 x2 a2 x3 b1 c1 c1 b2 x3 b1 c1 c1', 'b1 a2 a1']);
  });
});

describe('the claims', () => {
  test.each(JOINS)('%s outputs its pairs in its stated order', (id) => {
    const [major, minor] = id.endsWith('anc') ? [0, 1] : [1, 0];
    check(500, oneEdge(), (input) => {
      const pairs = pairsOf(input, id, false);
      expect(pairs).toEqual(pairs.toSorted((a, b) => a[major] - b[major] || a[minor] - b[minor]));
    });
  });

  test('theorem 3.1: on a // edge, every visit of Tree-Merge-Anc gives a pair', () => {
    check(500, oneEdge(['//']), (input) => void expect(linesOf(input, 'tree-merge-anc', '.miss')).toBe(0));
  });

  test.each(['stack-tree-anc', 'stack-tree-desc'])(
    'theorems 3.2 and 3.4: %s reads each element once, in steps linear in input and output',
    (id) => {
      check(500, oneEdge(), (given) => {
        const input = { ...given, returns: 'all', text: given.text.replaceAll('$', '') };
        const { stats, count } = resultOf(input, id);
        expect(stats.elementsRead).toBe(streamLengths(input));
        expect(linesOf(input, id, '')).toBeLessThanOrEqual(3 * stats.elementsRead + 2 * Number(count) + 5);
      });
    },
  );

  test('Stack-Tree-Desc holds no more than the depth of the document', () => {
    check(500, oneEdge(), (input) => {
      const [doc] = inputsOf(input);
      expect(resultOf(input, 'stack-tree-desc').stats.peakStored).toBeLessThanOrEqual(
        Math.max(...doc.table.level),
      );
    });
  });
});
