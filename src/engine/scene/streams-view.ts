import { lowerBound } from '../common/binary-search.ts';
import { deweyOf, printLabel } from '../document/dewey.ts';
import { NO_NODE, type NodeId } from '../document/node-table.ts';
import { valueTestsOf } from '../query/query.ts';
import type { Element } from '../streams/element.ts';
import { placeIn } from '../streams/streams.ts';
import { FATE, type CursorState } from '../structures/cursor.ts';
import type { Chip, Mention, SceneContext } from './context.ts';

/** Where an element of a stream stands in the run. */
export type Status = 'waiting' | 'head' | 'held' | 'passed' | 'skipped' | 'unread';

export interface Bar {
  readonly chip: Chip;
  readonly index: number;
  readonly status: Status;
  /** How often it has been read ahead of the cursor. */
  readonly peeks: number;
  /** Its extended Dewey label, if that is what the run reads. */
  readonly label: string;
}

export interface StreamView {
  readonly q: number;
  /** The other query nodes that this row stands for, which read the same elements at the same time. */
  readonly sharers: readonly number[];
  readonly length: number;
  /** Null if the algorithm has no cursor on this stream. */
  readonly position: number | null;
  /** Where the algorithm is looking, ahead of the cursor. */
  readonly ahead: number | null;
  /** In document order; there may be gaps. */
  readonly bars: readonly Bar[];
}

export interface StreamsView {
  readonly streams: readonly StreamView[];
  /** The positions on the axis, evenly spaced: all those of a small document, else only the ends of the bars. */
  readonly axis: readonly number[];
  /** Whether the run reads extended Dewey labels, and the query nodes whose streams it then never opens. */
  readonly readsLabels: boolean;
  readonly unread: readonly number[];
}

/** '∞' if the stream is finished, '…' if the cursor stands on a segment of an index, and null if there is no cursor. */
export type HeadView = Mention | '∞' | '…' | null;

/** Says what has become of each element of the streams. */
export class Progress {
  constructor(
    private readonly context: SceneContext,
    /** By query node id. */
    readonly cursors: readonly (CursorState | undefined)[],
    /** Whether what has no cursor is never read at all. */
    readonly readsLeavesOnly: boolean,
  ) {}

  /** The element's place in the stream of `q`, or -1. */
  indexOf(node: NodeId, q: number): number {
    const { doc, streams, answer } = this.context;
    const { name } = doc.table;
    const hasOneName = answer.problem.query.nodes[q].test.name !== null;
    if (hasOneName && name[node] !== name[streams[q][0]]) return -1;
    return placeIn(doc, streams[q], node, this.cursors[q]?.position);
  }

  statusAt(index: number, q: number): Status {
    const cursor = this.cursors[q];
    const fate = cursor?.pass.fates[index];
    if (fate === FATE.excluded) return 'unread';
    const node = this.context.streams[q][index];
    if (!cursor) return this.context.isHeld(node, q) ? 'held' : this.readsLeavesOnly ? 'unread' : 'waiting';
    if (index > cursor.position) return 'waiting';
    const listHead = this.context.listHeads.get(q);
    if (node === listHead) return 'head';
    if (index === cursor.position) return listHead === undefined ? 'head' : 'waiting';
    if (fate !== FATE.taken) return fate === FATE.skipped ? 'skipped' : 'unread';
    return this.context.isHeld(node, q) ? 'held' : 'passed';
  }

  peeksAt(index: number, q: number): number {
    const cursor = this.cursors[q];
    return cursor?.pass.peeks.count(index, cursor.looks) ?? 0;
  }

  headOf(q: number): HeadView {
    const cursor = this.cursors[q];
    if (!cursor) return null;
    const node = this.context.listHeads.get(q) ?? this.context.streams[q].at(cursor.position);
    if (node === NO_NODE && cursor.position < this.context.streams[q].length) return '…';
    return node === undefined || node === NO_NODE ? '∞' : this.context.mention(node, q);
  }

  get heads(): NodeId[] {
    const { streams } = this.context;
    const hasCursors = this.cursors.some((cursor) => cursor);
    return streams.flatMap((stream, q) =>
      hasCursors && !this.cursors[q] ? [] : [...stream.subarray(this.positionOf(q)).subarray(0, 1)],
    );
  }

  /** A stream without a cursor is shown where the others have got to. */
  positionOf(q: number): number {
    const { streams } = this.context;
    const own = this.cursors[q]?.position;
    if (own !== undefined) return own;
    const heads = this.cursors.flatMap((cursor, other) =>
      cursor ? [streams[other].at(cursor.position) ?? Infinity] : [],
    );
    return heads.length === 0 ? 0 : Math.max(0, lowerBound(streams[q], Math.min(...heads)) - 1);
  }
}

/** Heads and the step's elements always; then what is held and what is near the cursors, while there is room. */
function chosenIndexes(
  context: SceneContext,
  progress: Progress,
  rowOf: readonly (number | null)[],
): Set<number>[] {
  const { streams } = context;
  const rows = [...streams.keys()].filter((q) => rowOf[q] === q);
  const chosen = streams.map(() => new Set<number>());
  let room = Math.floor(context.viewport.slots / 2);
  const add = (q: number, index: number): void => {
    if (index < 0 || index >= streams[q].length || chosen[q].has(index)) return;
    chosen[q].add(index);
    room -= 1;
  };
  if (rows.reduce((sum, q) => sum + streams[q].length, 0) <= room) {
    return streams.map((stream, q) => new Set(rowOf[q] === q ? stream.keys() : []));
  }
  const positions = streams.map((_, q) => progress.positionOf(q));
  for (const q of rows) add(q, positions[q]);
  const show = ({ node, q }: Element): void => {
    const row = q === undefined ? null : rowOf[q];
    if (row !== null) add(row, progress.indexOf(node, row));
  };
  context.focus.forEach(show);
  context.held.slice(0, room / 3).forEach(show);
  for (const offset of [1, -1, 2, 3, -2, 4, 5, -3]) {
    if (room >= rows.length) for (const q of rows) add(q, positions[q] + offset);
  }
  return chosen;
}

/** For each query node, the one whose row shows its stream, or null if the run never opens it. */
function rowsOf(
  { answer, streams }: SceneContext,
  { cursors, readsLeavesOnly }: Progress,
): (number | null)[] {
  const { nodes } = answer.problem.query;
  const isGrouped = (q: number): boolean =>
    cursors[q]?.isGrouped === true && valueTestsOf(nodes[q]).length === 0;
  return nodes.map(({ id, test }) => {
    if (readsLeavesOnly && !cursors[id]) return null;
    if (!isGrouped(id)) return id;
    return nodes.findIndex(
      (other) =>
        isGrouped(other.id) &&
        other.test.kind === test.kind &&
        other.test.name === test.name &&
        streams[other.id].length === streams[id].length,
    );
  });
}

export function streamsView(context: SceneContext, progress: Progress): StreamsView {
  const { doc, streams: sets } = context;
  const { nodes } = context.answer.problem.query;
  const readsLabels = progress.readsLeavesOnly;
  const labelOf = (node: NodeId): string => {
    const labels = deweyOf(doc);
    return printLabel(labels.numbersOf(labels.prefixesOf(node)));
  };
  const rowOf = rowsOf(context, progress);
  const shownBy = (row: number | null): number[] => [...rowOf.keys()].filter((q) => rowOf[q] === row);
  const all = chosenIndexes(context, progress, rowOf).flatMap((indexes, q): StreamView[] => {
    if (rowOf[q] !== q) return [];
    const readers = shownBy(q);
    const barAt = (index: number): Bar => {
      const node = sets[q][index];
      const chips = readers.map((reader) => context.chip(node, reader));
      return {
        chip: {
          ...chips[0],
          inFocus: chips.some(({ inFocus }) => inFocus),
          useful: chips.some(({ useful }) => useful),
        },
        index,
        status: progress.statusAt(index, q),
        peeks: progress.peeksAt(index, q),
        label: readsLabels ? labelOf(node) : '',
      };
    };
    return [
      {
        q,
        sharers: readers.slice(1),
        length: sets[q].length,
        position: progress.cursors[q]?.position ?? null,
        ahead: progress.cursors[q]?.ahead ?? null,
        bars: [...indexes].sort((a, b) => a - b).map(barAt),
      },
    ];
  });
  // Where several query nodes share one cursor, one row stands for them all.
  const isShared = ({ q, position }: StreamView): boolean =>
    position === null &&
    all.some((other) => other.position !== null && nodes[other.q].label === nodes[q].label);
  const streams = all.filter((stream) => !isShared(stream));
  const last = doc.labels.end[0];
  const ends = new Set(streams.flatMap(({ bars }) => bars.flatMap(({ chip }) => [chip.start, chip.end])));
  const axis =
    last <= context.viewport.slots
      ? Array.from({ length: last }, (_, index) => index + 1)
      : [...ends].sort((a, b) => a - b);
  return { streams, axis, readsLabels, unread: shownBy(null) };
}
