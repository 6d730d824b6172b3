import { describe, expect, test } from 'vitest';
import { cases, check, textOf } from '../../support/generate.ts';
import { exampleOf, namedRows, pathsOf, resultOf, stepsOf, traceOf, watch } from '../../support/runs.ts';

/** The element of each node that the outermost getNext returns. */
const handled = (input, algorithm) => traceOf(input, algorithm, ['.push', '.orphan'], 'head');

const isNested = (elements) =>
  elements.every((each, index) => index === 0 || elements[index - 1].contains(each));

describe('PathStack', () => {
  test('pushes every element of example 1 of Batal and Labrinidis, for one match', () => {
    const example = exampleOf('pathstack', 'pathstack-everything');
    expect(handled(example, 'pathstack')).toBe('a1 b1 c1 b2 a2 b3 c2 b4 c3 c4 b5 c5');
    expect(namedRows(example, 'pathstack')).toBe('(a2, b3, c2)');
  });

  test('reads four paths off six entries', () => {
    const example = exampleOf('pathstack', 'pathstack-chain');
    expect(namedRows(example, 'pathstack')).toBe('(a1, b1, c1) (a1, b2, c1) (a1, b3, c1) (a2, b3, c1)');
    expect(resultOf(example, 'pathstack').stats.peakStored).toBe(6);
  });

  test('ends with the stacks of figure 3 of Chen and others', () => {
    let stacks;
    watch(exampleOf('pathstack', 'pathstack-levels'), 'pathstack', (_, { live, name }) => {
      stacks = ['a', 'b', 'd'].map((q) =>
        live('S', q)
          .entries.map(({ element, target }) => `${name(element)}>${name(target)}`)
          .join(' '),
      );
    });
    expect(stacks).toEqual(['a1>null a2>null a3>null', 'b1>a2 b2>a3', 'd1>b2 d2>b2']);
  });
});

describe('TwigStack', () => {
  test('getNext returns the elements that Batal and Labrinidis list', () => {
    expect(handled(exampleOf('twigstack', 'twigstack-skipping'), 'twigstack')).toBe(
      'c1 a2 b3 c2 b4 c3 c4 c5',
    );
  });

  test.each([
    ['twigstack-first', 'b1 a2 b2 a3 b3 c1 c2', '(a2, b2, c1) (a3, b3, c1)', 0],
    ['twigstack-chain', 'a1 b1 b2 a2 b3 c1', '(a1, b1, c1) (a1, b2, c1) (a1, b3, c1) (a2, b3, c1)', 0],
    ['twigstack-wasted', 'a1 b1 b2 c1', '', 2],
    ['twigstack-no-match', 'a1 b1 c1 c2 d1', '', 2],
  ])('%s', (id, order, rows, wastedPaths) => {
    const example = exampleOf('twigstack', id);
    expect(handled(example, 'twigstack')).toBe(order);
    expect(namedRows(example, 'twigstack')).toBe(rows);
    expect(resultOf(example, 'twigstack').stats.wastedPaths).toBe(wastedPaths);
  });

  test('narrates a skip with the positions compared', () => {
    expect(stepsOf(exampleOf('twigstack', 'twigstack-first'), 'twigstack').map((step) => step.say)).toContain(
      'a1 ends at 5, before c1 starts at 12, so no c that is left can lie inside a1. Skip a1.',
    );
  });

  test('wastes no path on twigs with only // edges', () => {
    let paths = 0;
    check(4000, cases({}, { axes: ['//'], most: 6 }), (input) => {
      const { stats } = resultOf(input, 'twigstack');
      expect(stats.wastedPaths).toBe(0);
      paths += stats.pathSolutions;
    });
    expect(paths).toBeGreaterThan(10_000);
  });

  test('keeps each stack nested, so no higher than the document is deep', () => {
    check(300, cases(), (input) =>
      watch(input, 'twigstack', (_, { structures }) => {
        for (const { entries = [] } of structures)
          expect(isNested(entries.map((entry) => entry.element))).toBe(true);
      }),
    );
  });

  test('the merge drops paths that agree at the root but not at a lower branch', () => {
    const input = { xml: '<r><a><b/><x><c/></x></a><a><x><b/></x><c/></a></r>', text: '//r/a[b]/c' };
    expect(traceOf(input, 'twigstack', ['join.agree', 'join.drop', 'join.fail'], 'e')).toBe('r1 a1 a2 r1');
    expect(resultOf(input, 'twigstack')).toMatchObject({
      rows: [],
      stats: { pathSolutions: 2, wastedPaths: 2 },
    });
  });
});

describe('TwigStackList', () => {
  test.each([
    ['twigstacklist-first', 'c1 b1 a2 b2 c2', '(a2, b2, c2)', 0, 1],
    ['twigstacklist-inner-first', 'a1 b2 c1 b1 c2 d1', '(a1, b1, c2, d1) (a1, b2, c1, d1)', 0, 0],
    ['twigstacklist-optimal', 'c1 e1', '', 0, 1],
    ['twigstacklist-branching', 'a1 b1 b2 d1 d2', '(a1, b1, d1) (a1, b1, d2)', 0, 2],
    ['twigstacklist-wasted', 'a1 b1 c1', '', 1, 1],
  ])('%s', (id, order, rows, wasted, wastedByTwigStack) => {
    const example = exampleOf('twigstacklist', id);
    expect(handled(example, 'twigstacklist')).toBe(order);
    expect(namedRows(example, 'twigstacklist')).toBe(rows);
    expect(resultOf(example, 'twigstacklist').stats.wastedPaths).toBe(wasted);
    expect(resultOf(example, 'twigstack').stats.wastedPaths).toBe(wastedByTwigStack);
  });

  test('the mistake of figure 4 puts b1 on top of its own descendant', () => {
    const stacksOf = (id) => {
      const seen = new Set();
      watch(exampleOf('twigstacklist', id), 'twigstacklist', (_, { live, name }) =>
        seen.add(
          live('S', 'b')
            .entries.map(({ element }) => name(element))
            .join(' '),
        ),
      );
      return [...seen];
    };
    expect(stacksOf('twigstacklist-inner-first')).toEqual(['', 'b2', 'b1']);
    expect(stacksOf('twigstacklist-wrong-cleaning')).toEqual(['', 'b2', 'b2 b1']);
  });

  test('theorem 2: wastes no path when every edge below a branching node is //', () => {
    const intoClass = (step) => {
      const children = [...step.predicates.map(({ path }) => path), ...(step.next ? [step.next] : [])];
      for (const child of children) if (children.length > 1) child.axis = '//';
      children.forEach(intoClass);
      return step;
    };
    let savings = 0;
    check(5000, cases({ tags: 'abc', most: 24 }, { most: 6 }), ({ xml, pattern }) => {
      const input = { xml, text: textOf(intoClass(structuredClone(pattern))) };
      expect(resultOf(input, 'twigstacklist').stats.wastedPaths).toBe(0);
      savings += resultOf(input, 'twigstack').stats.wastedPaths;
    });
    expect(savings).toBeGreaterThan(100);
  });

  test('theorem 3: lists and stacks are nested', () => {
    check(2000, cases({ tags: 'ab' }, { tags: 'ab' }), (input) =>
      watch(input, 'twigstacklist', (_, { structures }) => {
        const chains = structures.map(
          ({ entries = [], elements }) => elements ?? entries.map((entry) => entry.element),
        );
        if (!chains.every(isNested)) throw new Error('A list or stack is not nested.');
      }),
    );
  });

  test('outputs only paths that TwigStack outputs too', () => {
    check(2000, cases(), (input) => {
      expect(pathsOf(input, 'twigstack')).toEqual(expect.arrayContaining(pathsOf(input, 'twigstacklist')));
    });
  });
});
