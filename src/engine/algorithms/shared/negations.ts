import { formulasOf, type Condition, type QueryNode } from '../../query/query.ts';

import { compileValueTest } from '../../streams/value-test.ts';

/** Whether every not(…) of `q` holds at an element, once it is known which of the negated branches it has. */
export function negationsHold(
  q: QueryNode,
  has: (branch: QueryNode) => boolean,
  value: () => string,
): boolean {
  const isTrue = (condition: Condition): boolean => {
    if (condition.type === 'branch') return has(condition.node);
    if (condition.type === 'value') return compileValueTest(condition.test)(value());
    return condition.operands.every(isTrue) !== (condition.type === 'not');
  };
  return formulasOf(q).every(isTrue);
}
