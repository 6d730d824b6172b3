import { UsageError } from '../common/errors.ts';
import { XmlDocument } from './document.ts';
import { decode } from './reading/decode.ts';
import { readTable } from './reading/reader.ts';
import { checkSize, unpack } from './reading/unpack.ts';

export interface LoadOptions {
  /** Decode bytes in this encoding, whatever the file says of itself. */
  readonly encoding?: string;
  /** Called about once a megabyte with a fraction from 0 to 1. */
  readonly onProgress?: (fraction: number) => void;
}

/** A document's text, and what there is to say about how it was decoded. */
export interface Source {
  readonly text: string;
  readonly notices: readonly string[];
}

export function readSource(input: Uint8Array | string, encoding?: string): Source {
  if (typeof input === 'string') {
    checkSize(input.length);
    return { text: input, notices: [] };
  }
  if (!ArrayBuffer.isView(input)) throw new UsageError('A document is a string or a Uint8Array.');
  const notices = new Set<string>();
  const text = decode(unpack(input), notices, encoding);
  return { text, notices: [...notices] };
}

export function parseSource(source: Source, onProgress?: LoadOptions['onProgress']): XmlDocument {
  const notices = new Set(source.notices);
  const table = readTable(source.text, notices, { onProgress });
  return new XmlDocument(table, [...notices]);
}

/** Reads XML from text, or from the bytes of a plain or gzipped file. Throws `DocumentError`. */
export function loadDocument(input: Uint8Array | string, options: LoadOptions = {}): XmlDocument {
  return parseSource(readSource(input, options.encoding), options.onProgress);
}
