import { languageOf } from '../query/language.ts';
import { parseTwigs, type ParseOptions } from '../query/parse.ts';
import type { Query } from '../query/query.ts';
import { parseFlwor } from './flwor/parse.ts';
import { parsePattern } from './pattern/parse.ts';

/** Reads twigs, a FLWOR query or a PATTERN query. Throws `QueryError`, which points at the place. */
export function parseQuery(text: string, options: ParseOptions = {}): Query {
  const language = typeof text === 'string' ? languageOf(text) : null;
  return language ? { flwor: parseFlwor, pattern: parsePattern }[language](text) : parseTwigs(text, options);
}
