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

/** Every algorithm, with its default options, on a document and on ten times as much. */
export async function benchGrowth({ page, call }) {
  const algorithms = await page.evaluate(() => window.bench.algorithms);
  const featureOf = ({ accepts, findsRootOnly }) =>
    findsRootOnly ? 'root' : Object.keys(QUERIES).find((feature) => accepts.includes(feature));
  const sizes = [];
  for (const megabytes of [1, 10]) {
    await call('generate', 'recursive', megabytes * 2 ** 20);
    await call('loadFirst');
    const runs = [];
    for (const algorithm of algorithms)
      runs.push(await call('run', QUERIES[featureOf(algorithm)], algorithm.id));
    sizes.push(runs);
  }
  table(
    'Every algorithm on ten times the document',
    ['Algorithm', 'Query', 'Steps at 10 MB', 'ms', 'Steps grow', 'Time grows'],
    algorithms.map((algorithm, index) => {
      const [small, large] = sizes.map((runs) => runs[index]);
      return [
        algorithm.id,
        featureOf(algorithm),
        fixed(large.steps),
        fixed(large.ms),
        `${fixed(large.steps / small.steps)}×`,
        `${fixed(large.ms / small.ms)}×`,
      ];
    }),
  );
}
