import { windowAround } from '../../../common/binary-search.ts';
import { shortened } from '../../../common/words.ts';
import { printLabel } from '../../../document/dewey.ts';
import { elementOf, type Problem } from '../../../streams/streams.ts';
import { toWords } from '../../../trace/phrase.ts';
import type { GridCell, GridRow, Picture } from '../../../trace/picture.ts';
import { BitReader, type Piece } from './bits.ts';
import type { Label } from './codecs.ts';
import type { StoredStreams } from './stored-streams.ts';

/** A chain as it was after `version` inserts, with `node` and the blocks that were written for it lit. */
export function chainPicture(
  problem: Problem,
  { streams, array }: StoredStreams,
  stream: number,
  version: number,
  node: number,
  from: number,
  written: number,
): Picture {
  const { chain, nodes } = streams[stream].versions[version];
  const [first, last] = windowAround(from + 1, 5, chain.length);
  let index = chain.slice(0, first).reduce((sum, { count }) => sum + count, 0);
  const rows = chain.slice(first, last).map(({ count, bytes }, offset): GridRow => {
    const own = nodes.subarray(index, (index += count));
    const cells = Array.from(
      own.subarray(...windowAround(own.indexOf(node), 8, count)),
      (each): GridCell => ({
        words: toWords(problem.doc, elementOf(problem, each)),
        look: each === node ? 'lit' : 'plain',
      }),
    );
    const block = first + offset;
    return {
      heading: [{ text: `block ${block + 1}` }],
      groups: [{ cells, isLit: block >= from && block < from + written }],
      tail: [{ text: `${bytes.length} of ${array.size} bytes` }],
    };
  });
  return { kind: 'grid', rows };
}

/** One label of a block, cut into its code words, between the chain and the cache. */
export function decodingPicture(
  { streams, array, labelling }: StoredStreams,
  stream: number,
  block: number,
  label: number,
  isMiss: boolean,
  cached: readonly number[],
): Picture {
  const { codec } = array;
  const chain = streams[stream].chain;
  const bits = new BitReader(chain[block].bytes);
  let previous: Label = [];
  for (let passed = 0; passed < label; passed++) previous = codec.read(bits, previous);
  const { offset } = bits;
  const pieces: Piece[] = (bits.pieces = []);
  const decoded = codec.read(bits, previous);
  const printed = (numbers: Label): string =>
    labelling === 'region' ? `(${numbers.join(', ')})` : printLabel(numbers.map((number) => number - 1));
  const [first, last] = windowAround(block, 5, chain.length);
  const blocks = chain.slice(first, last).map(({ bytes }, place): GridCell => ({
    words: [{ text: `#${first + place + 1}` }],
    note: `${bytes.length} B`,
    look: first + place === block ? 'lit' : first + place < block ? 'past' : 'plain',
  }));
  const codes = pieces.slice(-5).map(({ code, value, role, shift }): GridCell => ({
    words: [{ text: code }],
    note:
      (role === '+' ? `+${value}` : `${role} ${value}`.trim()) +
      (shift ? ` (${value + shift} − ${shift})` : ''),
  }));
  const inCache = cached.map((key): GridCell => ({
    words: [
      {
        text: `${shortened(streams[key % streams.length].name, 8)} #${Math.floor(key / streams.length) + 1}`,
      },
    ],
  }));
  const row = (heading: string, cells: GridCell[], tail: string): GridRow => ({
    heading: [{ text: heading }],
    groups: cells.length > 0 ? [{ cells }] : [],
    tail: [{ text: tail }],
  });
  return {
    kind: 'grid',
    rows: [
      row(shortened(streams[stream].name, 12), blocks, `of ${chain.length}`),
      row(`bit ${offset}`, codes, ''),
      row(
        'label',
        [],
        `${previous.length > 0 ? `${printed(previous)} → ` : ''}${printed(decoded)}, from ${bits.offset - offset} bits`,
      ),
      row('cache', inCache, isMiss ? 'block read' : 'hit'),
    ],
  };
}
