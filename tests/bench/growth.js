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
  ...['depths', 'sorted', 'transformed'].map((method) => ['multiscan', { method }]),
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
    algorithms.map((algorithm, index) => {
      const [small, large] = sizes.map((runs) => runs[index]);
      return [
        [algorithm.id, ...Object.values(algorithm.options)].join(' '),
        featureOf(algorithm),
        fixed(large.steps),
        fixed(large.ms),
        `${fixed(large.steps / small.steps)}×`,
        `${fixed(large.ms / small.ms)}×`,
      ];
    }),
  );
}
