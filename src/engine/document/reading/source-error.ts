import { DocumentError, placeIn } from '../../common/errors.ts';

/** A fault found by code that does not know where in the file it is; the reader adds the place. */
export class Fault extends Error {}

export function errorAt(source: string, offset: number, reason: string, length = 1): DocumentError {
  return new DocumentError(reason, placeIn(source, offset, length));
}
