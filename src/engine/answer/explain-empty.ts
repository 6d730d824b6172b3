import { counted, listed, normalizeSpace, shortened } from '../common/words.ts';
import type { XmlDocument } from '../document/document.ts';
import { kindOfName } from '../document/node-table.ts';
import { printCondition, printTest, printValueTest } from '../query/print.ts';
import {
  leadsDown,
  slashes,
  valueTestsOf,
  type NodeTest,
  type QueryNode,
  type ValueTest,
} from '../query/query.ts';
import type { NodeSet } from '../streams/element.ts';
import { keep, nodesPassing } from '../streams/streams.ts';
import { compileValueTest } from '../streams/value-test.ts';
import type { Answer } from './answer.ts';
import { above } from './semi-joins.ts';
import { similarNames } from './similar-names.ts';

export function missingName(doc: XmlDocument, test: NodeTest): string {
  const { kind, name } = test;
  if (name === null) return `The document has no ${kind === 'text' ? 'text' : 'attributes'}.`;
  const written = printTest(test);
  const absent = `The document has no ${kind} named ${written}.`;
  const { names, reason } = similarNames(
    written,
    doc.table.names.filter((each) => kindOfName(each) !== 'text'),
  );
  return names.length > 0 ? `${absent} Did you mean ${listed(names, 'or')}?${reason}` : absent;
}

function failingValue(doc: XmlDocument, q: QueryNode, nodes: NodeSet, test: ValueTest): string {
  const fails = `No ${q.label} passes the test ${shortened(printValueTest(test), 80)}.`;
  const quoted = (node: number): string => JSON.stringify(shortened(doc.value(node), 60));
  const nearMiss = (loosen: (text: string) => string): number | undefined => {
    const passes = compileValueTest({ ...test, literal: loosen(String(test.literal)) });
    return nodes.find((node) => passes(loosen(doc.value(node))));
  };
  if (typeof test.literal === 'string') {
    const spaced = nearMiss(normalizeSpace);
    if (spaced !== undefined) {
      const loose = { ...test, literal: normalizeSpace(test.literal), normalized: true };
      return `${fails} The value ${quoted(spaced)} differs only in white space: try ${printValueTest(loose)}.`;
    }
    const cased = nearMiss((text) => normalizeSpace(text).toLowerCase());
    if (cased !== undefined) return `${fails} The value ${quoted(cased)} differs in case.`;
  }
  return `${fails} The document has ${counted(nodes.length, q.label, q.label)}; the first has the value ${quoted(nodes[0])}.`;
}

function emptyStream(doc: XmlDocument, q: QueryNode): string {
  let nodes = nodesPassing(doc, q.test);
  if (nodes.length === 0) return missingName(doc, q.test);
  if (!q.parent && q.axis === 'child') {
    if (nodes[0] !== 0)
      return `The root element is ${doc.name(0)}, not ${q.label}. Start with // to look at any depth.`;
    nodes = nodes.subarray(0, 1);
  }
  for (const test of valueTestsOf(q)) {
    const passes = compileValueTest(test);
    const passing = keep(nodes, (node) => passes(doc.value(node)));
    if (passing.length === 0) return failingValue(doc, q, nodes, test);
    nodes = passing;
  }
  throw new Error(`The stream of ${q.label} is not empty.`);
}

/** Why a query has no match: a name or value that is not there, or else the first edge that leaves nothing. */
export function explainEmpty({ problem, satisfying }: Answer, root: QueryNode): string {
  const { doc, streams } = problem;
  const mandatory = (q: QueryNode): QueryNode[] => q.children.filter((child) => child.role === 'required');
  const needed = (q: QueryNode): QueryNode[] => [q, ...mandatory(q).flatMap(needed)];
  const starved = needed(root).find((q) => streams[q.id].length === 0);
  if (starved) return emptyStream(doc, starved);

  const lowestEmpty = (q: QueryNode): QueryNode => {
    const child = mandatory(q).find((each) => satisfying[each.id].length === 0);
    return child ? lowestEmpty(child) : q;
  };
  const q = lowestEmpty(root);
  let nodes = streams[q.id];
  const held: string[] = [];
  for (const child of mandatory(q)) {
    const left = above(doc.table, nodes, child.axis, satisfying[child.id].nodes);
    if (left.length === 0) {
      const edge = `${q.label}${slashes(child.axis)}${child.label}`;
      const subject = held.length > 0 ? `${q.label} with ${listed(held)}` : q.label;
      const relative =
        child.test.kind === 'attribute' && child.axis === 'child'
          ? 'an attribute'
          : leadsDown(child.axis)
            ? `a ${child.axis}`
            : `on its ${child.axis} axis any`;
      const fitting =
        child.children.length + child.conditions.length > 0 ? ' that fits the rest of its branch' : '';
      const isDeeper =
        child.axis === 'child' &&
        above(doc.table, nodes, 'descendant', satisfying[child.id].nodes).length > 0;
      return `The edge ${edge} leaves nothing: no ${subject} has ${relative} ${child.label}${fitting}.${isDeeper ? ' There is one deeper down: try // there.' : ''}`;
    }
    nodes = left;
    held.push(child.label);
  }
  const formulas = q.conditions
    .filter((condition) => 'operands' in condition)
    .map((each) => `[${printCondition(each)}]`);
  return `No ${held.length > 0 ? `${q.label} with ${listed(held)}` : q.label} passes ${formulas.join('')}.`;
}
