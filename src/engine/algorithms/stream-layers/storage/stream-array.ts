import { BitReader, BitWriter } from './bits.ts';
import type { Codec, Label } from './codecs.ts';

/** A block stays a string of bytes, even in the cache. */
export interface Block {
  readonly bytes: Uint8Array;
  readonly count: number;
}

/** The blocks of one stream, each pointing to the next. An insert makes a new chain, so that every step keeps its own. */
export type Chain = readonly Block[];

export interface Insertion {
  readonly chain: Chain;
  readonly outcome: 'room' | 'spill' | 'split';
  /** The block that the label belongs in, and how many blocks from there on were written. */
  readonly block: number;
  readonly written: number;
  /** For a spill, how many labels moved to the next block. */
  readonly moved: number;
}

function compareLabels(a: Label, b: Label): number {
  const place = a.findIndex((number, index) => number !== b[index]);
  return place < 0 ? a.length - b.length : a[place] - (b[place] ?? 0);
}

/** Writes and reads chains of blocks of `size` bytes. A single label that needs more has a longer block to itself. */
export class StreamArray {
  private readonly out = new BitWriter();

  constructor(
    readonly codec: Codec,
    readonly size: number,
  ) {}

  /** Fills each block in turn. */
  *pack(labels: Iterable<Label>): Generator<Block, void> {
    const { out, codec } = this;
    let count = 0;
    let previous: Label = [];
    for (const label of labels) {
      const before = out.length;
      codec.write(out, label, previous);
      if (out.length > 8 * this.size && count > 0) {
        yield { bytes: out.take(before), count };
        codec.write(out, label, []);
        count = 0;
      }
      count += 1;
      previous = label;
    }
    if (count > 0) yield { bytes: out.take(), count };
  }

  /** For an insert or a picture. A cursor never unpacks a block. */
  unpack({ bytes, count }: Block): Label[] {
    const bits = new BitReader(bytes);
    const labels: Label[] = [];
    while (labels.length < count) labels.push(this.codec.read(bits, labels.at(-1) ?? []));
    return labels;
  }

  /** Algorithm 1. The chain is not empty. A block is full when its labels, encoded, would not fit. */
  insert(chain: Chain, label: Label): Insertion {
    let block = 0;
    while (block + 1 < chain.length && compareLabels(this.unpack(chain[block + 1])[0], label) < 0) block += 1;
    const labels = [...this.unpack(chain[block]), label].sort(compareLabels);
    const [filled, ...overflow] = this.pack(labels);
    if (overflow.length === 0)
      return { chain: chain.with(block, filled), outcome: 'room', block, written: 1, moved: 0 };

    const next = chain.at(block + 1);
    const all = next ? [...labels, ...this.unpack(next)] : labels;
    const spilled = [...this.pack(all.slice(filled.count))];
    if (next && spilled.length === 1) {
      return {
        chain: chain.toSpliced(block, 2, filled, ...spilled),
        outcome: 'spill',
        block,
        written: 2,
        moved: labels.length - filled.count,
      };
    }
    const edge = (third: number): number => Math.ceil((third * all.length) / 3);
    const thirds = [0, 1, 2].flatMap((third) => [...this.pack(all.slice(edge(third), edge(third + 1)))]);
    return {
      chain: chain.toSpliced(block, next ? 2 : 1, ...thirds),
      outcome: 'split',
      block,
      written: thirds.length,
      moved: 0,
    };
  }
}

/** Keeps the blocks that were used last. */
export class BlockCache<Key> {
  /** The least recently used first. */
  readonly keys = new Set<Key>();

  constructor(private readonly room: number) {}

  /** Returns whether the block had to be read. */
  use(key: Key): boolean {
    const isMiss = !this.keys.delete(key);
    this.keys.add(key);
    for (const oldest of this.keys) if (this.keys.size <= this.room || !this.keys.delete(oldest)) break;
    return isMiss;
  }
}
