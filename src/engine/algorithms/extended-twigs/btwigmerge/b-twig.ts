import { printValueTest } from '../../../query/print.ts';
import { formulasOf, type Condition, type QueryNode, type ValueTest } from '../../../query/query.ts';
import { linkOf, type DiagramNode } from '../../../structures/diagram.ts';

/** A twig with its connectives as nodes. The children of a query node are ANDed. A negated node is a NOT fused with it. */
export type BNode = { readonly negated: boolean; readonly children: readonly BNode[] } & (
  | { readonly kind: 'query'; readonly q: QueryNode }
  | { readonly kind: 'value'; readonly test: ValueTest }
  | { readonly kind: 'AND' | 'OR' | 'XOR' | 'NOT' }
);

export type Rule = 'fuse' | 'cancel' | 'AND' | 'OR' | 'XOR';

export function bTwigOf(q: QueryNode): BNode {
  const required = q.children.filter(({ role }) => role === 'required');
  return {
    kind: 'query',
    q,
    negated: false,
    children: [...formulasOf(q).map(ofCondition), ...required.map(bTwigOf)],
  };
}

function ofCondition(condition: Condition): BNode {
  if (condition.type === 'branch') return bTwigOf(condition.node);
  if (condition.type === 'value')
    return { kind: 'value', test: condition.test, negated: false, children: [] };
  const kind = ({ and: 'AND', ordered: 'AND', or: 'OR', xor: 'XOR', not: 'NOT' } as const)[condition.type];
  return { kind, negated: false, children: condition.operands.map(ofCondition) };
}

const not = (node: BNode): BNode => ({ kind: 'NOT', negated: false, children: [node] });

/** Moves the first NOT one level down, but never through a query node. Null when none is left. */
export function rewrite(node: BNode): { node: BNode; rule: Rule; below?: QueryNode } | null {
  if (node.kind === 'NOT') {
    const [inner] = node.children;
    switch (inner.kind) {
      case 'NOT':
        return { node: inner.children[0], rule: 'cancel' };
      case 'AND':
      case 'OR':
        return {
          node: { ...inner, kind: inner.kind === 'AND' ? 'OR' : 'AND', children: inner.children.map(not) },
          rule: inner.kind,
        };
      case 'XOR':
        return { node: { ...inner, children: inner.children.with(0, not(inner.children[0])) }, rule: 'XOR' };
      default:
        return {
          node: { ...inner, negated: true },
          rule: 'fuse',
          below: inner.kind === 'query' ? inner.q : undefined,
        };
    }
  }
  for (const [index, child] of node.children.entries()) {
    const done = rewrite(child);
    if (done) return { ...done, node: { ...node, children: node.children.with(index, done.node) } };
  }
  return null;
}

/** `nodes` is the B-twig in pre-order. */
export function drawingOf(nodes: readonly BNode[]): DiagramNode[] {
  return nodes.map((node) => {
    const parent = nodes.findIndex(({ children }) => children.includes(node));
    const sign = node.negated ? '¬' : '';
    if (node.kind === 'query') return [parent, sign + node.q.label, node.q.id, linkOf(node.q)];
    return [parent, node.kind === 'value' ? sign + printValueTest(node.test) : node.kind, null, 'plain'];
  });
}
