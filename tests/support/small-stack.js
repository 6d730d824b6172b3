// Run with a small --stack-size, so that small documents show what only large ones would in the usual stack.
import { algorithms, loadDocument, parseQuery, run } from '../../dist/engine/index.js';

const [DEPTH, WIDTH] = [3000, 25_000];
const tags = Array.from({ length: 64 }, (_, n) => `t${n}`);

// Several algorithms are quadratic in nested matches, so the deep document has only one.
const deep = loadDocument(`${'<a>'.repeat(DEPTH)}<b/><c/>${'</a>'.repeat(DEPTH)}`);
const long = loadDocument(tags.reduceRight((inner, tag) => `<${tag}>${inner}</${tag}>`, ''));
const wide = loadDocument(`<r>${'<a/>'.repeat(WIDTH)}</r>`);

function countsOf({ id, accepts, findsRootOnly }) {
  const marked = (query) => (findsRootOnly ? query.replace(/\w+/, '$&$$') : query);
  const count = (query, doc) =>
    Number(run(doc, parseQuery(marked(query), { returns: 'last' }), { algorithm: id, limit: 0 }).count);
  return [
    count(accepts.includes('twig') ? '//a[.//c]//b' : '/a//b', deep),
    count(`/${tags.join('/')}`, long),
    count('/r/a', wide),
  ];
}

function overflows(work) {
  try {
    work();
    return false;
  } catch (error) {
    return error instanceof RangeError;
  }
}

const descend = (depth) => (depth > 0 ? 1 + descend(depth - 1) : 0);

console.log(
  JSON.stringify({
    overflows: {
      recursion: overflows(() => descend(DEPTH)),
      spread: overflows(() => [].push(...Array(WIDTH).fill(0))),
    },
    counts: Object.fromEntries(algorithms.map((each) => [each.id, countsOf(each)])),
  }),
);
