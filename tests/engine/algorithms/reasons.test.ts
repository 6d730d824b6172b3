import { expect, test } from 'vitest';
import { stepsOf } from '../../support/runs.ts';

// The reasons that TwigStack's getNext gives for what it returns.

const saidOn = (line, xml, query) =>
  stepsOf({ xml, query }, 'twigstack')
    .filter((step) => step.line === `getNext.${line}`)
    .map(({ say }) => say);

test('a node is returned by the test of its start and of its end', () => {
  expect(saidOn('returnSelf', '<a><b/><c/></a>', '//a[.//b]//c')).toEqual([
    'a1 starts at 1, before b1 starts at 2, and ends at 6, after c1 starts at 4, so it contains the head of every child. Return a.',
  ]);
  expect(saidOn('returnSelf', '<a><b/></a>', '//a//b')).toEqual([
    'a1 starts at 1, before b1 starts at 2, and ends after that, at 4, so it contains the head of every child. Return a.',
  ]);
});

test('with no head of its own, a node says which child starts first, or that the other is finished', () => {
  expect(saidOn('returnChild', '<a><c/><b/></a>', '//a[.//b]//c')).toEqual([
    'No a is left, so only one that was read before can contain c1. Of the child heads, c1 starts first, at 2, before b1 at 4: return c.',
    'No a is left, so only one that was read before can contain b1. The branch of c is finished: return b.',
  ]);
  expect(saidOn('returnChild', '<a><b/><c/><d/></a>', '//a[.//b][.//c]//d').at(-1)).toBe(
    'No a is left, so only one that was read before can contain d1. Every other branch is finished: return d.',
  );
});

test('a child that starts before the head is set against the other children too', () => {
  expect(saidOn('returnChild', '<r><c/><a><b/><c/></a></r>', '//a[.//b]//c')[0]).toBe(
    'c1 starts at 2, before a1 starts at 4, so it is not inside a1 or any later a. Of the child heads, c1 starts first, at 2, before b1 at 5: return c.',
  );
});

test('a tie is named as one', () => {
  expect(saidOn('returnChild', '<a><b/></a>', '//a[.//b]//b')[0]).toBe(
    'No a is left, so only one that was read before can contain b1. It heads b′ too, and on a tie the left child goes first: return b.',
  );
  expect(saidOn('returnChild', '<a/>', '//a//a')).toEqual([
    'a1 heads both a and a′, and no element lies inside itself, so it goes first as the child. Return a′.',
  ]);
});
