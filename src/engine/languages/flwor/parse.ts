import { assignLabels, parseTwigs } from '../../query/parse.ts';
import type { Query } from '../../query/query.ts';
import { TokenReader } from '../../query/token-reader.ts';
import { evaluateFlwor } from './evaluate.ts';
import { entryOf } from './items.ts';
import { FlworParser } from './parser.ts';
import { compile } from './plan/compile.ts';
import { operatorsOf, patternsOf } from './plan/operators.ts';
import { printPattern } from './plan/pattern.ts';
import { rewritesOf } from './plan/rewriting.ts';
import type { Flwor } from './syntax.ts';

const RELATIVE_SLASH =
  'As in the papers, and unlike XQuery, a path in brackets that begins with a slash and only has to exist is read as relative.';

/** The twigs of the query are those that rewriting finds in it. They depend on no document. */
export function parseFlwor(text: string): Query {
  const tokens = new TokenReader(text);
  const parser = new FlworParser(tokens);
  const expr = parser.query();
  const compiled = compile(expr);
  const plan = rewritesOf(compiled, 'twigs').at(-1)?.plan ?? compiled;
  const twigs = patternsOf(plan).map(({ pattern }) => printPattern(pattern));
  if (twigs.length === 0)
    throw tokens.error(expr.span, 'The query names no element. Try for $x in //a return $x/b.');
  const program: Flwor = {
    language: 'flwor',
    columns: ['item'],
    expr,
    tests: operatorsOf(plan).flatMap((op) => (op.kind === 'TreeJoin' ? [op.step.test] : [])),
    evaluate: ({ doc }) => evaluateFlwor(doc, text, expr).map((item) => [entryOf(item)]),
  };
  const query = parseTwigs(twigs.join(' ; '));
  assignLabels(query.nodes);
  return {
    ...query,
    text,
    features: ['flwor'],
    notices: parser.hasRelativeSlash ? [RELATIVE_SLASH] : [],
    program,
  };
}
