import type { QueryError } from '../errors.ts';
import type { Span } from './query.ts';
import { errorIn, tokenize, type Token } from './tokens.ts';
import { described, unsupported } from './unsupported.ts';

/** A position among the tokens of a query. */
export class TokenReader {
  private readonly tokens: readonly Token[];
  private index = 0;

  constructor(readonly text: string) {
    this.tokens = tokenize(text);
  }

  peek(ahead = 0): Token {
    return this.tokens[Math.min(this.index + ahead, this.tokens.length - 1)];
  }

  next(): Token {
    const token = this.peek();
    this.index += 1;
    return token;
  }

  /** Where the last token taken ends. */
  get offset(): number {
    return this.index === 0 ? 0 : this.peek(-1).to;
  }

  /** Whether the coming tokens are these names or symbols. */
  sees(...texts: string[]): boolean {
    return texts.every((text, ahead) => this.peek(ahead).type !== 'string' && this.peek(ahead).text === text);
  }

  take(...texts: string[]): boolean {
    if (!this.sees(...texts)) return false;
    this.index += texts.length;
    return true;
  }

  /** Takes the bracket that closes `opener`. */
  close(opener: Token, closer: string): void {
    if (this.take(closer)) return;
    if (this.peek().type === 'end')
      throw this.error(opener, `This "${opener.text}" is never closed with "${closer}".`);
    throw this.unexpected(`"${closer}"`);
  }

  unexpected(wanted: string): QueryError {
    const token = this.peek();
    const isArithmetic = ['*', 'div', 'mod'].some((operator) => this.sees(operator));
    const reason = isArithmetic
      ? `Arithmetic with "${token.text}" is not supported. Is a "/" missing?`
      : unsupported(token, this.peek(1));
    return this.error(token, reason ?? `Expected ${wanted}, but ${described(token)}.`);
  }

  error(span: Span, reason: string): QueryError {
    return errorIn(this.text, span, reason);
  }
}
