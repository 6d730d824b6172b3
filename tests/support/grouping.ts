import fc from 'fast-check';

// Random PATTERN queries over shops of books, and their answers from the records alone, with none of the engine's code.

const values = (most) =>
  fc.array(fc.integer({ min: -1, max: 4 }).map(String), { maxLength: most, size: 'max' });
const book = fc.record({
  p: fc.array(fc.constantFrom('x', 'y'), { minLength: 1, maxLength: 1 }),
  y: values(1),
  v: values(2),
});
const shops = fc.array(
  fc.record({ n: fc.constantFrom('1', '2'), books: fc.array(book, { maxLength: 4, size: 'max' }) }),
  { minLength: 1, maxLength: 3 },
);

const fields = (record) =>
  Object.entries(record)
    .flatMap(([tag, all]) => all.map((value) => `<${tag}>${value}</${tag}>`))
    .join('');
const xmlOf = (all) =>
  `<r>${all.map(({ n, books }) => `<s><n>${n}</n>${books.map((each) => `<b>${fields(each)}</b>`).join('')}</s>`).join('')}</r>`;

const aggregate = (...names) =>
  fc.record({
    name: fc.constantFrom(...names),
    of: fc.constantFrom('y', 'v'),
    distinct: fc.constantFrom(false, false, true),
  });
const NUMERIC = ['count', 'sum', 'avg', 'min', 'max', 'median'];
const block = (depth) =>
  fc.record({
    key: fc.constantFrom('n', 'p', 'y', 'v'),
    window: fc.constantFrom(null, null, null, [2, 1, 0], [2, 3, -1]),
    descending: fc.boolean(),
    having: fc.option(fc.tuple(aggregate(...NUMERIC), fc.constantFrom('<=', '>='), fc.nat(4)), { freq: 2 }),
    aggregates: fc.array(aggregate(...NUMERIC, 'mode', 'maxN', 'minN'), { maxLength: 2 }),
    blocks: depth > 0 ? fc.array(block(depth - 1), { maxLength: 2 }) : fc.constant([]),
  });

const written = ({ name, of, distinct }) =>
  `${name}(${distinct ? 'distinct ' : ''}${of}${name.endsWith('N') ? ', 2' : ''})`;
const blockText = ({ key, window, descending, having, aggregates, blocks }) =>
  `GROUP BY: ${key}${window ? ` WINDOW ${window[0]} STEP ${window[1]} FROM ${window[2]}` : ''}${descending ? ` ORDER BY: ${key} descending` : ''}` +
  `${having ? ` HAVING: ${written(having[0])} ${having[1]} ${having[2]}` : ''} RETURN: { ${[...aggregates.map(written), ...blocks.map(blockText)].join(', ')} }`;

function figure({ name, of, distinct }, rows) {
  const all = rows
    .flatMap((row) => row[of] ?? [])
    .map(Number)
    .sort((a, b) => a - b);
  const xs = distinct ? [...new Set(all)] : all;
  const sum = xs.reduce((a, b) => a + b, 0);
  const plain = { count: xs.length, sum, minN: xs.slice(0, 2), maxN: xs.toReversed().slice(0, 2) };
  if (name in plain || xs.length === 0) return plain[name] ?? null;
  const times = (x) => xs.filter((each) => each === x).length;
  const mode = String(xs.find((x) => xs.every((other) => times(other) <= times(x))));
  return {
    min: xs[0],
    max: xs.at(-1),
    avg: Number((sum / xs.length).toPrecision(12)),
    median: (xs[(xs.length - 1) >> 1] + xs[xs.length >> 1]) / 2,
    mode,
  }[name];
}

const flat = (blocks) => blocks.flatMap((each) => [each, ...flat(each.blocks)]);

function grouped(all, own, rows, around) {
  const { key, window, descending, having, aggregates, blocks } = own;
  const [size, step, from] = window ?? [];
  const groups = window
    ? [0, 1, 2, 3, 4, 5]
        .map((k) => from + k * step)
        .map((start) => [
          `${start}–${start + size - 1}`,
          rows.filter((row) => row[key] !== null && row[key] >= start && row[key] < start + size),
        ])
    : [null, '-1', '0', '1', '2', '3', '4', 'x', 'y'].map((value) => [
        value,
        rows.filter((row) => row[key] === value),
      ]);
  const holds = (value) => value !== null && (having[1] === '<=' ? value <= having[2] : value >= having[2]);
  return (descending ? groups.toReversed() : groups)
    .filter(([, members]) => members.length > 0 && (!having || holds(figure(having[0], members))))
    .flatMap(([value, members]) => {
      const keys = new Map([...around, [own, value]]);
      const row = all.flatMap((each) => [
        keys.get(each) ?? null,
        ...each.aggregates.map((_, place) => (each === own ? figure(aggregates[place], members) : null)),
      ]);
      return [row, ...blocks.flatMap((inner) => grouped(all, inner, members, keys))];
    });
}

export const groupingCases = fc
  .tuple(shops, fc.array(block(2), { minLength: 1, maxLength: 2 }), fc.boolean())
  .map(([all, shared, isOptional]) => {
    const blocks = JSON.parse(JSON.stringify(shared));
    // The first block names the book's one p, so that there is a row for each book at least.
    blocks.unshift({ key: 'p', window: null, descending: false, having: null, aggregates: [], blocks: [] });
    const named = new Set(
      flat(blocks).flatMap(({ key, having, aggregates }) => [
        key,
        having?.[0].of,
        ...aggregates.map(({ of }) => of),
      ]),
    );
    const choices = (record, tag) =>
      record[tag].length === 0 ? (isOptional ? [null] : []) : named.has(tag) ? record[tag] : [null];
    const rows = all.flatMap(({ n, books }) =>
      books.flatMap((each) =>
        choices(each, 'y').flatMap((y) => choices(each, 'v').map((v) => ({ n, p: each.p[0], y, v }))),
      ),
    );
    const mark = isOptional ? '?' : '';
    return {
      xml: xmlOf(all),
      query: `PATTERN: //s[n]/b[p][y${mark}][v${mark}] ${blocks.map(blockText).join(' ')}`,
      expected: blocks.flatMap((each) => grouped(flat(blocks), each, rows, [])),
    };
  });

/** The six kinds of node, and the two with an arrow, as the thesis's table defines them: [qualifies, printed]. */
const KINDS = {
  'v > 1': (all, passing) => [passing.length > 0],
  'v? > 1': (all, passing) => [all.length === 0 || passing.length > 0],
  v$: (all) => [all.length > 0, all],
  'v$?': (all) => [true, all],
  'v$ > 1': (all, passing) => [passing.length > 0, passing],
  'v$$ > 1': (all, passing) => [passing.length > 0, all],
  'v$? > 1': (all, passing) => [true, passing],
  'v$$? > 1': (all, passing) => [true, passing.length > 0 ? all : []],
};

export const outputCases = fc
  .tuple(shops, fc.constantFrom(...Object.keys(KINDS)), fc.constantFrom(...Object.keys(KINDS)))
  .map(([all, ofV, ofY]) => ({
    xml: xmlOf(all),
    query: `PATTERN: //s[n = 1]/b[p$][${ofV}][${ofY.replace('v', 'y')}]`,
    expected: all
      .filter(({ n }) => n === '1')
      .flatMap(({ books }) => books)
      .flatMap(({ p, v, y }) => {
        const cells = [
          [ofV, v],
          [ofY, y],
        ].map(([kind, own]) =>
          KINDS[kind](
            own,
            own.filter((value) => value > 1),
          ),
        );
        return cells.every(([qualifies]) => qualifies)
          ? [[p, ...cells.flatMap(([, printed]) => (printed ? [[...new Set(printed)]] : []))]]
          : [];
      }),
  }));

export const joinCases = shops.map((all) => {
  const books = all.flatMap(({ n, books: own }) => own.map((each) => ({ n, ...each })));
  const wanted = books.filter(({ p }) => p[0] === 'x').flatMap(({ v }) => v);
  return {
    xml: xmlOf(all),
    query: 'PATTERN: //b[p = "x"]/v ; //s[n = 2]/b[y]/p JOIN: v = y',
    expected: books.filter(({ n, y }) => n === '2' && wanted.includes(y[0])).map(({ p }) => [p]),
  };
});

/** The computed cells of a result, without their wrappers. */
export const valuesOf = ({ rows }) =>
  rows.map((row) =>
    row.filter((cell) => typeof cell !== 'number').map((cell) => cell && (cell.value ?? cell.values)),
  );
