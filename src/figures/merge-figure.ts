import { windowAround } from '../engine/common/binary-search.ts';
import { formatCount, listed } from '../engine/common/words.ts';
import type { Scene } from '../engine/scene/scene.ts';
import type { StructureView } from '../engine/scene/structure-views.ts';
import type { TwigNodeView } from '../engine/scene/twig-view.ts';
import { plainText, type Word } from '../engine/trace/phrase.ts';
import { idleMark } from './chip.ts';
import { firstFitting, spareWidthOf } from './fit.ts';
import { rowWords, tableCaption } from './row-words.ts';
import { moved, type Box, type Figure, type Shape, type Size } from './shapes.ts';
import type { Block } from './structures/block.ts';
import { initialsOf, text, widthOf } from './text.ts';
import { clamp } from './tidy-tree.ts';

// The second phase of a two-phase join: each leaf's sorted paths side by side, and the matches that they make.

type Table = StructureView<'table'>;

const MARGIN = 6;
const GAP = 10;
const CAPTION = 20;
const ROW = 21;
const MOST_ROWS = 8;

/** The tables of the merge that runs, or with which the run has ended: its paths, then its matches. None at other times. */
export function mergedTables({ structures, frames }: Scene): Table[] {
  const tables = structures.filter((view) => view.kind === 'table');
  const paths = tables.filter(({ symbol }) => symbol === 'paths');
  const last = tables.findLastIndex(({ symbol, isMerging }) => symbol === 'paths' && isMerging);
  const isRunning = frames.some(({ line }) => /^(mergeAllPathSolutions|join)\./.test(line));
  if (last < 0 || !(isRunning || (frames.length === 1 && paths.every(({ isMerging }) => isMerging))))
    return [];
  const first = tables.findLastIndex(({ symbol }, index) => index < last && symbol !== 'paths') + 1;
  return tables.slice(first, last + 2);
}

function tableBlock(table: Table, twig: readonly TwigNodeView[], most: number, isBrief: boolean): Block {
  const { id, symbol, length, marked, rows, columns } = table;
  const tags = twig.map(({ test }) => test);
  const named = (words: readonly Word[]): Word[] =>
    words.map((word) =>
      isBrief && word.q !== undefined ? { ...word, text: initialsOf(word.text, tags) } : word,
    );
  const isPaths = symbol === 'paths';
  const size = isBrief ? 14 : 16;
  const atWork =
    (isPaths ? marked.from + (Math.min(marked.to - marked.from, most) >> 1) : length) -
    (rows.at(0)?.index ?? 0);
  const shown = rows.slice(...windowAround(atWork, most, rows.length));
  const hidden = length - shown.length;
  const name =
    isPaths && isBrief ? [{ text: 'to ' }, ...tableCaption(table, twig).slice(1)] : tableCaption(table, twig);
  const caption = [...name, ...(hidden > 0 ? [{ text: ` +${formatCount(hidden)}` }] : [])];
  // An empty table is as wide as its first row will be.
  const sample = named(rowWords(columns.map((q) => ({ words: [{ text: twig[q].test, sub: '0', q }] }))));
  const tuples = shown.map(({ cells }) =>
    named(
      rowWords(isBrief ? cells.map((cell) => (cell && 'node' in cell ? { words: [cell] } : cell)) : cells),
    ),
  );
  const width = Math.max(
    widthOf(caption, size),
    ...[sample, ...tuples].map((words) => widthOf(words, size) + 12),
  );
  const boxes = shown.map(({ index, wasted }, place): Box => {
    const isMarked = index >= marked.from && index < marked.to;
    const isPast = isPaths && index < marked.from;
    return {
      type: 'box',
      key: `s${id}:row${index}`,
      part: symbol,
      at: [width / 2, CAPTION + (place + 0.5) * ROW],
      width,
      height: ROW - 2,
      radius: 4,
      fill: isMarked
        ? { tone: 'glow', isTint: true }
        : isPaths
          ? { tone: 'paper' }
          : { tone: 'good', isTint: true },
      stroke: isMarked ? { tone: 'ink', width: 1.6 } : { tone: 'faint' },
      label: { words: tuples[place], size, tone: isPast ? 'muted' : 'ink', isPlain: isPast, bold: isMarked },
      isIdle: wasted,
    };
  });
  const contents = shown.map(({ cells }) => plainText(rowWords(cells)));
  return {
    width,
    height: CAPTION + most * ROW,
    shapes: [
      text(`s${id}:name`, [width / 2, CAPTION / 2 - 1], caption, { size, tone: 'ink', bold: true }),
      ...boxes,
      ...boxes.filter(({ isIdle }) => isIdle).map(idleMark),
    ],
    description: `${plainText(tableCaption(table, twig))}: ${listed([...contents, ...(hidden > 0 ? [`${formatCount(hidden)} more`] : [])]) || 'none'}.`,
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
export function mergeFigure(tables: readonly Table[], twig: readonly TwigNodeView[], room: Size): Figure {
  const longest = Math.max(3, ...tables.map(({ length }) => length));
  const most = clamp(Math.floor((room.height - CAPTION - 4) / ROW), 1, Math.min(longest, MOST_ROWS));
  const [full, brief] = [false, true].map((isBrief) =>
    tables.map((table) => tableBlock(table, twig, most, isBrief)),
  );
  const forms = [full, ...brief.map((_, dropped) => brief.slice(0, brief.length - dropped))].map(
    (blocks) => ({
      ...sideBySide(blocks, room),
      loss: blocks.length < tables.length ? 10 * (tables.length - blocks.length) : 0,
    }),
  );
  return firstFitting(forms, room);
}
