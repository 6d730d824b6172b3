// Node's own decoder departs from the Encoding Standard. In a browser, this name is the browser's own.
import { TextDecoder } from '@exodus/bytes/encoding-browser.js';
import { firstIndex } from '../../common/binary-search.ts';
import { DocumentError } from '../../common/errors.ts';
import { errorAt } from './source-error.ts';
import { startsWithBytes } from './unpack.ts';

const MARKS: readonly (readonly [encoding: string, signature: readonly number[]])[] = [
  ['utf-32', [0xff, 0xfe, 0, 0]],
  ['utf-32', [0, 0, 0xfe, 0xff]],
  ['utf-32', [0x3c, 0, 0, 0]],
  ['utf-32', [0, 0, 0, 0x3c]],
  ['utf-8', [0xef, 0xbb, 0xbf]],
  ['utf-16le', [0xff, 0xfe]],
  ['utf-16be', [0xfe, 0xff]],
];

/** Bytes decoded at a time. Unless they are ASCII, Chromium takes several times as long over a whole file at once. */
const SLICE = 1 << 16;
/** A larger file is decoded at once even so, since joining its slices would hold it twice. */
const MOST_SLICED = 8 << 20;

const MULTI_BYTE = /^(shift_jis|euc-|gb|big5)/;
const DECLARATION = /^(?:\s|<!--(?:(?!-->)[^])*-->)*<\?xml\s[^>]*?encoding\s*=\s*["']([^"'>]*)["']/i;

/** The encoding that the first bytes give away: a byte-order mark, or the zero beside an ASCII character. */
function markedEncoding(bytes: Uint8Array): string | undefined {
  const marked = MARKS.find(([, signature]) => startsWithBytes(bytes, signature));
  if (marked) return marked[0];
  if (bytes.length < 2 || (bytes[0] === 0) === (bytes[1] === 0)) return undefined;
  return bytes[1] === 0 ? 'utf-16le' : 'utf-16be';
}

function canonical(label: string): string | undefined {
  // The web reads "ascii" as Windows-1252, which would let stray bytes through unnoticed.
  if (/^(us-)?ascii$/i.test(label)) return 'utf-8';
  for (const spelling of [label, label.replace(/^cp-?932$/i, 'shift_jis').replace(/^latin-1$/i, 'latin1')]) {
    try {
      return new TextDecoder(spelling).encoding;
    } catch {
      continue;
    }
  }
  return undefined;
}

function tryDecode(bytes: Uint8Array, encoding: string, stream = false): string | undefined {
  try {
    const decoder = new TextDecoder(encoding, { fatal: true });
    const pieces = [];
    const step = bytes.length > MOST_SLICED ? bytes.length : SLICE;
    for (let from = 0; from < bytes.length; from += step)
      pieces.push(
        decoder.decode(bytes.subarray(from, from + step), { stream: stream || from + step < bytes.length }),
      );
    return pieces.join('');
  } catch {
    return undefined;
  }
}

/** How many bytes decode before the first fault. Whole slices are passed first, to keep the search short. */
function soundLength(bytes: Uint8Array, encoding: string): number {
  let from = 0;
  try {
    const decoder = new TextDecoder(encoding, { fatal: true });
    for (; from < bytes.length; from += SLICE)
      decoder.decode(bytes.subarray(from, from + SLICE), { stream: true });
    return bytes.length - 1;
  } catch {
    const fails = (extra: number): boolean =>
      tryDecode(bytes.subarray(0, from + extra + 1), encoding, true) === undefined;
    return from + firstIndex(Math.min(SLICE, bytes.length - from), fails);
  }
}

function decodeOrExplain(bytes: Uint8Array, encoding: string, advice: string): string {
  const text = tryDecode(bytes, encoding);
  if (text !== undefined) return text;
  const length = soundLength(bytes, encoding);
  const sound = tryDecode(bytes.subarray(0, length), encoding, true) ?? '';
  throw errorAt(sound, sound.length, `The bytes here are not valid ${encoding.toUpperCase()}. ${advice}`);
}

function known(label: string, head: string, offset: number): string {
  const encoding = canonical(label);
  if (encoding) return encoding;
  const reason = `The encoding "${label}" is not one that browsers can decode. Save the file as UTF-8.`;
  throw offset < 0 ? new DocumentError(reason) : errorAt(head, offset, reason, label.length);
}

/** Decodes by `override`, else by byte-order mark, else by declaration, else as UTF-8. It never guesses silently. */
export function decode(bytes: Uint8Array, notices: Set<string>, override?: string): string {
  if (override !== undefined) return decodeOrExplain(bytes, known(override, '', -1), 'Try another encoding.');

  const marked = markedEncoding(bytes);
  if (marked) {
    const text = decodeOrExplain(bytes, known(marked, '', -1), 'The file may be damaged.');
    const label = DECLARATION.exec(text.slice(0, 4096))?.[1];
    if (label && canonical(label)?.slice(0, 6) !== marked.slice(0, 6)) {
      notices.add(
        `The file declares ${label}, but its first bytes show ${marked.toUpperCase()}, so it was read as that.`,
      );
    }
    return text;
  }

  const head = String.fromCharCode(...bytes.subarray(0, 4096));
  const declaration = DECLARATION.exec(head);
  const label = declaration?.[1] ?? 'utf-8';
  const declared = known(label, head, declaration ? declaration[0].length - label.length - 1 : -1);
  const advice =
    'Name the file\'s real encoding on its first line, as in <?xml version="1.0" encoding="windows-1252"?>, or save it as UTF-8.';
  if (declared === 'utf-8') return decodeOrExplain(bytes, declared, advice);

  // Editors re-save files as UTF-8 and leave the old declaration. Text in another encoding is almost never
  // valid UTF-8 by chance, except for a few characters of a two-byte encoding.
  const utf8 = tryDecode(bytes, 'utf-8');
  const isWide = declared.startsWith('utf-16');
  if (utf8 !== undefined && (isWide || utf8.length < bytes.length)) {
    const asDeclared =
      MULTI_BYTE.test(declared) && !/[\u0800-\uffff]/.test(utf8) ? tryDecode(bytes, declared) : undefined;
    notices.add(
      asDeclared === undefined
        ? `The file declares ${label}, but its bytes are UTF-8, so it was read as UTF-8.`
        : `The file was read as ${label}, as it declares, although its bytes are also valid UTF-8.`,
    );
    return asDeclared ?? utf8;
  }
  return decodeOrExplain(bytes, isWide ? 'utf-8' : declared, advice);
}
