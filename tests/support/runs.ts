import { algorithmById, REGISTRY } from '../../src/engine/algorithms/registry.ts';
import { loadDocument, parseQuery, run, steps } from '../../src/engine/index.ts';
import { launch } from '../../src/engine/run/launch.ts';
import { answerOf } from '../../src/engine/run/result.ts';
import { Session } from '../../src/engine/session/session.ts';
import { plainText, toWords } from '../../src/engine/trace/phrase.ts';

/** Takes a generated case, with `text`, or an example, with `query`. */
export function inputsOf({ xml, text, query, returns }) {
  return [loadDocument(xml), parseQuery(text ?? query, { returns })];
}

export const resultOf = (input, algorithm, options = input.options) =>
  run(...inputsOf(input), { algorithm, options });
export const stepsOf = (input, algorithm, options = input.options) => [
  ...steps(...inputsOf(input), { algorithm, options }),
];
export const launchOf = (input, algorithm, options = input.options) =>
  launch(answerOf(...inputsOf(input)), algorithmById(algorithm), options);

export const exampleOf = (algorithm, id) =>
  algorithmById(algorithm).examples.find((example) => example.id === id);

/** Every combination of an algorithm's options. */
export function variantsOf({ options }) {
  return Object.entries(options).reduce(
    (variants, [key, values]) =>
      variants.flatMap((variant) => values.map((value) => ({ ...variant, [key]: value }))),
    [{}],
  );
}

/** Calls `visit(moment, helpers)` after each step, while the live structures are as that step left them. */
export function watch(input, algorithm, visit, options = input.options) {
  const { execution } = launchOf(input, algorithm, options);
  const { problem, structures } = execution.trace;
  const name = (value) => plainText(toWords(problem.doc, value));
  const live = (symbol, label) =>
    structures.find(
      ({ declaration: { symbol: own, q } }) => own === symbol && problem.query.nodes[q]?.label === label,
    );
  for (let moment = execution.next(); moment; moment = execution.next())
    visit(moment, { name, live, structures });
}

/** The names of one value of the steps on the given lines, as in "a1 b2 c1". */
export function traceOf(input, algorithm, lines, key, options = input.options) {
  const names = [];
  const visit = ({ line, args }, { name }) =>
    lines.some((id) => line.id.endsWith(id)) && names.push(name(args[key]));
  watch(input, algorithm, visit, options);
  return names.join(' ');
}

/** The result as the papers write it: "(a1, b1) (a2, b1)". */
export function namedRows(input, algorithm) {
  const [doc] = inputsOf(input);
  const elements = doc.index.ofKind('element');
  const name = (cell) =>
    Array.isArray(cell)
      ? `{${cell.map(name).join(', ')}}`
      : cell && doc.name(elements[cell - 1]) + doc.rank(elements[cell - 1]);
  return resultOf(input, algorithm)
    .rows.map((row) => `(${row.map(name).map(String).join(', ')})`)
    .join(' ');
}

export function pathsOf(input, algorithm, options) {
  const events = stepsOf(input, algorithm, options).flatMap((step) => step.events);
  return events
    .filter(({ type, structure }) => type === 'table.append' && structure !== 'matches')
    .map(({ structure, row }) => `${structure}: ${row}`);
}

/** A session whose runs are recorded for `recorded` steps, or to their end. */
export function sessionOf(
  { xml, text, query, returns = 'all', options = {} },
  algorithm,
  rival = null,
  recorded = Infinity,
) {
  const compare = typeof rival === 'string' ? { algorithm: rival, options: {} } : rival;
  const session = new Session(
    loadDocument(xml),
    {
      query: text ?? query,
      returns,
      algorithm,
      options,
      compare,
    },
    REGISTRY,
  );
  for (const each of session.runs) each.record(recorded);
  return session;
}

/** The result of each query. */
export const partsOf = (result) => result.results ?? [result];

/** How many steps are on the given lines. */
export function linesOf(input, algorithm, ...lines) {
  let count = 0;
  watch(input, algorithm, ({ line }) => (count += Number(lines.some((id) => line.id.endsWith(id)))));
  return count;
}

/** How many elements all the query's streams hold. */
export const streamLengths = (input) =>
  answerOf(...inputsOf(input)).problem.streams.reduce((sum, { length }) => sum + length, 0);

export const statsOf = (input, algorithm, method) =>
  resultOf(input, algorithm, method ? { method } : input.options).stats;

/** The events of one type, each with the name of its element. */
export function eventsOf(input, algorithm, type, options = input.options) {
  const found = [];
  const visit = ({ events }, { name }) =>
    found.push(
      ...events
        .filter((event) => event.type === type)
        .map((event) => ({ ...event, name: name(event.element) })),
    );
  watch(input, algorithm, visit, options);
  return found;
}
