import type { StructureView } from '../engine/scene/structure-views.ts';
import type { CellView } from '../engine/scene/table-view.ts';
import type { TwigNodeView } from '../engine/scene/twig-view.ts';
import type { Counters } from '../engine/trace/counters.ts';
import type { Word } from '../engine/trace/phrase.ts';
import { formatCount } from '../engine/words.ts';
import { wordOf } from './chip.ts';

const joined = (groups: readonly Word[][]): Word[] =>
  groups.flatMap((words, index) => (index > 0 ? [{ text: ', ' }, ...words] : words));

/** A row as a tuple. The wider it is, the shorter its names. */
export function rowWords(cells: readonly CellView[]): Word[] {
  const most = cells.length === 1 ? 20 : cells.length <= 3 ? 8 : 6;
  const words = cells.map((cell): Word[] => {
    if (cell === null) return [{ text: 'null' }];
    if ('node' in cell) return [wordOf(cell, most)];
    const rest =
      cell.size > cell.members.length ? [[{ text: `+${formatCount(cell.size - cell.members.length)}` }]] : [];
    return [
      { text: '{' },
      ...joined([...cell.members.map((chip) => [wordOf(chip, most)]), ...rest]),
      { text: '}' },
    ];
  });
  return cells.length === 1 ? words[0] : [{ text: '(' }, ...joined(words), { text: ')' }];
}

export function tableCaption({ q, symbol }: StructureView<'table'>, twig: readonly TwigNodeView[]): Word[] {
  return q === null
    ? [{ text: symbol[0].toUpperCase() + symbol.slice(1) }]
    : [{ text: 'Paths to ' }, { text: twig[q].label, q }];
}

/** The counters that are shown, each with its name and meaning. */
export function countersShown(
  counters: Counters,
  structures: readonly StructureView[],
): { name: string; value: number; meaning: string }[] {
  const hasPaths = structures.some(({ symbol }) => symbol === 'paths');
  const ofPaths = [
    { name: 'paths', value: counters.pathSolutions, meaning: 'Root-to-leaf paths output' },
    { name: 'wasted', value: counters.wastedPaths, meaning: 'Paths that are in no match' },
  ];
  return [
    { name: 'read', value: counters.elementsRead, meaning: 'Elements that a cursor has stood on' },
    { name: 'stored', value: counters.stored, meaning: 'Entries ever put on a stack or in a list' },
    { name: 'peak', value: counters.peakStored, meaning: 'The most entries held at once' },
    ...(hasPaths ? ofPaths : [{ name: 'held', value: counters.held, meaning: 'Entries held now' }]),
  ];
}
