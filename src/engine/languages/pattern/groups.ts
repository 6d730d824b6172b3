import type { XmlDocument } from '../../document/document.ts';
import { NO_NODE, type NodeId } from '../../document/node-table.ts';
import type { QueryNode } from '../../query/query.ts';
import { Element } from '../../streams/element.ts';
import type { Atom, Entry } from '../../streams/rows.ts';
import { COMPARE, toNumber } from '../../streams/value-test.ts';
import { allBlocks, type Block, type Having, type Key } from './syntax.ts';

// What a grouping query means, whichever way it is computed.

/** By query node id. An optional property that is missing has NO_NODE. */
export type Match = readonly NodeId[];

/** A leaf stands for its value, and an inner node for the object itself. A number is the start of a window. */
export type KeyValue = Element | string | number | null;

export type Figure = Atom | readonly Atom[] | null;

export interface Group {
  readonly block: Block;
  readonly keys: readonly KeyValue[];
  readonly figures: readonly Figure[];
  readonly groups: Group[];
}

export function valueIn(doc: XmlDocument, match: Match, q: QueryNode): Element | string | null {
  const node = match[q.id];
  return node === NO_NODE ? null : q.children.length > 0 ? Element.of(doc, q.id, node) : doc.value(node);
}

/** The keys of the groups of `block` that the match is in: one, or with windows any number. */
export function keysOf(doc: XmlDocument, match: Match, { keys }: Block): KeyValue[][] {
  const valuesOf = ({ q, window }: Key): KeyValue[] => {
    if (!window) return [valueIn(doc, match, q)];
    const { size, step, from } = window;
    const value = match[q.id] === NO_NODE ? NaN : toNumber(doc.value(match[q.id]));
    const [first, last] = [
      Math.max(0, Math.floor((value - from - size) / step) + 1),
      Math.floor((value - from) / step),
    ];
    return Array.from(
      { length: Math.min(last - first + 1, size) },
      (_, index) => from + (first + index) * step,
    );
  };
  return keys.reduce<KeyValue[][]>(
    (before, key) => before.flatMap((prefix) => valuesOf(key).map((value) => [...prefix, value])),
    [[]],
  );
}

/** Missing values first, then numbers by size, then other texts alphabetically. */
export function compareValues(a: KeyValue, b: KeyValue): number {
  if (a === b) return 0;
  if (a === null || b === null) return Number(b === null) - Number(a === null);
  if (a instanceof Element || b instanceof Element) return (a as Element).node - (b as Element).node;
  const [x, y] = [toNumber(a), toNumber(b)];
  return Number(Number.isNaN(x)) - Number(Number.isNaN(y)) || x - y || (a < b ? -1 : 1);
}

export function compareKeys({ keys }: Block, a: readonly KeyValue[], b: readonly KeyValue[]): number {
  return keys.reduce(
    (order, { isDescending }, index) => order || compareValues(a[index], b[index]) * (isDescending ? -1 : 1),
    0,
  );
}

/** Equal keys give equal texts. */
export const fingerprint = (keys: readonly KeyValue[]): string =>
  JSON.stringify(keys.map((key) => (key instanceof Element ? key.node : key)));

/** The last digits of a sum depend on the order of its terms. */
export const rounded = (number: number): number =>
  Number.isInteger(number) ? number : Number(number.toPrecision(12));

export const satisfies = ({ operator, bound }: Having, figure: Figure): boolean =>
  typeof figure === 'number' && COMPARE[operator](figure, bound);

export function keyEntry({ window }: Key, value: KeyValue): Element | Atom | null {
  return window && typeof value === 'number' ? `${value}–${value + window.size - 1}` : value;
}

export function groupingColumns(blocks: readonly Block[]): string[] {
  return allBlocks(blocks).flatMap(({ keys, aggregates }) => {
    const labels = keys.map(({ q }) => q.label);
    return [...labels, ...aggregates.map(({ text }) => `${text} by ${labels.join(', ')}`)];
  });
}

/** The result tree as rows, in pre-order. A row has the keys of its group and of those around it, and its own aggregates. */
export function rowsOfGroups(
  blocks: readonly Block[],
  groups: readonly Group[],
  around: readonly Group[] = [],
): Entry[][] {
  return groups.flatMap((group) => {
    const path = [...around, group];
    const row = allBlocks(blocks).flatMap((block) => {
      const own = path.find((each) => each.block === block);
      return [
        ...block.keys.map((key, index) => (own ? keyEntry(key, own.keys[index]) : null)),
        ...block.aggregates.map((_, index) => (own === group ? own.figures[index] : null)),
      ];
    });
    return [row, ...rowsOfGroups(blocks, group.groups, path)];
  });
}
