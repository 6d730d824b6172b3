import type { XmlDocument } from '../../document/document.ts';
import { formulasOf, type Condition, type QueryNode } from '../../query/query.ts';
import type { Element } from '../../streams/element.ts';
import { compileValueTest } from '../../streams/value-test.ts';

/** Whether every not(…) of `q` holds at `e`, once it is known which of the negated branches `e` has. */
export function negationsHold(
  doc: XmlDocument,
  q: QueryNode,
  e: Element,
  has: (branch: QueryNode) => boolean,
): boolean {
  const isTrue = (condition: Condition): boolean => {
    if (condition.type === 'branch') return has(condition.node);
    if (condition.type === 'value') return compileValueTest(condition.test)(doc.value(e.node));
    return condition.operands.every(isTrue) !== (condition.type === 'not');
  };
  return formulasOf(q).every(isTrue);
}
