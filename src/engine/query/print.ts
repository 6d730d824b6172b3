import { lastStep, slashes, type Condition, type NodeTest, type QueryNode, type ValueTest } from './query.ts';

const DECIMAL = new Intl.NumberFormat('en-US', { useGrouping: false, maximumSignificantDigits: 21 });

export function printTest({ kind, name }: NodeTest): string {
  return kind === 'text' ? 'text()' : `${kind === 'attribute' ? '@' : ''}${name ?? '*'}`;
}

export function printValueTest({ operator, literal, normalized }: ValueTest, path = '.'): string {
  const operand = normalized ? `normalize-space(${path})` : path;
  const value =
    typeof literal === 'number'
      ? DECIMAL.format(literal)
      : literal.includes('"')
        ? `'${literal}'`
        : `"${literal}"`;
  return operator === 'contains' || operator === 'starts-with'
    ? `${operator}(${operand}, ${value})`
    : `${operand} ${operator} ${value}`;
}

/** The steps from `node` on, leaving out the condition `omit`. */
function printSteps(node: QueryNode, omit?: Condition): string {
  const predicates = node.conditions
    .filter((each) => each !== omit)
    .map((each) => `[${printCondition(each)}]`);
  const rest = node.next ? slashes(node.next.axis) + printSteps(node.next, omit) : '';
  return printTest(node.test) + (node.marked ? '$' : '') + predicates.join('') + rest;
}

function printBranch(first: QueryNode): string {
  const edge = first.axis === 'descendant' ? './/' : '';
  const last = lastStep(first).conditions.at(-1);
  const readsAsComparison =
    last?.type === 'value' && !last.test.normalized && !/^[a-z]/.test(last.test.operator);
  const path = readsAsComparison
    ? printValueTest(last.test, edge + printSteps(first, last))
    : edge + printSteps(first);
  return first.role === 'optional' || first.role === 'group' ? `${first.role}(${path})` : path;
}

export function printCondition(condition: Condition): string {
  switch (condition.type) {
    case 'branch':
      return printBranch(condition.node);
    case 'value':
      return printValueTest(condition.test);
    case 'not':
    case 'xor':
      return `${condition.type}(${condition.operands.map(printCondition).join(', ')})`;
    case 'or':
      return condition.operands.map(printCondition).join(' or ');
    case 'and':
      return (
        condition.operands
          .map((each) => (each.type === 'or' ? `(${printCondition(each)})` : printCondition(each)))
          .join(' and ') || '.'
      );
  }
}

/** The query in standard notation. Parsing it gives the same twig. */
export function printQuery({ root }: { readonly root: QueryNode }): string {
  return slashes(root.axis) + printSteps(root);
}
