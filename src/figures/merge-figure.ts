import { windowAround } from '../engine/common/binary-search.ts';
import { formatCount, listed } from '../engine/common/words.ts';
import type { MergeView } from '../engine/scene/merge-view.ts';
import type { StructureView } from '../engine/scene/structure-views.ts';
import type { TwigNodeView } from '../engine/scene/twig-view.ts';
import { plainText, type Word } from '../engine/trace/phrase.ts';
import { idleMark } from './chip.ts';
import { firstFitting, spareWidthOf } from './fit.ts';
import { rowWords, tableCaption } from './row-words.ts';
import { moved, type Box, type Figure, type Point, type Shape, type Size } from './shapes.ts';
import type { Block } from './structures/block.ts';
import { abbreviated, initialsOf, text, widthOf } from './text.ts';
import { clamp } from './tidy-tree.ts';

// The second phase of a two-phase join: each leaf's sorted paths side by side, and the matches that they make.

type Table = StructureView<'table'>;

const MARGIN = 7;
const GAP = 10;
const CAPTION = 20;
const ROW = 21;
const MOST_ROWS = 8;

type Row = Table['rows'][number];

const LOOKS = {
  waiting: { fill: { tone: 'paper' }, stroke: { tone: 'faint' } },
  gathered: { fill: { tone: 'paper' }, stroke: { tone: 'ink', width: 1.2 } },
  current: { fill: { tone: 'glow', isTint: true }, stroke: { tone: 'ink', width: 1.6 } },
  dropping: { fill: { tone: 'bad', isTint: true }, stroke: { tone: 'bad', width: 1.6, dashed: true } },
  dropped: { fill: { tone: 'paper' }, stroke: { tone: 'muted', dashed: true } },
  kept: { fill: { tone: 'good', isTint: true }, stroke: { tone: 'faint' } },
} as const;

type Fate = keyof typeof LOOKS;

/** What has become of a row. While a match is output, only the paths that it is made of are current. */
function fateOf(row: Row, table: Table, matches: Table | undefined, { isDropping }: MergeView): Fate {
  const { index, cells, isDropped } = row;
  const match = matches?.rows.find(
    (each) => each.index >= matches.marked.from && each.index < matches.marked.to,
  );
  // Undefined for a node that the query does not return.
  const agrees = cells.map((cell, column) => {
    const own = match?.cells[matches?.columns.indexOf(table.columns[column]) ?? -1];
    return own && cell && 'node' in own && 'node' in cell ? own.node === cell.node : undefined;
  });
  if (agrees.every(Boolean)) return 'current';
  if (index >= table.marked.to && table.symbol === 'paths') return 'waiting';
  if (index < table.marked.from || index >= table.marked.to) return isDropped ? 'dropped' : 'kept';
  return isDropping ? 'dropping' : agrees.includes(false) ? 'gathered' : 'current';
}

function tableBlock(
  table: Table,
  fate: (row: Row) => Fate,
  twig: readonly TwigNodeView[],
  most: number,
  isBrief: boolean,
): Block {
  const { id, symbol, length, marked, rows, columns } = table;
  const tags = twig.map(({ test }) => test);
  const named = (word: Word): Word =>
    isBrief ? { ...word, text: initialsOf(word.text, tags) } : abbreviated(word, 14);
  const tupleOf = (cells: Row['cells']): Word[] =>
    rowWords(cells.map((cell) => (cell && 'node' in cell ? { words: [named(cell)] } : cell)));
  const isPaths = symbol === 'paths';
  const size = isBrief ? 14 : 16;
  const current = rows.filter((row) => ['current', 'dropping'].includes(fate(row)));
  const atWork = isPaths ? (current.at(Math.min(current.length, most) >> 1)?.index ?? marked.from) : length;
  const shown = rows.slice(...windowAround(atWork - (rows.at(0)?.index ?? 0), most, rows.length));
  const name = tableCaption(table, twig);
  const share =
    shown.length < length
      ? [{ text: ` ${shown.length} of ${formatCount(length)}${isBrief ? '' : ' shown'}` }]
      : [];
  const caption = [
    ...(isPaths && isBrief ? [{ text: 'to ' }, ...name.slice(1)] : name),
    ...(share.length > 0 ? [{ text: ':' }, ...share] : []),
  ];
  // An empty table is as wide as its first row will be.
  const sample = rowWords(columns.map((q) => ({ words: [named({ text: twig[q].test, sub: '0', q })] })));
  const tuples = shown.map(({ cells }) => tupleOf(cells));
  const width = Math.max(
    widthOf(caption, size),
    ...[sample, ...tuples].map((words) => widthOf(words, size) + 12),
  );
  const middleOf = (place: number): Point => [width / 2, CAPTION + (place + 0.5) * ROW];
  const boxes = shown.map((row, place): Box => {
    const own = fate(row);
    return {
      type: 'box',
      key: `s${id}:row${row.index}`,
      part: symbol,
      at: middleOf(place),
      width,
      height: ROW - 2,
      radius: 4,
      ...LOOKS[own],
      label: {
        words: tuples[place],
        size,
        tone: own === 'dropped' ? 'muted' : 'ink',
        isPlain: own === 'dropped',
        bold: own === 'current',
      },
      isIdle: row.wasted,
    };
  });
  // On its corner, the cross would touch the row above.
  const crosses = boxes
    .filter(({ isIdle }) => isIdle)
    .map((box): Box => ({ ...idleMark(box), at: [width, box.at[1]] }));
  const contents = shown.map(
    (row) => plainText(rowWords(row.cells)) + (fate(row).startsWith('drop') ? ' dropped' : ''),
  );
  return {
    width,
    height: CAPTION + most * ROW,
    shapes: [
      text(`s${id}:name`, [width / 2, CAPTION / 2 - 1], caption, { size, tone: 'ink', bold: true }),
      ...(length === 0 ? [text(`s${id}:none`, middleOf(0), 'none', { size })] : []),
      ...boxes,
      ...crosses,
    ],
    description: `${plainText([...name, ...share])}: ${listed(contents) || 'none'}.`,
  };
}

function sideBySide(blocks: readonly Block[], room: Size): Figure {
  const taken = blocks.reduce((sum, { width }) => sum + width, 2 * MARGIN);
  const gap = clamp((spareWidthOf(room) - taken) / blocks.length, GAP, 44);
  let left = MARGIN;
  const shapes = blocks.flatMap((block): Shape[] => {
    const placed = moved(block.shapes, left, 2);
    left += block.width + gap;
    return placed;
  });
  return {
    width: left - gap + MARGIN,
    height: blocks[0].height + 4,
    shapes,
    description: blocks.map(({ description }) => description),
  };
}

/** It takes the room that the stacks had: names are cut to their initials if need be, and then the last tables go. */
export function mergeFigure(
  merge: MergeView,
  structures: readonly StructureView[],
  twig: readonly TwigNodeView[],
  room: Size,
): Figure {
  const tables = structures
    .filter((view) => view.kind === 'table')
    .filter(({ id }) => merge.tables.includes(id));
  const longest = Math.max(3, ...tables.map(({ length }) => length));
  const most = clamp(Math.floor((room.height - CAPTION - 4) / ROW), 1, Math.min(longest, MOST_ROWS));
  const [full, brief] = [false, true].map((isBrief) =>
    tables.map((table) =>
      tableBlock(table, (row) => fateOf(row, table, tables.at(-1), merge), twig, most, isBrief),
    ),
  );
  const forms = [full, ...brief.map((_, dropped) => brief.slice(0, brief.length - dropped))].map(
    (blocks) => ({
      ...sideBySide(blocks, room),
      loss: blocks.length < tables.length ? 10 * (tables.length - blocks.length) : 0,
    }),
  );
  return firstFitting(forms, room);
}
