import type { QueryNode } from '../query/query.ts';
import { Element } from '../streams/element.ts';

/** What steps and events may carry. A value never changes once it is yielded. */
export type Value = Element | QueryNode | number | bigint | boolean | string | null | readonly Value[];

/** Named values. All records of one listing line or event type have the same keys: use null, not an absent key. */
export type Values = Readonly<Record<string, Value>>;

export function isList(value: unknown): value is readonly Value[] {
  return Array.isArray(value);
}

export function isQueryNode(value: Value): value is QueryNode {
  return typeof value === 'object' && value !== null && !(value instanceof Element) && !isList(value);
}

/** The value without the structures that an algorithm has put on its query nodes. It is the same value if it has none. */
export function bare(value: Value): Value {
  if (isQueryNode(value)) return 'bare' in value ? (value.bare as QueryNode) : value;
  return isList(value) && value.some((each) => bare(each) !== each) ? value.map(bare) : value;
}

/** The real elements among the values, however deep in lists. */
export function elementsIn(values: readonly Value[]): Element[] {
  return values.flatMap((value) =>
    value instanceof Element && !value.isEnd ? [value] : isList(value) ? elementsIn(value) : [],
  );
}
