import fc from 'fast-check';
import fontoxpath from 'fontoxpath';
import * as slimdom from 'slimdom';
import { documents, xmlOf } from './generate.ts';

// Random FLWOR queries, and their answers by fontoxpath's XQuery.

/** Every id and every text is a digit, so that XQuery never fails to read one as a number. */
const numbered = (node) =>
  typeof node === 'string'
    ? String(node.length + (node === '1' ? 2 : 0))
    : {
        ...node,
        attributes: { id: String(1 + (xmlOf(node).length % 3)) },
        children: node.children.map(numbered),
      };

/** Builds a query from a list of random numbers, which shrinks towards the simplest one. */
function queryOf(numbers) {
  let [at, made] = [0, 0];
  const next = (bound) => numbers[at++ % numbers.length] % bound;
  const pick = (...makers) => makers[next(makers.length)]();
  const one = (...texts) => texts[next(texts.length)];
  const step = (depth) =>
    one('/', '//', '//') + one('a', 'b', '*') + (depth > 0 && next(4) === 3 ? predicates(depth - 1) : '');
  const steps = (depth) => step(depth) + (next(3) === 2 ? step(depth) : '');
  const predicates = (depth) =>
    `[${pick(
      () => condition(['.'], depth),
      () => condition(['.'], depth),
      () => one('1', '2', 'last()', 'position() > 1'),
    )}]${next(4) === 3 ? predicates(0) : ''}`;
  function condition(variables, depth) {
    const path = () => one(...variables) + steps(depth);
    const inner = () => condition(variables, depth - 1);
    return pick(
      path,
      path,
      () => `${one(...variables)}/@id ${one('=', '!=', '<', '>=')} ${one('2', '"2"', '1')}`,
      () => `2 ${one('<', '=')} ${path()}/@id`,
      () => `${one(...variables)}/@id = ${one(...variables)}/@id`,
      () => `${path()}/text() = "1"`,
      () => `count(${path()}) > ${next(2)}`,
      () => `${one('empty', 'exists')}(${path()})`,
      () => `${one(...variables)}/@id = ${one('max', 'min')}(//${one('a', 'b')}/@id)`,
      ...(depth > 0
        ? [
            () => `not(${inner()})`,
            () => `(${inner()} or ${inner()})`,
            () => `${inner()} and ${inner()}`,
            () => `${inner()} and ${inner()}`,
          ]
        : []),
    );
  }
  function flwor(outer, depth) {
    const [variables, singles] = [[...outer], []];
    let text = '';
    for (let clause = 0, count = 1 + next(3 - outer.length > 0 ? 3 : 1); clause < count; clause++) {
      const isLet = clause > 0 && next(4) === 3;
      const source =
        variables.length === 0 || next(4) === 3
          ? `//${one('a', 'b')}${next(2) ? steps(1) : ''}`
          : one(...variables) + steps(1);
      const name = `$v${made++}`;
      text += isLet ? `let ${name} := ${source} ` : `for ${name} in ${source} `;
      variables.push(name);
      if (!isLet) singles.push(name);
    }
    if (next(3) > 0) text += `where ${condition(variables, 1)} `;
    if (next(5) === 4)
      text += `order by ${pick(
        () => `string(${one(...singles)}/@id)`,
        () => `count(${one(...variables)}//b)`,
      )} `;
    const path = () => one(...variables) + steps(0);
    return `${text}return ${pick(
      () => one(...variables),
      path,
      () => `(${one(...variables)}, count(${path()}) + 1)`,
      () =>
        `<o n="{sum(${path()}/@id)}">{${path()}/text()} x {data(${one(...variables)}/@id)}<p>{${path()}}</p></o>`,
      () => `distinct-values(${path()}/@id)`,
      ...(depth > 0 ? [() => `<o>{${flwor(variables, depth - 1)}}</o>`] : []),
    )}`;
  }
  return flwor([], 1);
}

export const flworCases = fc
  .tuple(
    documents({ tags: 'ab', most: 6, values: true }),
    documents({ tags: 'ab', most: 6, values: true }),
    fc.array(fc.noBias(fc.nat(27719)), { minLength: 60, maxLength: 60 }),
  )
  .map(([left, right, numbers]) => ({
    xml: xmlOf(
      numbered({
        tag: 'a',
        attributes: {},
        children: [left, { tag: 'b', attributes: {}, children: [right] }],
      }),
    ),
    query: queryOf(numbers),
  }));

/** The items as `Result.rows` has them, except that values are texts. */
export function byXQuery({ xml, query }) {
  const document = slimdom.parseXmlDocument(xml);
  const elements = fontoxpath.evaluateXPathToNodes('//*', document);
  const items = fontoxpath.evaluateXPath(
    query,
    document,
    null,
    null,
    fontoxpath.evaluateXPath.ALL_RESULTS_TYPE,
    {
      language: fontoxpath.evaluateXPath.XQUERY_3_1_LANGUAGE,
      nodesFactory: document,
    },
  );
  return items.map((item) =>
    typeof item !== 'object'
      ? { value: String(item) }
      : elements.includes(item)
        ? elements.indexOf(item) + 1
        : { xml: slimdom.serializeToWellFormedString(item) },
  );
}

export const itemsOf = ({ rows }) =>
  rows.map(([cell]) => (cell.value === undefined ? cell : { value: String(cell.value) }));
