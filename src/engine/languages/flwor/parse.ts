import { compile } from '../../algorithms/processors/quickxdb/plan/compile.ts';
import { patternsOf } from '../../algorithms/processors/quickxdb/plan/operators.ts';
import { printPattern } from '../../algorithms/processors/quickxdb/plan/pattern.ts';
import { rewritesOf } from '../../algorithms/processors/quickxdb/plan/rewriting.ts';
import { parseTwigs } from '../../query/parse.ts';
import type { Query } from '../../query/query.ts';
import { TokenReader } from '../../query/token-reader.ts';
import { evaluateFlwor } from './evaluate.ts';
import { entryOf } from './items.ts';
import { FlworParser } from './parser.ts';
import type { Flwor } from './syntax.ts';

const RELATIVE_SLASH =
  'As in the papers, and unlike XQuery, a path in brackets that begins with a slash and only has to exist is read as relative.';

/** The twigs of the query are those that rewriting finds in it. They depend on no document. */
export function parseFlwor(text: string): Query {
  const tokens = new TokenReader(text);
  const parser = new FlworParser(tokens);
  const expr = parser.query();
  const plan = rewritesOf(compile(expr), 'twigs').at(-1)?.plan;
  const twigs = plan ? patternsOf(plan).map(({ pattern }) => printPattern(pattern)) : [];
  if (twigs.length === 0)
    throw tokens.error(expr.span, 'The query names no element. Try for $x in //a return $x/b.');
  const program: Flwor = {
    language: 'flwor',
    columns: ['item'],
    expr,
    evaluate: ({ doc }) => evaluateFlwor(doc, text, expr).map((item) => [entryOf(item)]),
  };
  return {
    ...parseTwigs(twigs.join(' ; ')),
    text,
    features: ['flwor'],
    notices: parser.hasRelativeSlash ? [RELATIVE_SLASH] : [],
    program,
  };
}
