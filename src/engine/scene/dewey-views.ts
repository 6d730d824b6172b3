import { formatCount, shortened } from '../common/words.ts';
import { deweyOf, printLabel } from '../document/dewey.ts';
import type { EntryNotesState } from '../structures/entry-notes.ts';
import type { TransducerState } from '../structures/transducer.ts';
import type { Declaration } from '../trace/declaration.ts';
import { say, series, toWords } from '../trace/phrase.ts';
import type { SceneContext } from './context.ts';
import type { LinesView } from './diagram-views.ts';

const MOST_STATES = 5;

export interface TransducerView {
  readonly kind: 'transducer';
  /** `modulus` is 0 for a tag that has no children. */
  readonly states: readonly {
    readonly name: string;
    readonly modulus: number;
    readonly look: 'plain' | 'visited' | 'current';
  }[];
  /** Between the states shown, by their indexes. */
  readonly transitions: readonly {
    readonly from: number;
    readonly to: number;
    readonly remainder: number;
    readonly isTaken: boolean;
  }[];
  readonly hidden: number;
  /** What has been read, and the tags that it gave. */
  readonly decoding: string;
}

/** Of a large transducer, the states last visited and then their neighbours. */
export function transducerView(
  { doc }: SceneContext,
  { label, numbers: length }: TransducerState,
): TransducerView {
  const labels = deweyOf(doc);
  const { childTags, rootTag } = labels;
  const { names } = doc.table;
  const numbers = label ? labels.numbersOf(labels.prefixesOf(label.node)).slice(0, length) : [];
  const visited = label ? labels.decode(numbers) : [];
  const reachable = new Set([rootTag]);
  for (const tag of reachable) for (const child of childTags[tag]) reachable.add(child);
  const wanted = new Set(
    [...visited.toReversed(), ...childTags[visited.at(-1) ?? rootTag].slice(0, MOST_STATES - 1)].slice(
      0,
      1000,
    ),
  );
  const chosen = [...new Set([...(label ? [] : [rootTag]), ...wanted, ...reachable])].slice(0, MOST_STATES);
  const shown = [...reachable].filter((tag) => chosen.includes(tag));
  return {
    kind: 'transducer',
    states: shown.map((tag) => ({
      name: names[tag],
      modulus: childTags[tag].length,
      look: tag === visited.at(-1) ? 'current' : visited.includes(tag) ? 'visited' : 'plain',
    })),
    transitions: shown.flatMap((tag, from) =>
      shown.flatMap((child, to) => {
        const remainder = childTags[tag].indexOf(child);
        return remainder < 0
          ? []
          : [
              {
                from,
                to,
                remainder,
                isTaken: visited.some((each, depth) => each === tag && visited[depth + 1] === child),
              },
            ];
      }),
    ),
    hidden: reachable.size - shown.length,
    decoding: label
      ? `${printLabel(numbers)} → ${printLabel(
          visited.map((tag) => shortened(names[tag], visited.length > 4 ? 6 : 10)),
          undefined,
          '/',
        )}`
      : '',
  };
}

export function entryNotesView(
  { doc, answer }: SceneContext,
  notes: EntryNotesState,
  { q }: Declaration,
): LinesView {
  const { children } = answer.problem.query.nodes[q ?? 0];
  const lines = notes
    .takeLast(4)
    .toArray()
    .map(({ owner, bits, listed, latest, minChild, maxChild }) => {
      const vector = children.map(
        (child, place) => say`${child.role === 'operand' ? '¬' : ''}${child}=${Number(bits[place])}`,
      );
      const list =
        listed === 0
          ? ''
          : say` [${series([...(listed > latest.length ? [`+${formatCount(listed - latest.length)}`] : []), ...latest], ', ')}]`;
      const [min, max] = [minChild, maxChild].map((each) => each.map((e) => e ?? '–'));
      return toWords(
        doc,
        say`${owner}: ${series(vector, ', ')}${min.length > 0 ? say`; min ${min}, max ${max}` : list}`,
      );
    });
  return { kind: 'lines', lines: lines.reverse() };
}
