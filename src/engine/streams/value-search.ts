import type { XmlDocument } from '../document/document.ts';
import { borrow } from '../integers.ts';
import type { NodeSet } from './streams.ts';

/** For each node of a stream: where its string value lies in `text`, and that value's fingerprint. */
interface Values {
  readonly text: string;
  readonly starts: Int32Array;
  readonly ends: Int32Array;
  readonly prints: Int32Array;
}

/** A hash of the length and the last few characters. An element's value may be as long as the document. */
function fingerprint(text: string, from: number, to: number): number {
  let hash = to - from;
  for (let at = Math.max(from, to - 8); at < to; at++) hash = (Math.imul(hash, 31) + text.charCodeAt(at)) | 0;
  return hash;
}

const ofStreams = new WeakMap<NodeSet, Values>();

function valuesOf(doc: XmlDocument, stream: NodeSet): Values {
  const [starts, ends, prints] = Array.from({ length: 3 }, () => new Int32Array(stream.length));
  const { text } = doc.valueSpan(stream[0]);
  for (let place = 0; place < stream.length; place++) {
    const { from, to } = doc.valueSpan(stream[place]);
    starts[place] = from;
    ends[place] = to;
    prints[place] = fingerprint(text, from, to);
  }
  const values = { text, starts, ends, prints };
  ofStreams.set(stream, values);
  return values;
}

/** The nodes of a stream, which are all of one kind, that have this string value. No string is made for them. */
export function withValue(doc: XmlDocument, stream: NodeSet, value: string): NodeSet {
  if (stream.length === 0) return stream;
  const { text, starts, ends, prints } = ofStreams.get(stream) ?? valuesOf(doc, stream);
  const wanted = fingerprint(value, 0, value.length);
  const kept = borrow('kept', stream.length);
  let count = 0;
  for (let place = 0; place < prints.length; place++) {
    if (prints[place] !== wanted || ends[place] - starts[place] !== value.length) continue;
    let same = 0;
    while (same < value.length && text.charCodeAt(starts[place] + same) === value.charCodeAt(same)) same += 1;
    if (same === value.length) kept[count++] = stream[place];
  }
  return kept.slice(0, count);
}
