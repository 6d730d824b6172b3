/** A stretch of source text. Lines and columns count from 1, offsets from 0. */
export interface Place {
  readonly offset: number;
  readonly length: number;
  readonly line: number;
  readonly column: number;
}

export function placeIn(text: string, offset: number, length = 1): Place {
  const breaks = /\r\n?|\n/g;
  let line = 1;
  let lineStart = 0;
  while (breaks.test(text) && breaks.lastIndex <= offset) {
    line += 1;
    lineStart = breaks.lastIndex;
  }
  return { offset, length, line, column: offset - lineStart + 1 };
}

/** Anything the user can put right. Every other exception is a bug of ours. */
export class InputError extends Error {
  override readonly name: string = 'InputError';
  readonly line: number | undefined;
  readonly column: number | undefined;

  constructor(
    /** The cause alone; `message` also names the place. */
    readonly reason: string,
    readonly place?: Place,
  ) {
    super(place ? `Line ${place.line}, column ${place.column}: ${reason}` : reason);
    this.line = place?.line;
    this.column = place?.column;
  }
}

export class DocumentError extends InputError {
  override readonly name = 'DocumentError';
}

export class QueryError extends InputError {
  override readonly name = 'QueryError';
}

/** An unknown algorithm, option or option value, or a limit that is no count. */
export class UsageError extends InputError {
  override readonly name = 'UsageError';
}

/** A run would need more memory than `LIMITS` allows. */
export class LimitError extends InputError {
  override readonly name = 'LimitError';
}

/** The query is valid, but the chosen algorithm was not made for it. */
export class UnsupportedQueryError extends InputError {
  override readonly name = 'UnsupportedQueryError';

  constructor(
    /** Why the algorithm refuses, without the alternatives. */
    readonly refusal: string,
    /** Ids of the algorithms that accept the query. */
    readonly acceptedBy: readonly string[],
  ) {
    super(
      acceptedBy.length > 0
        ? `${refusal} Algorithms that accept it: ${acceptedBy.join(', ')}.`
        : `${refusal} Only the direct evaluator accepts it.`,
    );
  }
}
