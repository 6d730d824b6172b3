import { windowAround } from '../common/binary-search.ts';
import { formatCount } from '../common/words.ts';
import { NO_NODE } from '../document/node-table.ts';
import type { DiagramState } from '../structures/diagram.ts';
import type { XbState } from '../structures/xb-tree.ts';
import type { Declaration } from '../trace/declaration.ts';
import { nameOf } from '../trace/phrase.ts';
import type { Picture, PictureNode } from '../trace/picture.ts';
import type { SceneContext } from './context.ts';

export type DiagramView = Extract<Picture, { kind: 'diagram' }>;

export function diagramView({ nodes, notes, active }: DiagramState): DiagramView {
  const childrenOf = (parent: number): PictureNode[] =>
    nodes.flatMap(([above, text, q, link], index) => {
      if (above !== parent) return [];
      const note = typeof notes[index] === 'number' ? formatCount(notes[index]) : notes[index];
      return [
        {
          key: String(index),
          words: [{ text }],
          q,
          link,
          note,
          look: index === active ? 'active' : 'plain',
          children: childrenOf(index),
        },
      ];
    });
  return { kind: 'diagram', roots: childrenOf(-1) };
}

const WHOLE_XB = 6;
const ENTRIES_SHOWN = 3;
/** Beyond this many elements the positions are long, and only the cursor's own way down has room. */
const LONG_XB = 64;

/** A small XB-tree whole; of a large one, the entries beside the cursor's way, from the level above it. */
export function xbView(
  context: SceneContext,
  { levels, level, index }: XbState,
  { q, size }: Declaration,
): DiagramView {
  const { doc } = context;
  const stream = context.streams[q ?? 0];
  const position = index * size ** level;
  const isWhole = stream.length <= WHOLE_XB;
  if (level > 0) context.listHeads.set(q ?? 0, NO_NODE);

  function page(at: number, number: number): PictureNode[] {
    const length = Math.min(size, levels[at].length - number * size);
    const own = Math.floor(position / size ** at) - number * size;
    const [from, to] = isWhole
      ? [0, length]
      : windowAround(own, stream.length > LONG_XB ? 1 : ENTRIES_SHOWN, length);
    return Array.from({ length: to - from }, (_, offset) => {
      const entry = number * size + from + offset;
      const first = stream[entry * size ** at];
      const segment = `${doc.labels.start[first]},${doc.labels.end[stream[levels[at][entry]]]}`;
      const isOpen = at > 0 && (isWhole || (at > level && from + offset === own));
      return {
        key: `${at}:${entry}`,
        words: [at === 0 ? nameOf(doc, first) : { text: segment }],
        q: at === 0 ? q : null,
        link: 'plain',
        note: '',
        look:
          at === level && entry === index
            ? 'active'
            : Math.min((entry + 1) * size ** at, stream.length) <= position
              ? 'past'
              : 'plain',
        children: isOpen ? page(at - 1, entry) : [],
      };
    });
  }
  const top = isWhole ? levels.length - 1 : Math.min(level + 1, levels.length - 1);
  return {
    kind: 'diagram',
    roots:
      stream.length === 0
        ? []
        : page(top, Math.floor(Math.min(position, stream.length - 1) / size ** (top + 1))),
  };
}
