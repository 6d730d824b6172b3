import { lowerBound } from '../../../common/binary-search.ts';
import { appendAt } from '../../../common/multimap.ts';
import { derived, type XmlDocument } from '../../../document/document.ts';
import { NO_NODE, type NodeId } from '../../../document/node-table.ts';
import { printTest } from '../../../query/print.ts';
import type { NodeTest } from '../../../query/query.ts';
import type { NodeSet } from '../../../streams/element.ts';
import { namesPassing, nodesPassing } from '../../../streams/streams.ts';

/** A relational table. A value is kept as a reference into the document's text, by its node; NO_NODE is null. */
export interface Relation {
  readonly name: string;
  /** The label of each row, in document order. */
  readonly labels: NodeSet;
  /** In a relationship table, the label of the other object. */
  readonly partners?: NodeSet;
  readonly columns: ReadonlyMap<string, NodeSet>;
}

const SUMMARY = derived((doc) => {
  const { size, name, parent, names } = doc.table;
  const [hasText, hasElements] = [names.map(() => false), names.map(() => false)];
  let values = 0;
  for (let node = 1; node < size; node++) {
    const kind = doc.kind(node);
    if (kind === 'element') hasElements[name[parent[node]]] = true;
    else if (kind === 'attribute') values += 1;
    else if (doc.value(node).trim() !== '') [hasText[name[parent[node]]], values] = [true, values + 1];
    if ((node & 0xfffff) === 0) doc.onProgress?.(node / size);
  }
  const properties = new Set(
    names.filter((each, id) => each !== '#text' && (hasText[id] || !hasElements[id])),
  );
  return { properties, values, relations: new Map<string, Relation>() };
});

/** Algorithm 3.1: a name is a property if it is an attribute's, or its elements have text, or nothing, inside. */
export function parsed(doc: XmlDocument): {
  readonly properties: ReadonlySet<string>;
  readonly values: number;
} {
  return SUMMARY(doc);
}

function cached(doc: XmlDocument, name: string, make: () => Omit<Relation, 'name'>): Relation {
  const { relations } = SUMMARY(doc);
  const relation = relations.get(name) ?? { name, ...make() };
  relations.set(name, relation);
  return relation;
}

/** R_p: the label and the value of each p. */
export function propertyTable(doc: XmlDocument, test: NodeTest): Relation {
  const labels = nodesPassing(doc, test);
  return { name: printTest(test), labels, columns: new Map([['value', labels]]) };
}

/** R_o/p: a row for each value, with the label of its object. An object's rows are adjacent, and keep their order. */
export function ownedTable(doc: XmlDocument, object: NodeTest, path: readonly NodeTest[]): Relation {
  return cached(doc, [object, ...path].map(printTest).join('/'), () => {
    const steps = path.map((test) => namesPassing(doc, test));
    const [labels, values]: NodeId[][] = [[], []];
    function collect(owner: NodeId, node: NodeId, depth: number): void {
      if (depth === steps.length) labels[values.push(node) - 1] = owner;
      else
        for (const child of doc.children(node))
          if (steps[depth][doc.table.name[child]]) collect(owner, child, depth + 1);
    }
    for (const owner of nodesPassing(doc, object)) collect(owner, owner, 0);
    return { labels: Int32Array.from(labels), columns: new Map([['value', Int32Array.from(values)]]) };
  });
}

export const valuesOf = ({ columns }: Relation, column = 'value'): NodeSet =>
  columns.get(column) ?? new Int32Array();

/** The values in the rows of one label. */
export function lookUp(relation: Relation, label: NodeId): NodeSet {
  return valuesOf(relation).subarray(
    lowerBound(relation.labels, label),
    lowerBound(relation.labels, label + 1),
  );
}

/** Below one object in this many, a property would leave its column mostly null. */
const RARE = 4;

/** Where optimisation 2 keeps a property. */
export function homeOf(
  doc: XmlDocument,
  object: NodeTest,
  path: readonly NodeTest[],
): 'object' | 'multi' | 'rare' {
  const { labels } = ownedTable(doc, object, path);
  if (labels.some((label, row) => label === labels[row - 1])) return 'multi';
  return labels.length * RARE < nodesPassing(doc, object).length ? 'rare' : 'object';
}

/** R_o: a row for each object. It has only the single-valued properties that are asked for, as a vertical partition would. */
export function objectTable(
  doc: XmlDocument,
  object: NodeTest,
  paths: readonly (readonly NodeTest[])[],
): Relation {
  const labels = nodesPassing(doc, object);
  const names = paths.map((path) => path.map(printTest).join('/'));
  const columnOf = (path: readonly NodeTest[]): NodeSet => {
    const owned = ownedTable(doc, object, path);
    return labels.map((label) => lookUp(owned, label).at(0) ?? NO_NODE);
  };
  const table = cached(doc, `${printTest(object)}(${names.join()})`, () => ({
    labels,
    columns: new Map(paths.map((path, index) => [names[index], columnOf(path)])),
  }));
  return { ...table, name: printTest(object) };
}

/** A row for each lower object and each upper one around it, or only its parent. `spend` is told of every level climbed. */
export function relationshipTable(
  doc: XmlDocument,
  upper: NodeTest,
  lower: Relation,
  isAdjacent: boolean,
  spend: (cells: number) => void,
): Relation {
  const { parent, name } = doc.table;
  const isUpper = namesPassing(doc, upper);
  const rows: [NodeId, number][] = [];
  lower.labels.forEach((label, row) => {
    for (let above = parent[label]; above !== NO_NODE; above = isAdjacent ? NO_NODE : parent[above]) {
      spend(1);
      if (isUpper[name[above]]) rows.push([above, row]);
    }
  });
  rows.sort((a, b) => a[0] - b[0]);
  const pick = (column: NodeSet): NodeSet => Int32Array.from(rows, ([, row]) => column[row]);
  return {
    name: `${printTest(upper)}–${lower.name}`,
    labels: Int32Array.from(rows, ([label]) => label),
    partners: pick(lower.labels),
    columns: new Map([...lower.columns].map(([column, values]) => [column, pick(values)])),
  };
}

/** The baseline's index: a stream for each distinct value, whatever its property. An entry is the node around the value. */
export const valueStreams = derived((doc) => {
  const streams = new Map<string, NodeId[]>();
  const { properties } = parsed(doc);
  for (let node = 0; node < doc.table.size; node++) {
    if (!properties.has(doc.name(node))) continue;
    appendAt(streams, doc.value(node), node);
  }
  return streams;
});
