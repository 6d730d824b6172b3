import { placeIn, QueryError } from '../common/errors.ts';
import { LOCAL_NAME } from '../document/xml-name.ts';
import type { Span } from './query.ts';

export interface Token extends Span {
  readonly type: 'name' | 'string' | 'number' | 'symbol' | 'end';
  /** For a string, what stands between the quotes. */
  readonly text: string;
}

/** White space and (: comments :). */
const SPACE = /[\s\u200b]*(\(:[^]*?:\)[\s\u200b]*)*/y;
const PATTERNS: readonly (readonly [Token['type'], RegExp])[] = [
  ['string', /"[^"]*"|'[^']*'|[“”„][^“”"]*[“”"]|[‘’][^‘’']*[‘’']|"[^“”]*[“”]|'[^‘’]*[‘’]/y],
  ['number', /\d+(\.\d*)?|\.\d+/y],
  ['name', new RegExp(`${LOCAL_NAME}(:(${LOCAL_NAME}|\\*))?`, 'uy')],
  ['symbol', /\/\/|::|\.\.|[!<>]=|[^]/uy],
];

export function errorIn(text: string, span: Span, reason: string): QueryError {
  return new QueryError(reason, placeIn(text, span.from, Math.max(span.to - span.from, 1)));
}

/** The first token from `offset` on. */
export function tokenAt(text: string, offset: number): Token {
  SPACE.lastIndex = offset;
  SPACE.test(text);
  const from = SPACE.lastIndex;
  for (const [type, pattern] of PATTERNS) {
    pattern.lastIndex = from;
    const found = pattern.exec(text)?.[0];
    if (found === undefined) continue;
    if (type === 'symbol' && /["'“”„‘’]/.test(found))
      throw errorIn(text, { from, to: text.length }, 'This text in quotes is never closed.');
    return { type, text: type === 'string' ? found.slice(1, -1) : found, from, to: from + found.length };
  }
  return { type: 'end', text: '', from, to: from };
}
