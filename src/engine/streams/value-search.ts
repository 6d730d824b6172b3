import { borrow } from '../common/integers.ts';
import type { XmlDocument } from '../document/document.ts';
import type { NodeSet } from './element.ts';

/** A hash table of a stream's string values. Each bucket is a chain of places in the stream, in ascending order. */
interface ValueIndex {
  /** By place: where its value lies in `text`. */
  readonly text: string;
  readonly starts: Int32Array;
  readonly ends: Int32Array;
  /** By bucket, its first place; by place, the next in its bucket. -1 ends a chain. */
  readonly first: Int32Array;
  readonly next: Int32Array;
}

/** Goes by the length and the last few characters, since an element's value may be as long as the document. */
function bucketOf(text: string, from: number, to: number, buckets: number): number {
  let hash = to - from;
  for (let at = Math.max(from, to - 8); at < to; at++) hash = (Math.imul(hash, 31) + text.charCodeAt(at)) | 0;
  return hash & (buckets - 1);
}

const ofStreams = new WeakMap<NodeSet, ValueIndex>();

function indexValues(doc: XmlDocument, stream: NodeSet): ValueIndex {
  const [starts, ends, next] = Array.from({ length: 3 }, () => new Int32Array(stream.length));
  // About as many buckets as the square root of the length, so that they stay in the processor's cache.
  const first = new Int32Array(2 ** Math.ceil(Math.log2(stream.length) / 2)).fill(-1);
  const { text } = doc.valueSpan(stream[0]);
  for (let place = stream.length - 1; place >= 0; place--) {
    const { from, to } = doc.valueSpan(stream[place]);
    const bucket = bucketOf(text, from, to, first.length);
    starts[place] = from;
    ends[place] = to;
    next[place] = first[bucket];
    first[bucket] = place;
  }
  const index = { text, starts, ends, first, next };
  ofStreams.set(stream, index);
  return index;
}

/** The nodes of a stream, which are all of one kind, that have this string value. No string is made for them. */
export function withValue(doc: XmlDocument, stream: NodeSet, value: string): NodeSet {
  if (stream.length === 0) return stream;
  const { text, starts, ends, first, next } = ofStreams.get(stream) ?? indexValues(doc, stream);
  const kept = borrow('kept', stream.length);
  let count = 0;
  for (let place = first[bucketOf(value, 0, value.length, first.length)]; place >= 0; place = next[place]) {
    if (ends[place] - starts[place] !== value.length) continue;
    let same = 0;
    while (same < value.length && text.charCodeAt(starts[place] + same) === value.charCodeAt(same)) same += 1;
    if (same === value.length) kept[count++] = stream[place];
  }
  return kept.slice(0, count);
}
