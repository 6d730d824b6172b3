import { describe, expect, test } from 'vitest';
import { prePostOf } from '../../../src/engine/document/labels.ts';
import { loadDocument, parseQuery, run, UnsupportedQueryError } from '../../../src/engine/index.ts';
import { answerOf } from '../../../src/engine/run/result.ts';
import { cases, check } from '../../support/generate.ts';
import {
  eventsOf,
  exampleOf,
  inputsOf,
  linesOf,
  namedRows,
  resultOf,
  sessionOf,
  traceOf,
  watch,
} from '../../support/runs.ts';

const rootCases = cases({ most: 12 }, { rootOnly: true });

/** The live structures of one kind, as a run leaves them. */
function finalOf(input, id, kind) {
  let found;
  watch(
    input,
    id,
    (_, { structures }) => (found = structures.filter(({ declaration }) => declaration.kind === kind)),
  );
  return found;
}

const nodesOf = (store) => store.entriesOf(0).filter(({ isRemoved }) => !isRemoved);

function expectNesting(store) {
  const nodes = nodesOf(store);
  for (const { element, up } of nodes) {
    const ancestors = nodes
      .filter((other) => other.element.contains(element))
      .sort((a, b) => b.element.level - a.element.level);
    expect(up?.element).toBe(ancestors[0]?.element);
  }
}

describe('Track', () => {
  const example = exampleOf('track', 'track-forests');

  test('figure 3', () => {
    expect(traceOf(example, 'track', ['RecoverForest.insert'], 'parent')).toBe('null d1 d1 null null');
    expect(traceOf(example, 'track', ['ProEdge.contained'], 'e')).toBe('b1 b2 a1');
    expect(traceOf(example, 'track', ['ProBEdge.remove'], 'e')).toBe('b2');
    expect(namedRows(example, 'track')).toBe([1, 2, 3, 4].map((d) => `(a1, b1, d${d}, c1)`).join(' '));
    expect(traceOf(exampleOf('track', 'track-levels'), 'track', ['.refuse'], 'e')).toBe('d2 d3');
  });

  test('figure 2', () => {
    const input = exampleOf('track', 'track-delete');
    expect(traceOf(input, 'track', ['ProBEdge.remove'], 'e')).toBe('a2');
    expect(resultOf(input, 'track').count).toBe(4n);
  });

  test('a forest nests as the document does, and with // edges holds just the elements that match their twig', () => {
    check(400, cases({ most: 14 }, { axes: ['//'] }), (input) => {
      const forests = finalOf(input, 'track', 'store');
      const { satisfying } = answerOf(...inputsOf(input));
      forests.forEach(expectNesting);
      expect(forests.map((forest) => nodesOf(forest).map(({ element }) => element.node))).toEqual(
        satisfying.map(({ nodes }) => [...nodes]),
      );
    });
  });

  test('with a / edge it holds more', () => {
    const input = { xml: '<a><a><a/><b/></a></a>', query: '//a/b' };
    expect(nodesOf(finalOf(input, 'track', 'store')[0])).toHaveLength(2);
    expect(traceOf(input, 'track', ['.deadEnd'], 'owner')).toBe('a1');
  });
});

describe.each(['tpm', 'treeembed'])('%s', (id) => {
  test('gives an element the query nodes whose twig matches there, and no others', () => {
    check(300, rootCases, (input) => {
      const { satisfying } = answerOf(...inputsOf(input));
      const added = eventsOf(input, id, 'set.add').map(({ element }) => [element.stream, element.node]);
      expect(added.sort()).toEqual(
        satisfying.flatMap(({ nodes }, q) => [...nodes].map((node) => [q, node])).sort(),
      );
    });
  });

  test('refuses any other output, and offers the same twig returning its root', () => {
    const input = { xml: '<a><b/><c/></a>', query: '//a[b$]/c$' };
    expect(() => resultOf(input, id)).toThrow(UnsupportedQueryError);
    expect(() => resultOf(input, id)).toThrow('cannot return b or c');
    expect(sessionOf(input, id).outline.runs[0].refusal.acceptableForm).toBe('//a$[b]/c');
    expect(
      sessionOf({ ...input, query: '//a[not(b)]' }, id).outline.runs[0].refusal.acceptableForm,
    ).toBeNull();
    expect(
      run(loadDocument(input.xml), parseQuery('//a[b]', { returns: 'last' }), { algorithm: id }).rows,
    ).toEqual([[1]]);
  });
});

describe('Chen’s matching', () => {
  const example = exampleOf('tpm', 'tpm-cells');

  test('figures 2 to 4', () => {
    const doc = loadDocument(example.xml);
    expect([...doc.index.ofKind('element')].map((node) => prePostOf(doc, node)).join(' ')).toBe(
      '1,8 2,6 3,1 4,5 5,2 6,3 7,4 8,7',
    );
    expect(traceOf(example, 'tpm', ['.visit'], 'v')).toBe('c1 c2 c3 d1 b2 b1 b3 a1');
    expect(traceOf(example, 'tpm', ['.absorb'], 'written')).toBe(
      '(c, c′) (c, c′) (b, b′) (c, c′) (b′) (b, b′)',
    );
    expect(namedRows(example, 'tpm')).toBe('(a1)');
  });

  test('pre and post count attributes and text too', () => {
    const doc = loadDocument('<a k="1"> <b>x</b>y</a>');
    const nodes = [...Array(doc.table.size).keys()].filter((node) => doc.isLabelled(node));
    expect(nodes.map((node) => prePostOf(doc, node)).join(' ')).toBe('1,5 2,1 3,3 4,2 5,4');
  });

  test('it reads every node, and no two live sets lie on one path', () => {
    check(200, rootCases, (input) => {
      expect(resultOf(input, 'tpm').stats.elementsRead).toBe(loadDocument(input.xml).table.size);
      watch(input, 'tpm', (_, { structures }) => {
        const { sets } = structures.find(({ declaration }) => declaration.kind === 'match-sets');
        expect(sets.filter(({ owner }) => sets.some((other) => owner.contains(other.owner)))).toEqual([]);
      });
    });
  });
});

describe('TreeEmbed', () => {
  const example = exampleOf('treeembed', 'treeembed-regrow');

  test('figures 3.6 and 3.8', () => {
    expect(traceOf(example, 'treeembed', ['embed.create'], 'v')).toBe('b1 c2 b3 c3 b2 c1 a1');
    expect(traceOf(example, 'treeembed', ['embed.adopt'], 'u')).toBe('c3 b3 b2 c2 c1 b1');
    expect(traceOf(example, 'treeembed', ['embed.sibling'], 'u')).toBe('b1 c2 b3 c2 b1');
    expect(traceOf(example, 'treeembed', ['.merge'], 'kept')).toBe(
      '(b, b′) (c′) (b, b′) (c′) (b, b′, c′) (b, c) (a)',
    );
  });

  test('a parent in T′ is the nearest ancestor that is in a stream, and QS is no longer than the query has leaves', () => {
    check(300, rootCases, (input) => {
      expectNesting(finalOf(input, 'treeembed', 'store')[0]);
      const leaves = parseQuery(input.text).nodes.filter((q) => q.children.length === 0).length;
      watch(input, 'treeembed', ({ line, args }) => {
        if (line.id === 'embed.merge') expect(args.kept.length).toBeLessThanOrEqual(leaves);
      });
    });
  });

  test('the XB-trees pass a page unread', () => {
    const input = exampleOf('treeembed', 'treeembed-xb');
    expect(linesOf(input, 'treeembed', '.leap')).toBe(1);
    expect(
      [input.options, {}].map((options) => resultOf(input, 'treeembed', options).stats.elementsRead),
    ).toEqual([2, 6]);
  });
});
