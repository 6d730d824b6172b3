import { UnsupportedQueryError, UsageError } from '../errors.ts';
import type { Feature, Query } from '../query/query.ts';
import type { Options } from '../trace/listing.ts';
import { listed, shortened } from '../words.ts';
import type { Algorithm } from './algorithm.ts';
import { stackTreeAnc, stackTreeDesc } from './binary/stack-tree/stack-tree.ts';
import { traversal } from './binary/traversal/traversal.ts';
import { treeMergeAnc, treeMergeDesc } from './binary/tree-merge/tree-merge.ts';
import { pathstack } from './core/pathstack/pathstack.ts';
import { twig2stack } from './core/twig2stack/twig2stack.ts';
import { twigstack } from './core/twigstack/twigstack.ts';
import { twigstacklist } from './core/twigstacklist/twigstacklist.ts';
import { otjfast, otjfaster, tjfast, tjfaster } from './dewey/tjfast/tjfast.ts';
import { treematch } from './dewey/treematch/treematch.ts';
import { mqs } from './many/mqs/mqs.ts';
import { mtwigstack } from './many/mtwigstack/mtwigstack.ts';
import { btwigmerge } from './richer/btwigmerge/btwigmerge.ts';
import { lbhj } from './richer/lbhj/lbhj.ts';
import { orderedtj } from './richer/orderedtj/orderedtj.ts';
import { twigstacklistNot } from './richer/twigstacklist-not/twigstacklist-not.ts';
import { quickstack } from './skipping/quickstack/quickstack.ts';
import { tqs } from './skipping/tqs/tqs.ts';
import { twigstackXb } from './skipping/twigstack-xb/twigstack-xb.ts';

export const ALGORITHMS: readonly Algorithm[] = [
  pathstack,
  twigstack,
  twigstacklist,
  twig2stack,
  treeMergeAnc,
  treeMergeDesc,
  stackTreeAnc,
  stackTreeDesc,
  traversal,
  quickstack,
  tqs,
  twigstackXb,
  twigstacklistNot,
  btwigmerge,
  orderedtj,
  lbhj,
  mtwigstack,
  mqs,
  tjfast,
  tjfaster,
  otjfast,
  otjfaster,
  treematch,
];

const FEATURE_NAMES: Readonly<Record<Feature, string>> = {
  path: 'a plain path',
  twig: 'a twig that branches',
  not: 'not(…)',
  or: '“or” and xor(…)',
  ordered: 'ordered(…)',
  sibling: 'following-sibling::',
  optional: 'optional(…)',
  group: 'group(…)',
  multi: 'several queries at once',
};

export function algorithmById(id: string): Algorithm {
  const algorithm = ALGORITHMS.find((each) => each.id === id);
  if (algorithm) return algorithm;
  const ids = ALGORITHMS.map((each) => each.id);
  throw new UsageError(`There is no algorithm "${shortened(String(id), 40)}". Choose ${listed(ids, 'or')}.`);
}

/** Why the algorithm refuses the query, if it does. */
export function refusalOf(algorithm: Algorithm, query: Query): string | undefined {
  const lacking = query.features.filter((feature) => !algorithm.accepts.includes(feature));
  if (lacking.length === 0) return undefined;
  return `${algorithm.name} cannot match ${listed(
    lacking.map((feature) => FEATURE_NAMES[feature]),
    'or',
  )}.`;
}

export function accepting(query: Query): Algorithm[] {
  return ALGORITHMS.filter((algorithm) => !refusalOf(algorithm, query));
}

export function checkAccepts(algorithm: Algorithm, query: Query): void {
  const refusal = refusalOf(algorithm, query);
  if (refusal)
    throw new UnsupportedQueryError(
      refusal,
      accepting(query).map((each) => each.id),
    );
}

/** Checks the given options, and adds the defaults of the others. */
export function withDefaults(algorithm: Algorithm, given: Options = {}): Options {
  const keys = Object.keys(algorithm.options);
  for (const [key, value] of Object.entries(given)) {
    if (!keys.includes(key)) {
      const known = keys.length > 0 ? `It has ${listed(keys)}.` : 'It has none.';
      throw new UsageError(`${algorithm.name} has no option "${key}". ${known}`);
    }
    const values = Object.keys(algorithm.options[key].values);
    if (!values.includes(value))
      throw new UsageError(`The option ${key} is ${listed(values, 'or')}, not "${value}".`);
  }
  return Object.fromEntries(
    keys.map((key) => [key, given[key] ?? Object.keys(algorithm.options[key].values)[0]]),
  );
}
