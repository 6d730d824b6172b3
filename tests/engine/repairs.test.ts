import { expect, test } from 'vitest';
import { ALGORITHMS, lineages } from '../../src/engine/algorithms/registry.ts';
import { repairExample } from '../../src/engine/repairs/repair-example.ts';
import { allRepairs } from '../../src/engine/repairs/repairs.ts';

test('every algorithm descends from the one root of the map', () => {
  const all = lineages();
  const rootsOf = (id, seen = []) => {
    expect(seen).not.toContain(id);
    return all[id].from.length === 0
      ? [id]
      : all[id].from.flatMap((parent) => rootsOf(parent, [...seen, id]));
  };
  expect([...new Set(Object.keys(all).flatMap((id) => rootsOf(id)))]).toEqual(['traversal']);
});

test('the page of repairs has every † of every listing, and each opens at a step', () => {
  const repairs = allRepairs();
  const reasons = ALGORITHMS.flatMap(({ listing }) =>
    listing.flatMap(({ lines }) => lines.flatMap(({ repair }) => repair?.why ?? [])),
  );
  expect(new Set(repairs.map(({ why }) => why))).toEqual(new Set(reasons));
  for (const { choice, line } of repairs) expect(repairExample(choice, line).step).toBeGreaterThan(0);
});
