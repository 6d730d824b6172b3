import { printTest, printValueTest } from '../query/print.ts';
import {
  valueTestsOf,
  type Axis,
  type Condition,
  type Output,
  type Query,
  type QueryNode,
} from '../query/query.ts';
import type { Word } from '../trace/phrase.ts';

/** A query node as the figures need it. */
export interface TwigNodeView {
  readonly id: number;
  readonly label: string;
  readonly test: string;
  readonly parent: number | null;
  readonly axis: Axis;
  /** What the edge from the parent is besides its axis: "optional", "group", "not", "or not", or in an order "2nd". */
  readonly edgeNote: string;
  /** Its conditions that join several branches, such as "not (B and C)". A lone "not" is said on its edge. */
  readonly formula: readonly Word[];
  /** Whether its parent's formula names it. */
  readonly isInFormula: boolean;
  readonly output: Output;
  readonly isMarked: boolean;
  /** Such as `> 2000`. */
  readonly valueTests: readonly string[];
}

/** The operators between a condition and the branch `q`, outermost first. */
function operatorsAbove(condition: Condition, q: QueryNode): string[] | undefined {
  if (!('operands' in condition)) return condition.type === 'branch' && condition.node === q ? [] : undefined;
  const inner = condition.operands.map((operand) => operatorsAbove(operand, q)).find((found) => found);
  const place = condition.operands.findIndex((operand) => operatorsAbove(operand, q)) + 1;
  return (
    inner && [
      condition.type === 'ordered' ? `${place}${['st', 'nd', 'rd'][place - 1] ?? 'th'}` : condition.type,
      ...inner,
    ]
  );
}

const isCompound = (condition: Condition): boolean =>
  'operands' in condition &&
  condition.type !== 'ordered' &&
  (condition.operands.length > 1 || 'operands' in condition.operands[0]);

function formulaOf(condition: Condition, isOperand = false): Word[] {
  if (condition.type === 'branch') return [{ text: condition.node.label, q: condition.node.id }];
  if (!('operands' in condition)) return [{ text: printValueTest(condition.test) }];
  const { type, operands } = condition;
  if (type === 'not') return [{ text: 'not ' }, ...formulaOf(operands[0], true)];
  const words = operands.flatMap((each, index) => [
    ...(index > 0 ? [{ text: ` ${type === 'ordered' ? 'then' : type} ` }] : []),
    ...formulaOf(each, true),
  ]);
  return isOperand ? [{ text: '(' }, ...words, { text: ')' }] : words;
}

export function twigView(query: Query): TwigNodeView[] {
  return query.nodes.map((q) => {
    const operators = q.parent?.conditions.flatMap((condition) => operatorsAbove(condition, q) ?? []) ?? [];
    return {
      id: q.id,
      label: q.label,
      test: printTest(q.test),
      parent: q.parent?.id ?? null,
      axis: q.axis,
      edgeNote: q.role === 'optional' || q.role === 'group' ? q.role : operators.join(' '),
      formula: q.conditions
        .filter(isCompound)
        .flatMap((each, index) => [...(index > 0 ? [{ text: '; ' }] : []), ...formulaOf(each)]),
      isInFormula: q.parent?.conditions.some((each) => isCompound(each) && operatorsAbove(each, q)) ?? false,
      // In a PATTERN query, a marked property is a set of values and no column of the join.
      output: q.output === 'none' && q.markAt !== null ? 'group' : q.output,
      isMarked: q.markAt !== null,
      valueTests: valueTestsOf(q).map((test) => printValueTest(test).replace(/^\. /, '')),
    };
  });
}
