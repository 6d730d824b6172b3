import { Answer } from '../../answer/answer.ts';
import { includesSorted } from '../../common/binary-search.ts';
import { appendAt } from '../../common/multimap.ts';
import type { XmlDocument } from '../../document/document.ts';
import { NO_NODE, type NodeId } from '../../document/node-table.ts';
import type { QueryNode } from '../../query/query.ts';
import { Element } from '../../streams/element.ts';
import { compareRows, type Entry } from '../../streams/rows.ts';
import { keep, namesPassing, type Problem } from '../../streams/streams.ts';
import { toNumber } from '../../streams/value-test.ts';
import { Budget } from '../budget.ts';
import {
  compareKeys,
  compareValues,
  fingerprint,
  keysOf,
  rounded,
  rowsOfGroups,
  satisfies,
  valueIn,
  type Figure,
  type Group,
  type KeyValue,
  type Match,
} from './groups.ts';
import {
  idsIn,
  inTextOrder,
  ownerOf,
  rowNodesOf,
  type Aggregate,
  type Block,
  type PatternQuery,
} from './syntax.ts';

// The direct evaluator of a PATTERN query: the twigs by semi-joins, properties from the document, groups by recursion.

function figureOf(
  doc: XmlDocument,
  { name, q, isDistinct, n }: Aggregate,
  matches: readonly Match[],
): Figure {
  const present = matches.filter((match) => match[q.id] !== NO_NODE);
  const counted = isDistinct
    ? [...new Map(present.map((match) => [fingerprint([valueIn(doc, match, q)]), match])).values()]
    : present;
  if (name === 'count') return counted.length;
  const texts = counted.map((match) => doc.value(match[q.id])).sort(compareValues);
  if (name === 'mode') {
    const times = (text: string): number => texts.lastIndexOf(text) - texts.indexOf(text);
    return (
      [...new Set(texts)]
        .map((text) => [text, times(text)] as const)
        .sort((a, b) => b[1] - a[1])
        .at(0)?.[0] ?? null
    );
  }
  const numbers = texts.map(toNumber).filter((number) => !Number.isNaN(number));
  const sum = numbers.reduce((total, number) => total + number, 0);
  if (name === 'sum') return rounded(sum);
  if (name === 'minN' || name === 'maxN')
    return (name === 'minN' ? numbers : numbers.toReversed()).slice(0, n);
  const { length } = numbers;
  const middle = (numbers[Math.floor((length - 1) / 2)] + numbers[Math.floor(length / 2)]) / 2;
  return length === 0
    ? null
    : { avg: rounded(sum / length), min: numbers[0], max: numbers[length - 1], median: rounded(middle) }[
        name
      ];
}

function groupsOf(doc: XmlDocument, budget: Budget, block: Block, matches: readonly Match[]): Group[] {
  const parts = new Map<string, { keys: KeyValue[]; members: Match[] }>();
  for (const match of matches)
    for (const keys of keysOf(doc, match, block)) {
      const part = parts.get(fingerprint(keys)) ?? { keys, members: [] };
      budget.add(part.members, match);
      parts.set(fingerprint(keys), part);
    }
  return [...parts.values()]
    .filter(({ members }) =>
      block.having.every((having) => satisfies(having, figureOf(doc, having.aggregate, members))),
    )
    .sort((a, b) => compareKeys(block, a.keys, b.keys))
    .map(({ keys, members }) => ({
      block,
      keys,
      figures: block.aggregates.map((aggregate) => figureOf(doc, aggregate, members)),
      groups: block.blocks.flatMap((inner) => groupsOf(doc, budget, inner, members)),
    }));
}

export function evaluatePattern(problem: Problem, query: PatternQuery): Entry[][] {
  const { doc } = problem;
  const { nodes, parts } = problem.query;
  const budget = new Budget();
  const { satisfying } = new Answer(problem);
  const named = nodes.map((q) => namesPassing(doc, q.test));
  const allOf = (q: QueryNode, owner: NodeId): NodeId[] =>
    [...doc.children(owner)].filter((child) => named[q.id][doc.table.name[child]]);
  const passingOf = (q: QueryNode, owner: NodeId): NodeId[] =>
    allOf(q, owner).filter((child) => includesSorted(satisfying[q.id].nodes, child));

  const streams = nodes.map(({ id, children }) =>
    children
      .filter((q) => query.optional.has(q.id) && !query.outputs.includes(q))
      .reduce(
        (stream, q) =>
          keep(stream, (owner) => allOf(q, owner).length === 0 || passingOf(q, owner).length > 0),
        problem.streams[id],
      ),
  );
  const answer = new Answer({ ...problem, streams });
  const [left, right] = parts.map((part) => {
    const matches: NodeId[][] = [];
    for (const row of answer.rows(part))
      budget.add(
        matches,
        nodes.map((q) => (row[part.columns.indexOf(q)] ?? NO_NODE) as NodeId),
      );
    return matches;
  });

  let matches = left;
  if (query.join) {
    const [own, other] = query.join;
    const byId = new Map<string, NodeId[][]>();
    for (const match of right)
      for (const id of idsIn(other, doc.value(match[other.q.id]))) appendAt(byId, id, match);
    matches = [];
    for (const match of left)
      for (const partner of idsIn(own, doc.value(match[own.q.id])).flatMap((id) => byId.get(id) ?? []))
        budget.add(
          matches,
          match.map((node, id) => Math.max(node, partner[id])),
        );
  }
  const rowNodes = rowNodesOf(query);
  const keyOf = (match: Match): NodeId[] => rowNodes.map(({ id }) => match[id]);
  matches = [...new Map(matches.map((match) => [keyOf(match).join(), match])).values()].sort((a, b) =>
    compareRows(keyOf(a), keyOf(b)),
  );

  if (query.blocks.length === 0) {
    const entryOf = (q: QueryNode, match: Match): Entry => {
      const owner = ownerOf(query, q);
      if (!owner) return Element.of(doc, q.id, match[q.id]);
      const passing = passingOf(q, match[owner.id]);
      const shown = query.wantsAll.has(q.id) && passing.length > 0 ? allOf(q, match[owner.id]) : passing;
      return [...new Set(shown.map((node) => doc.value(node)))];
    };
    const columns = inTextOrder([...rowNodes, ...query.outputs]);
    return matches.map((match) => columns.map((q) => entryOf(q, match)));
  }
  for (const q of query.outputs) {
    const [owner, before] = [ownerOf(query, q), matches];
    if (!owner) continue;
    matches = [];
    for (const match of before) {
      const passing = passingOf(q, match[owner.id]);
      for (const node of passing.length > 0 ? passing : [NO_NODE])
        budget.add(matches, match.with(q.id, node));
    }
  }
  return rowsOfGroups(
    query.blocks,
    query.blocks.flatMap((block) => groupsOf(doc, budget, block, matches)),
  );
}
