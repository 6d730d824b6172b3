import { fixed, table } from './report.js';

/** A query for each feature, over the generated treebank. An algorithm gets the first one that it accepts. */
const QUERIES = {
  multi: '//S[VP/IN]/NP ; //S/VP//JJ ; //S/NP/NN',
  sibling: '//VP/NP/following-sibling::PP[IN]',
  ordered: '//VP[ordered(.//DT, .//JJ)]/NP',
  or: '//S[VP/IN or not(.//JJ)]/NP',
  not: '//S[not(VP/IN)]/NP',
  twig: '//S[VP/IN]/NP',
  path: '//S/VP//JJ',
  root: '//S[VP/IN][NP]',
};

/** Variants that are systems of their own. */
const VARIANTS = [
  ...['tag-level', 'pps', 'rps', 'rps-depth'].map((streams) => ['twigstack', { streams }]),
  ...['blocks', 'variable', 'fibonacci', 'prefix', 'fibonacci-reference'].map((storage) => [
    'twigstack',
    { storage },
  ]),
  ['tjfast', { storage: 'fibonacci-reference' }],
  ['treeembed', { index: 'xb' }],
  ['quickxdb', { plan: 'relational' }],
  ...['depths', 'sorted', 'transformed'].map((method) => ['multiscan', { method }]),
];

const rowOf = ({ id, options }, query, small, large) => [
  [id, ...Object.values(options)].join(' '),
  query,
  fixed(large.steps),
  fixed(large.ms),
  `${fixed(large.steps / small.steps)}×`,
  `${fixed(large.ms / small.ms)}×`,
];

/** Every algorithm, with its default options, on a document and on ten times as much. */
export async function benchGrowth({ page, call }) {
  const all = await page.evaluate(() => window.bench.algorithms);
  const algorithms = all.flatMap((info) =>
    [{}, ...VARIANTS.filter(([id]) => id === info.id).map(([, options]) => options)].map((options) => ({
      ...info,
      options,
    })),
  );
  const featureOf = ({ accepts, findsRootOnly }) =>
    findsRootOnly ? 'root' : Object.keys(QUERIES).find((feature) => accepts.includes(feature));
  const sizes = [];
  for (const megabytes of [1, 10]) {
    await call('generate', 'recursive', megabytes * 2 ** 20);
    await call('loadFirst');
    const runs = [];
    for (const algorithm of algorithms)
      runs.push(await call('run', QUERIES[featureOf(algorithm)], algorithm.id, algorithm.options));
    sizes.push(runs);
  }
  table(
    'Every algorithm on ten times the document',
    ['Algorithm', 'Query', 'Steps at 10 MB', 'ms', 'Steps grow', 'Time grows'],
    algorithms.map((algorithm, index) =>
      rowOf(algorithm, featureOf(algorithm), ...sizes.map((runs) => runs[index])),
    ),
  );
}

const VALUE_QUERY = '//article[year > 2005][year < 2008]/title';
const PROCESSED = [
  ['value query', VALUE_QUERY, 'twigstack', {}],
  ...['streams', 'property', 'object-property', 'object'].map((tables) => [
    'value query',
    VALUE_QUERY,
    'vert',
    { tables },
  ]),
  [
    'value join',
    'PATTERN: //book[year = 1999]/author ; //article[author]/title JOIN: t1/author = t2/author',
    'vert',
    {},
  ],
  [
    'grouping',
    'PATTERN: //article[year][journal] GROUP BY: year RETURN: { count(distinct journal) }',
    'vert',
    { tables: 'object' },
  ],
  ...['twigs', 'relational'].map((plan) => [
    'FLWOR',
    'for $a in //article where $a/year > 2005 and $a/year < 2008 return $a/title',
    'quickxdb',
    { plan },
  ]),
];

/** The query processors on DBLP-like data. Their tables are built in the first run, which the median leaves out. */
export async function benchProcessors({ call }) {
  const sizes = [];
  for (const megabytes of [1, 10]) {
    await call('generate', 'DBLP-like', megabytes * 2 ** 20);
    await call('loadFirst');
    const runs = [];
    for (const [, ...request] of PROCESSED) runs.push(await call('run', ...request));
    sizes.push(runs);
  }
  table(
    'The query processors',
    ['Algorithm', 'Query', 'Steps at 10 MB', 'ms', 'Steps grow', 'Time grows'],
    PROCESSED.map(([kind, , id, options], index) =>
      rowOf({ id, options }, kind, ...sizes.map((runs) => runs[index])),
    ),
  );
}
