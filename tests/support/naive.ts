import { branchesOf, columnKinds, lastOf } from './generate.ts';

// The definition of a match, by brute force, over the plain trees of generate.ts.

/** The tree as nodes `{ test, value, cell, order, children }`, under a document node. */
function index(tree) {
  let order = 0;
  let elements = 0;
  const element = ({ tag, attributes, children }) => {
    const cell = ++elements;
    const node = { name: tag, cell, order: order++, children: [], value: '' };
    const leaf = (name, value, step) => ({
      name,
      value,
      cell: `${cell}/${step}`,
      order: order++,
      children: [],
    });
    for (const [name, value] of Object.entries(attributes))
      node.children.push(leaf(`@${name}`, value, `@${name}`));
    let texts = 0;
    for (const child of children) {
      const made = typeof child === 'string' ? leaf('text()', child, `text()[${++texts}]`) : element(child);
      node.children.push(made);

      node.value += made.value;
    }
    for (const child of node.children) child.parent = node;
    return node;
  };
  return { children: [element(tree)] };
}

const descendants = (node) => node.children.flatMap((child) => [child, ...descendants(child)]);

function passes({ test, value }, node) {
  const wildcard = node.name.startsWith('@') ? '@*' : node.name === 'text()' ? null : '*';
  return (
    (test === node.name || test === wildcard) && (!value || (node.value === value[1]) === (value[0] === '='))
  );
}

const endsBefore = (a, b) => a.order < b.order && !descendants(a).includes(b);

function reached({ axis }, context) {
  if (axis === '/') return context.children;
  if (axis === '//') return descendants(context);
  const line = (node) => (node ? [...line(node.parent), node] : []);
  const [root] = line(context);
  const siblings = context.name.startsWith('@') ? [] : (context.parent?.children ?? []);
  return {
    self: () => [context],
    parent: () => line(context.parent).slice(-1),
    ancestor: () => line(context.parent),
    'ancestor-or-self': () => line(context),
    'descendant-or-self': () => [context, ...descendants(context)],
    'following-sibling': () => siblings.filter(({ order }) => order > context.order),
    'preceding-sibling': () => siblings.filter(({ order }) => order < context.order),
    following: () => descendants(root).filter((node) => endsBefore(context, node)),
    preceding: () => descendants(root).filter((node) => endsBefore(node, context)),
  }[axis.slice(1, -2)]();
}

/** Whether the branches can match below `context`, each after the one before it. */
function inOrder([first, ...rest], context, before) {
  return (
    !first ||
    matching(first.path, context).some(
      (node) => (!before || endsBefore(before, node)) && inOrder(rest, context, node),
    )
  );
}

function keepsOrder(step, pairs) {
  const bound = new Map(pairs);
  return step.predicates
    .filter(({ op }) => op === 'ordered')
    .map(({ operands }) => operands.map(({ path }) => bound.get(path)))
    .every((nodes) =>
      nodes.slice(1).every((node, index) => !node || !nodes[index] || endsBefore(nodes[index], node)),
    );
}

function holds({ op, path, operands }, node) {
  if (op === 'ordered') return inOrder(operands, node);
  if (path) return op !== 'path' || matching(path, node).length > 0;
  const truths = operands.filter((operand) => holds(operand, node)).length;
  return { not: truths === 0, or: truths > 0, xor: truths % 2 === 1, and: truths === operands.length }[op];
}

/** The nodes, reached from `context`, at which the step and all below it match. */
function matching(step, context) {
  return reached(step, context).filter(
    (node) =>
      passes(step, node) &&
      step.predicates.every((predicate) => holds(predicate, node)) &&
      (!step.next || matching(step.next, node).length > 0),
  );
}

function ends(path, context) {
  const found = matching(path, context).flatMap((node) => (path.next ? ends(path.next, node) : [node]));
  return [...new Set(found)].sort((a, b) => a.order - b.order);
}

/** Every match, as a list of [step, node or group] pairs. */
function matchesOf(step, context) {
  return matching(step, context).flatMap((node) =>
    branchesOf(step)
      .reduce(
        (partials, { op, path }) => {
          let choices = op === 'group' ? [[[lastOf(path), ends(path, node)]]] : matchesOf(path, node);
          if (op === 'optional' && choices.length === 0) choices = [[]];
          return partials.flatMap((partial) => choices.map((choice) => [...partial, ...choice]));
        },
        [[[step, node]]],
      )
      .filter((pairs) => keepsOrder(step, pairs)),
  );
}

function compare(a, b) {
  if (a === null || b === null) return (b === null) - (a === null);
  if (!Array.isArray(a)) return a.order - b.order;
  for (let i = 0; i < Math.min(a.length, b.length); i++) if (compare(a[i], b[i])) return compare(a[i], b[i]);
  return a.length - b.length;
}

const cellOf = (slot) => (Array.isArray(slot) ? slot.map(cellOf) : (slot?.cell ?? null));

function rowsOver(columns, tree, pattern) {
  const rows = matchesOf(pattern, index(tree)).map((pairs) =>
    columns.map((step) => new Map(pairs).get(step) ?? null),
  );
  return [...new Map(rows.sort(compare).map((row) => [JSON.stringify(cellOf(row)), cellOf(row)])).values()];
}

export function naiveRows({ tree, pattern, returns }) {
  const eligible = columnKinds(pattern).flatMap(([step, kind]) => (kind ? [step] : []));
  const marked = eligible.filter((step) => step.marked);
  return rowsOver(marked.length ? marked : returns === 'all' ? eligible : [lastOf(pattern)], tree, pattern);
}

/** The rows of each query. */
export const naiveResults = (input) => input.parts.map((pattern) => naiveRows({ ...input, pattern }));

/** For a plain twig: the number of distinct root-to-leaf paths that are part of some match. */
export function naiveUsefulPaths({ tree, pattern }) {
  const paths = (step) =>
    (branchesOf(step).length ? branchesOf(step).flatMap(({ path }) => paths(path)) : [[]]).map((rest) => [
      step,
      ...rest,
    ]);
  return paths(pattern).reduce((sum, path) => sum + rowsOver(path, tree, pattern).length, 0);
}
