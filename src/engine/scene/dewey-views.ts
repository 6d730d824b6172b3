import { shortened } from '../common/words.ts';
import { deweyOf, printLabel } from '../document/dewey.ts';
import { derived } from '../document/document.ts';
import type { TransducerState } from '../structures/transducer.ts';
import type { SceneContext } from './context.ts';

const MOST_MOVES = 5;
const MOST_STATES = 5;
const MOST_REMAINDERS = 5;

/** One number of a label, and what the transducer makes of it. */
export interface Move {
  /** Its place in the label; the root's number has place 0, and makes no move. */
  readonly place: number;
  readonly number: number;
  /** Null while the number has not been read. */
  readonly taken: { readonly from: string; readonly modulus: number; readonly to: string } | null;
}

export interface TransducerView {
  readonly kind: 'transducer';
  /** The tags that have children, each with the tag that each of `remainders` leads to. */
  readonly states: readonly {
    readonly name: string;
    readonly modulus: number;
    readonly exits: readonly { readonly to: string; readonly look: 'plain' | 'taken' | 'latest' }[];
  }[];
  /** Ascending. A state has exits for those below its modulus. */
  readonly remainders: readonly number[];
  readonly hidden: number;
  readonly root: string;
  /** The end of the label that is being decoded, and for how many moves to keep room. */
  readonly moves: readonly Move[];
  readonly mostMoves: number;
  /** What has been read, and the tags that it gave. */
  readonly decoding: string;
  /** While labels are being assigned, the last node that has one. */
  readonly upTo: number | null;
}

const deepestOf = derived((doc) => {
  const { size, level } = doc.table;
  let deepest = 0;
  for (let node = 0; node < size; node++)
    if (doc.isLabelled(node)) deepest = Math.max(deepest, level[node] - level[0]);
  return { deepest };
});

const firstDistinct = (values: readonly number[], most: number): number[] =>
  [...new Set(values)].slice(0, most).sort((a, b) => a - b);

/** Of a large transducer, the states and remainders last used, and then the first ones. */
export function transducerView(
  { doc }: SceneContext,
  { label, numbers: length, upTo }: TransducerState,
): TransducerView {
  const labels = deweyOf(doc);
  const { childTags, rootTag } = labels;
  const { names } = doc.table;
  const numbers = label ? labels.numbersOf(labels.prefixesOf(label.node)) : [];
  const read = numbers.slice(0, length);
  const visited = label ? labels.decode(read) : [];
  const first = Math.max(1, read.length - MOST_MOVES);
  const used = read.slice(first).map((number, offset) => {
    const tag = visited[first + offset - 1];
    return { tag, remainder: number % childTags[tag].length };
  });
  const latestFirst = used.toReversed();

  const parents = [...childTags.keys()].filter((tag) => childTags[tag].length > 0);
  const shown = firstDistinct([...latestFirst.map(({ tag }) => tag), ...parents], MOST_STATES);
  const widest = Math.min(MOST_REMAINDERS, Math.max(0, ...shown.map((tag) => childTags[tag].length)));
  const remainders = firstDistinct(
    [...latestFirst.map(({ remainder }) => remainder), ...Array(widest).keys()],
    MOST_REMAINDERS,
  );
  return {
    kind: 'transducer',
    states: shown.map((tag) => ({
      name: names[tag],
      modulus: childTags[tag].length,
      exits: remainders
        .filter((remainder) => remainder < childTags[tag].length)
        .map((remainder) => {
          const age = latestFirst.findIndex((each) => each.tag === tag && each.remainder === remainder);
          return {
            to: names[childTags[tag][remainder]],
            look: age < 0 ? 'plain' : age === 0 ? 'latest' : 'taken',
          };
        }),
    })),
    remainders,
    hidden: parents.length - shown.length,
    root: names[rootTag],
    moves: numbers.slice(first, first + MOST_MOVES).map((number, offset) => {
      const place = first + offset;
      const from = visited[place - 1];
      return {
        place,
        number,
        taken:
          place < read.length
            ? { from: names[from], modulus: childTags[from].length, to: names[visited[place]] }
            : null,
      };
    }),
    mostMoves: Math.min(MOST_MOVES, deepestOf(doc).deepest),
    decoding: label
      ? `${printLabel(read)} → ${printLabel(
          visited.map((tag) => shortened(names[tag], visited.length > 4 ? 6 : 10)),
          undefined,
          '/',
        )}`
      : '',
    upTo,
  };
}
