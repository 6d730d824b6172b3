import type { Doctype } from './doctype.ts';
import { Scanner } from './scanner.ts';
import { errorAt, Fault } from './source-error.ts';

export interface Prolog {
  /** Where the root element should start. */
  readonly length: number;
  readonly version: '1.0' | '1.1';
}

/** Reads all that precedes the root element. saxes would skip the DOCTYPE, and forgives no slip. */
export function readProlog(source: string, doctype: Doctype, notices: Set<string>): Prolog {
  const scanner = new Scanner(source);
  let version: Prolog['version'] = '1.0';
  let hasDoctype = false;
  try {
    scanner.take(/\ufeff*/y);
    const first = scanner.at;
    for (;;) {
      scanner.take(/[ \t\r\n\ufeff]*/y);
      const start = scanner.at;
      if (scanner.take(/<\?xml(?=[\s?])/iy)) {
        const body = scanner.take(/[^<>]*\?>/y);
        if (body === undefined) {
          scanner.at = start;
          throw new Fault('The XML declaration is not closed with "?>".');
        }
        if (/version\s*=\s*["']1\.1/.test(body)) version = '1.1';
        if (start > first)
          notices.add('The XML declaration should come first in the file. It was read all the same.');
      } else if (!hasDoctype && scanner.take(/<!DOCTYPE/iy)) {
        hasDoctype = true;
        doctype.read(scanner);
      } else if (!scanner.skipRemark()) {
        break;
      }
    }
    if (scanner.atEnd) throw new Fault('The document is empty: it needs a root element, such as <a></a>.');
    if (source[scanner.at] !== '<') {
      const guess = '{['.includes(source[scanner.at])
        ? 'This looks like JSON, not XML'
        : 'Text stands before the root element';
      throw new Fault(`${guess}. An XML document starts with a tag, such as <a>.`);
    }
  } catch (error) {
    throw error instanceof Fault ? errorAt(source, scanner.at, error.message) : error;
  }
  return { length: scanner.at, version };
}
