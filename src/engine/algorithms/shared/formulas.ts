import { formulasOf, type Condition, type QueryNode } from '../../query/query.ts';
import { compileValueTest } from '../../streams/value-test.ts';

/** Null is "not known yet". */
export type Truth = boolean | null;

function allOf(truths: readonly Truth[]): Truth {
  return truths.includes(false) ? false : truths.includes(null) ? null : true;
}

const negated = (truth: Truth): Truth => (truth === null ? null : !truth);

/** Whether every not, or and xor of `q` holds at an element, given what is known of its branches, and its value. */
export function formulasHold(q: QueryNode, has: (branch: QueryNode) => Truth, value: () => string): Truth {
  const truthOf = (condition: Condition): Truth => {
    if (condition.type === 'branch') return has(condition.node);
    if (condition.type === 'value') return compileValueTest(condition.test)(value());
    const truths = condition.operands.map(truthOf);
    switch (condition.type) {
      case 'not':
        return negated(allOf(truths));
      case 'or':
        return negated(allOf(truths.map(negated)));
      case 'xor':
        return truths.includes(null) ? null : truths.filter((truth) => truth).length % 2 === 1;
      default:
        return allOf(truths);
    }
  };
  return allOf(formulasOf(q).map(truthOf));
}
