import fc from 'fast-check';

// Random documents and queries as plain trees, which the naive matcher reads without any of the engine's code.

export const SEED = 20061;

/** Checks a property on `runs` seeded cases. */
export function check(runs, ...arbitrariesThenPredicate) {
  fc.assert(fc.property(...arbitrariesThenPredicate), { seed: SEED, numRuns: runs });
}

const sometimes = (arbitrary, otherwise, oneIn) =>
  fc.oneof({ arbitrary: fc.constant(otherwise), weight: oneIn - 1 }, { arbitrary, weight: 1 });

const SIBLING = '/following-sibling::';

const OTHER_AXES = [
  'self',
  'parent',
  'ancestor',
  'ancestor-or-self',
  'descendant-or-self',
  'preceding-sibling',
  'preceding',
  'following',
].map((axis) => `/${axis}::`);
const leadsDown = ({ axis }) => !axis.endsWith('::');

const VALUES = ['1', '2', 'x', ' x', '\n'];

/** Each element says how far it climbs from the one before, which gives deep, recursive trees that shrink well. */
export function documents({ tags = 'abc', most = 18, values = false } = {}) {
  const value = values ? sometimes(fc.constantFrom(...VALUES), null, 3) : fc.constant(null);
  const element = fc.record({
    tag: fc.constantFrom(...tags),
    climb: fc.constantFrom(0, 0, 0, 1, 1, 2, 3),
    id: value,
    before: value,
    inside: value,
  });
  return fc.array(element, { minLength: 1, maxLength: most, size: 'max' }).map((elements) => {
    const path = [];
    for (const { tag, climb, id, before, inside } of elements) {
      const node = {
        tag,
        attributes: id === null ? {} : { id: id.trim() },
        children: inside === null ? [] : [inside],
      };
      path.length = Math.max(Math.min(1, path.length), path.length - climb);
      const siblings = path.at(-1)?.children ?? [];
      if (before !== null && typeof siblings.at(-1) !== 'string') siblings.push(before);
      siblings.push(node);
      path.push(node);
    }
    return path[0];
  });
}

export function xmlOf(node) {
  if (typeof node === 'string') return node;
  const attributes = Object.entries(node.attributes).map(([name, value]) => ` ${name}="${value}"`);
  return `<${node.tag}${attributes.join('')}>${node.children.map(xmlOf).join('')}</${node.tag}>`;
}

/**
 * Patterns `{ axis, test, marked, value, predicates, next }`. A predicate is `{ op, path }` with op 'path', 'optional'
 * or 'group', or `{ op, operands }` with op 'not', 'and', 'or', 'xor' or 'ordered'.
 */
export function patterns({
  features = ['twig'],
  tags = 'abc',
  most = 5,
  axes = ['/', '//'],
  wild = true,
  values = false,
  marks = false,
  rootOnly = false,
} = {}) {
  const ops = [
    ...(features.includes('twig') ? ['path', 'path', 'path'] : []),
    ...['optional', 'group'].filter((op) => features.includes(op)),
    ...(features.includes('ordered') ? ['ordered', 'ordered', 'ordered', 'ordered'] : []),
    ...(features.includes('not') ? ['not', 'negate'] : []),
    ...(features.includes('or') ? ['or', 'xor', 'and'] : []),
  ];
  const step = fc.record({
    axis: fc.constantFrom(
      ...axes,
      ...(features.includes('sibling') ? [SIBLING] : []),
      ...(features.includes('axes') ? [...axes, ...OTHER_AXES] : []),
    ),
    test: fc.constantFrom(...tags, ...tags, ...(wild ? ['*'] : [])),
    leafTest: values ? sometimes(fc.constantFrom('@id', '@*', 'text()'), null, 4) : fc.constant(null),
    value: values
      ? sometimes(fc.tuple(fc.constantFrom('=', '!='), fc.constantFrom('1', 'x', '')), null, 6)
      : fc.constant(null),
    marked: fc.boolean(),
    parent: fc.nat(3),
    op: fc.constantFrom('next', 'next', ...ops),
  });
  const steps = fc.array(step, { minLength: 1, maxLength: most, size: 'max' });
  return fc
    .tuple(steps, sometimes(fc.constant('/'), '//', 6), marks ? fc.boolean() : fc.constant(false))
    .map(([list, rootAxis, useMarks]) => {
      const nodes = [];
      for (const { axis, test, leafTest, value, marked, parent, op } of list) {
        const node = {
          axis: nodes.length ? axis : rootAxis,
          test,
          leafTest,
          value,
          marked: useMarks && marked,
          predicates: [],
          next: null,
        };
        const above = nodes.at(-1 - (ops.length ? parent % nodes.length : 0));
        nodes.push(node);
        if (above) attach(above, node, op);
      }
      for (const node of nodes)
        if (
          node.leafTest &&
          (leadsDown(node) || node.leafTest === 'text()') &&
          (features.includes('axes') || (!node.next && !node.predicates.length))
        )
          node.test = node.leafTest;
      for (const [node, kind] of columnKinds(nodes[0]))
        if (!kind || rootOnly) node.marked = rootOnly && node === nodes[0];
      return nodes[0];
    });
}

function attach(above, path, op) {
  const branch = { op: 'path', path };
  const previous = above.predicates.at(-1);
  const isOperand = previous && !['optional', 'group', 'ordered'].includes(previous.op);
  if (op === 'next' && !above.next) above.next = path;
  else if (op === 'optional' || op === 'group') above.predicates.push({ op, path });
  else if (op === 'not') above.predicates.push({ op, operands: [branch] });
  else if (op === 'ordered' && leadsDown(path) && previous?.op === 'ordered') previous.operands.push(branch);
  else if (op === 'ordered' && leadsDown(path) && previous?.op === 'path' && leadsDown(previous.path))
    above.predicates.splice(-1, 1, { op, operands: [previous, branch] });
  else if (op === 'negate' && isOperand)
    above.predicates.splice(-1, 1, { op: 'not', operands: [{ op: 'and', operands: [previous, branch] }] });
  else if (['or', 'xor', 'and'].includes(op) && isOperand) {
    above.predicates.splice(-1, 1, { op, operands: [previous, branch] });
  } else above.predicates.push(branch);
}

/** Operators whose branches have columns. */
const OPEN = ['and', 'ordered'];

/** The branches of a step that are not under not, or or xor, in text order. */
export function branchesOf(node) {
  const open = (each) => (OPEN.includes(each.op) ? each.operands.flatMap(open) : each.path ? [each] : []);
  return [...node.predicates.flatMap(open), ...(node.next ? [{ op: 'path', path: node.next }] : [])];
}

export const lastOf = (path) => (path.next ? lastOf(path.next) : path);

/** Every step in text order, with the column it could have: 'each', 'group' or null. */
export function columnKinds(node, hidden = false, groupEnd = null) {
  const own = hidden ? null : groupEnd ? (groupEnd === node ? 'group' : null) : 'each';
  const inside = (each, under) =>
    each.operands
      ? each.operands.flatMap((operand) => inside(operand, under || !OPEN.includes(each.op)))
      : columnKinds(each.path, under, groupEnd ?? (each.op === 'group' ? lastOf(each.path) : null));
  return [
    [node, own],
    ...node.predicates.flatMap((each) => inside(each, hidden)),
    ...(node.next ? columnKinds(node.next, hidden, groupEnd) : []),
  ];
}

export function textOf(node, lead = node.axis) {
  const predicate = ({ op, path, operands }) => {
    if (operands)
      return op === 'and' || op === 'or'
        ? `(${operands.map(predicate).join(` ${op} `)})`
        : `${op}(${operands.map(predicate).join(', ')})`;
    const text = textOf(path, path.axis === '//' ? './/' : path.axis.slice(1));
    return op === 'path' ? text : `${op}(${text})`;
  };
  const value = node.value ? `[. ${node.value[0]} "${node.value[1]}"]` : '';
  const predicates = node.predicates.map((each) => `[${predicate(each)}]`).join('');
  return `${lead}${node.test}${node.marked ? '$' : ''}${value}${predicates}${node.next ? textOf(node.next) : ''}`;
}

/** A document, a query and what to return, printed as XML and query text when a property fails. */
export function cases(documentOptions = {}, patternOptions = {}) {
  const twigs = patternOptions.features?.includes('multi')
    ? fc.array(patterns({ ...patternOptions, most: 4 }), { minLength: 1, maxLength: 3 })
    : patterns(patternOptions).map((pattern) => [pattern]);
  return fc
    .tuple(documents(documentOptions), twigs, fc.constantFrom('all', 'all', 'last'))
    .map(([tree, parts, returns]) => {
      const [xml, text] = [xmlOf(tree), parts.map((part) => textOf(part)).join(' ; ')];
      return {
        tree,
        pattern: parts[0],
        parts,
        returns,
        xml,
        text,
        [fc.toStringMethod]: () => `${text} (${returns}) on ${xml}`,
      };
    });
}

/** Few tags give many nested matches; more tags, values and marks give variety. */
export function mixedCases(features, rootOnly = false) {
  return fc.oneof(
    cases({ tags: 'ab', most: 12 }, { features, rootOnly, tags: 'ab', marks: true }),
    cases({}, { features, rootOnly, marks: true, most: 6 }),
    cases(
      { tags: 'ab', most: 12, values: true },
      { features, rootOnly, tags: 'ab', values: true, marks: true, most: 4 },
    ),
  );
}

/** Cases that an algorithm accepts, each with one of `variants` as its options. */
export function casesFor({ accepts, findsRootOnly }, variants = [{}]) {
  return fc
    .tuple(mixedCases(accepts, findsRootOnly), fc.constantFrom(...variants))
    .map(([input, options]) => ({
      ...input,
      options,
      [fc.toStringMethod]: () => `${fc.stringify(input)} with ${JSON.stringify(options)}`,
    }));
}
