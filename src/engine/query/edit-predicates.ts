import { InputError } from '../common/errors.ts';
import type { Condition, QueryNode, Span } from './query.ts';

export type Wrapper = 'not' | 'optional' | 'group';
export type Connective = 'and' | 'or' | 'xor' | 'ordered';

/** The predicates that replace those in a span. */
interface Rewritten {
  readonly span: Span;
  readonly conditions: readonly Condition[];
}

const isBranch = (condition: Condition, q: QueryNode): boolean =>
  condition.type === 'branch' && condition.node === q;

function holds(condition: Condition, q: QueryNode): boolean {
  return 'operands' in condition
    ? condition.operands.some((operand: Condition) => holds(operand, q))
    : isBranch(condition, q);
}

/** The predicate in which `q` is a first step, and the one before it. */
function predicatesAt(q: QueryNode): {
  own: QueryNode['predicates'][number];
  before?: QueryNode['predicates'][number];
} {
  const predicates = q.parent?.predicates ?? [];
  const index = predicates.findIndex(({ condition }) => holds(condition, q));
  return { own: predicates[index], before: predicates[index - 1] };
}

/** Printing needs no more than this; the parser then judges whether the operands may stand there. */
const joined = (type: Connective | 'not', operands: readonly Condition[]): Condition =>
  ({ type, operands }) as Condition;

/** Puts the branch `q` inside the operator, or takes it out if it is there. */
export function toggled(q: QueryNode, operator: Wrapper): Rewritten {
  const rewrite = (condition: Condition): Condition => {
    if (operator === 'not' && condition.type === 'not' && isBranch(condition.operands[0], q))
      return condition.operands[0];
    if ('operands' in condition) return joined(condition.type, condition.operands.map(rewrite));
    if (!isBranch(condition, q)) return condition;
    const node: QueryNode = { ...q, role: operator === 'not' || operator === q.role ? 'required' : operator };
    return operator === 'not' ? joined('not', [{ type: 'branch', node }]) : { type: 'branch', node };
  };
  const { span, condition } = predicatesAt(q).own;
  return { span, conditions: [rewrite(condition)] };
}

/** Changes the connective of the predicate that holds `q`. If it has none, joins it with the predicate before. */
export function combined(q: QueryNode, operator: Connective): Rewritten {
  const { own, before } = predicatesAt(q);
  if ('operands' in own.condition && own.condition.operands.length > 1) {
    const { operands } = own.condition;
    return { span: own.span, conditions: operator === 'and' ? operands : [joined(operator, operands)] };
  }
  if (!before) throw new InputError(`${q.label} has no branch before it to be combined with.`);
  const left = before.condition.type === operator ? before.condition.operands : [before.condition];
  return {
    span: { from: before.span.from, to: own.span.to },
    conditions: [joined(operator, [...left, own.condition])],
  };
}
