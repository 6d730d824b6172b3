import { childrenOf, operatorsOf, replaced, type Op } from './operators.ts';
import { join, product, push, split, typing, unnest } from './relational-rules.ts';
import * as twigs from './twig-rules.ts';

/** In the order in which they are tried. */
const RULES = {
  typing,
  split,
  push,
  product,
  join,
  start: twigs.start,
  step: twigs.step,
  predicate: twigs.predicate,
  bind: twigs.bind,
  where: twigs.where,
  loop: twigs.loop,
  distinct: twigs.distinct,
  unnest,
};

export type RuleName = keyof typeof RULES;

/** How far a plan is rewritten. */
export type Extent = 'none' | 'relational' | 'twigs';

export interface Rewrite {
  readonly rule: RuleName;
  /** The operator that the rule was applied to, and the one that shows the outcome best. */
  readonly before: Op;
  readonly after: Op;
  readonly plan: Op;
}

const postOrder = (op: Op): Op[] => [...childrenOf(op).flatMap(postOrder), op];

function nextRewrite(plan: Op, rules: readonly RuleName[]): Rewrite | null {
  for (const rule of rules)
    for (const before of rule === 'unnest' ? operatorsOf(plan) : postOrder(plan)) {
      const by = RULES[rule](before);
      if (!by) continue;
      const old = new Set(operatorsOf(before));
      const fresh = operatorsOf(by).filter((op) => !old.has(op));
      const after =
        fresh.find(({ kind }) => kind === 'TupleTreePattern' || kind === 'Once') ??
        fresh.find(({ id }) => id === before.id) ??
        fresh.at(rule === 'join' ? -1 : 0) ??
        by;
      return { rule, before, after, plan: replaced(plan, before, by) };
    }
  return null;
}

/** Applies one rule after the other until none fits. */
export function rewritesOf(plan: Op, extent: Extent): Rewrite[] {
  const rules = (Object.keys(RULES) as RuleName[]).filter((rule) =>
    rule in twigs ? extent === 'twigs' : extent !== 'none',
  );
  const rewrites: Rewrite[] = [];
  for (let next = nextRewrite(plan, rules); next; next = nextRewrite(next.plan, rules)) rewrites.push(next);
  return rewrites;
}
