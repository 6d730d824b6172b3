import type { Count } from '../common/count.ts';
import { normalizeSpace, shortened } from '../common/words.ts';
import { Element } from '../streams/element.ts';
import type { Row } from '../streams/rows.ts';
import { elementOf } from '../streams/streams.ts';
import type { OutputState } from '../structures/output.ts';
import type { TableState } from '../structures/table.ts';
import type { Declaration } from '../trace/declaration.ts';
import { toWords, type Word } from '../trace/phrase.ts';
import { isList, type Value } from '../trace/value.ts';
import type { Mention, SceneContext } from './context.ts';

const MOST_IN_GROUP = 6;

export type CellView =
  | Mention
  | null
  | { readonly members: readonly Mention[]; readonly size: number }
  | { readonly words: readonly Word[] };

export interface RowView {
  readonly index: number;
  readonly cells: readonly CellView[];
}

export interface TableView {
  readonly kind: 'table';
  readonly length: number;
  readonly unlisted: Count;
  /** The rows being worked on: those being merged, or the one just added. */
  readonly marked: { readonly from: number; readonly to: number };
  /** Whether the merge has begun, and has passed the rows before `marked`. */
  readonly isMerging: boolean;
  /** `wasted` is hindsight. `isDropped` is what the merge has found out by itself. */
  readonly rows: readonly (RowView & { readonly wasted: boolean; readonly isDropped?: boolean })[];
}

/** A cell that repeats the one `above` it, as most do in a table of paths, is not made again. */
export function cellViews(
  context: SceneContext,
  row: Row,
  columns: readonly number[],
  above: readonly CellView[] = [],
): CellView[] {
  return row.map((slot, column) => {
    const mention = (node: number): Mention => context.mention(node, columns[column]);
    const upper = above.at(column);
    if (slot === null) return null;
    if (upper && 'node' in upper && upper.node === slot) return upper;
    return typeof slot === 'number'
      ? mention(slot)
      : { members: slot.slice(0, MOST_IN_GROUP).map(mention), size: slot.length };
  });
}

export function tableView(
  context: SceneContext,
  state: TableState,
  { id, columns, symbol }: Declaration,
  justGrew: boolean,
): TableView {
  const { log, length, unlisted, order } = state;
  const { rows: most, firstRows } = context.viewport;
  const marked = justGrew ? { from: length - 1, to: length } : state.marked;
  const from = Math.max(
    0,
    Math.min(firstRows[id] ?? (order ? marked.from - most / 2 : length), length - most),
  );
  let cells: CellView[] = [];
  const rows = Array.from({ length: Math.min(most, length - from) }, (_, offset) => {
    const index = from + offset;
    const row = order ? order[index] : index;
    cells = cellViews(context, log.row(row), columns, cells);
    const isIdle = (cell: CellView): boolean => cell !== null && 'useful' in cell && !cell.useful;
    return {
      index,
      cells,
      isDropped: order !== null && index < marked.from && state.wasted.has(row),
      wasted:
        context.viewport.showsHindsight && (symbol === 'paths' ? state.wasted.has(row) : cells.some(isIdle)),
    };
  });
  return { kind: 'table', length, unlisted, marked, isMerging: order !== null, rows };
}

/** A program's row as one cell. Of several columns, each value has its name before it, and the empty ones are left out. */
export function programCell({ answer: { problem } }: SceneContext, row: readonly Value[]): CellView {
  const columns = problem.query.program?.columns ?? [];
  const words = row.flatMap((value, column): Word[] => {
    if (value === null) return [];
    const gap = { text: column > 0 ? '; ' : '' };
    if (value instanceof Element) return [gap, ...toWords(problem.doc, elementOf(problem, value.node))];
    const plain = (part: Value): string => toWords(problem.doc, part).at(0)?.text ?? '';
    const text = isList(value) ? `{${value.slice(0, 20).map(plain).join(', ')}}` : plain(value);
    const name = columns.length > 1 ? `${columns[column].replace(/ by .*/, '')} ` : '';
    return [gap, { text: name + shortened(normalizeSpace(text.slice(0, 1000)), 200) }];
  });
  return { words: words.slice(1) };
}

export function outputView(
  context: SceneContext,
  { rows, length }: OutputState,
  id: number,
  justGrew: boolean,
): TableView {
  const { rows: most, firstRows } = context.viewport;
  const from = Math.max(0, Math.min(firstRows[id] ?? length, length - most));
  return {
    kind: 'table',
    length,
    unlisted: 0,
    marked: { from: justGrew ? length - 1 : length, to: length },
    isMerging: false,
    rows: rows
      .slice(from, Math.min(from + most, length))
      .map((row, offset) => ({ index: from + offset, cells: [programCell(context, row)], wasted: false })),
  };
}
