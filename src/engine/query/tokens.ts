import { LOCAL_NAME } from '../document/xml-name.ts';
import { placeIn, QueryError } from '../errors.ts';
import type { Span } from './query.ts';

export interface Token extends Span {
  readonly type: 'name' | 'string' | 'number' | 'symbol' | 'end';
  /** For a string, what stands between the quotes. */
  readonly text: string;
}

const SPACE = /[\s\u200b]*/y;
const PATTERNS: readonly (readonly [Token['type'], RegExp])[] = [
  ['string', /"[^"]*"|'[^']*'|[“”„][^“”"]*[“”"]|[‘’][^‘’']*[‘’']|"[^“”]*[“”]|'[^‘’]*[‘’]/y],
  ['number', /\d+(\.\d*)?|\.\d+/y],
  ['name', new RegExp(`${LOCAL_NAME}(:(${LOCAL_NAME}|\\*))?`, 'uy')],
  ['symbol', /\/\/|::|\.\.|[!<>]=|[^]/uy],
];

export function errorIn(text: string, span: Span, reason: string): QueryError {
  return new QueryError(reason, placeIn(text, span.from, Math.max(span.to - span.from, 1)));
}

/** The tokens of a query, with one of type 'end' last. */
export function tokenize(text: string): Token[] {
  const tokens: Token[] = [];
  for (let from = 0; ; from = tokens[tokens.length - 1].to) {
    SPACE.lastIndex = from;
    SPACE.test(text);
    from = SPACE.lastIndex;
    if (from === text.length) return [...tokens, { type: 'end', text: '', from, to: from }];
    for (const [type, pattern] of PATTERNS) {
      pattern.lastIndex = from;
      const found = pattern.exec(text)?.[0];
      if (found === undefined) continue;
      const to = from + found.length;
      if (type === 'symbol' && /["'“”„‘’]/.test(found)) {
        throw errorIn(text, { from, to: text.length }, 'This text in quotes is never closed.');
      }
      tokens.push({ type, text: type === 'string' ? found.slice(1, -1) : found, from, to });
      break;
    }
  }
}
