import { isOptional, type Condition, type QueryNode } from '../query/query.ts';
import { keep, type NodeSet, type Problem } from '../streams/streams.ts';
import { compileValueTest } from '../streams/value-test.ts';
import { Order } from './order.ts';
import { above } from './semi-joins.ts';

/** The nodes of `all` for which `wanted` accepts the number of `parts` that hold them. */
function byVotes(all: NodeSet, parts: readonly NodeSet[], wanted: (votes: number) => boolean): NodeSet {
  const next = parts.map(() => 0);
  return keep(all, (node) => {
    let votes = 0;
    for (let part = 0; part < parts.length; part++) {
      if (next[part] < parts[part].length && parts[part][next[part]] === node) {
        votes += 1;
        next[part] += 1;
      }
    }
    return wanted(votes);
  });
}

const VOTES = {
  not: (votes: number): boolean => votes === 0,
  or: (votes: number): boolean => votes > 0,
  xor: (votes: number): boolean => votes % 2 === 1,
};

/** Bottom-up: for each query node, the nodes of its stream at which the twig below it matches. */
export function satisfyingSets({ doc, query, streams }: Problem): NodeSet[] {
  const sets = [...streams];
  const having = (nodes: NodeSet, branch: QueryNode): NodeSet =>
    isOptional(branch) ? nodes : above(doc.table, nodes, branch.axis, sets[branch.id]);

  function where(nodes: NodeSet, condition: Condition): NodeSet {
    switch (condition.type) {
      case 'branch':
        return having(nodes, condition.node);
      case 'value': {
        const passes = compileValueTest(condition.test);
        return keep(nodes, (node) => passes(doc.value(node)));
      }
      case 'and':
        return condition.operands.reduce(where, nodes);
      case 'ordered': {
        const order = new Order(
          doc.table,
          condition.operands.map(({ node }) => node),
          sets,
        );
        return keep(nodes, (node) => order.earliestEnd(node, node, 0, order.branches.length) < Infinity);
      }
      default: {
        const parts = condition.operands.map((operand) => where(nodes, operand));
        return byVotes(nodes, parts, VOTES[condition.type]);
      }
    }
  }

  for (const q of query.nodes.toReversed()) {
    const unfiltered = q.conditions.filter((condition) => condition.type !== 'value');
    sets[q.id] = unfiltered.reduce(where, q.next ? having(sets[q.id], q.next) : sets[q.id]);
  }
  return sets;
}
