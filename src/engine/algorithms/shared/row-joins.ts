import type { QueryNode } from '../../query/query.ts';
import type { Element } from '../../streams/element.ts';
import type { Table } from '../../structures/table.ts';

/** The element that stands for `q` in a partial match. */
export function elementFor(q: QueryNode, row: readonly Element[]): Element {
  const element = row.find(({ stream }) => stream === q.id);
  if (!element) throw new Error(`The row has no ${q.label}.`);
  return element;
}

export function* rowsOf(table: Table): Generator<Element[], void> {
  for (let index = 0; index < table.log.length; index++) yield table.tuple(index);
}

/** The columns of both, in the order of the query. */
export function columnsOfBoth(left: readonly QueryNode[], right: readonly QueryNode[]): QueryNode[] {
  return [...left, ...right.filter(({ id }) => !left.some((q) => q.id === id))].sort((a, b) => a.id - b.id);
}

type Key = (row: readonly Element[]) => number;

/** A hash join: each row of `right`, with the rows of `left` that agree with it on the shared columns and the extra keys. */
export function* partnersOf(
  left: Table,
  right: Table,
  leftKey?: Key,
  rightKey?: Key,
): Generator<[row: Element[], partners: readonly Element[][]], void> {
  const shared = left.columns.filter(({ id }) => right.columns.some((q) => q.id === id));
  const keyOf = (row: readonly Element[], extra?: Key): string =>
    `${shared.map((q) => elementFor(q, row).node).join()} ${extra?.(row) ?? ''}`;
  const buckets = new Map<string, number[]>();
  for (let index = 0; index < left.log.length; index++) {
    const key = keyOf(left.tuple(index), leftKey);
    if (!buckets.get(key)?.push(index)) buckets.set(key, [index]);
  }
  for (const row of rowsOf(right))
    yield [row, buckets.get(keyOf(row, rightKey))?.map((index) => left.tuple(index)) ?? []];
}

export function appendJoined(
  table: Table,
  left: readonly Element[],
  right: readonly Element[],
  wasted = false,
): void {
  const both = [...left, ...right];
  table.append(
    table.columns.map((q) => elementFor(q, both)),
    wasted,
  );
}
