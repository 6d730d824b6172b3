import { formatCount, formatRatio } from '../engine/common/words.ts';
import type { Scene } from '../engine/scene/scene.ts';
import type { StructureView } from '../engine/scene/structure-views.ts';
import type { CellView } from '../engine/scene/table-view.ts';
import type { TwigNodeView } from '../engine/scene/twig-view.ts';
import type { Word } from '../engine/trace/phrase.ts';
import { wordOf } from './chip.ts';

const joined = (groups: readonly Word[][]): Word[] =>
  groups.flatMap((words, index) => (index > 0 ? [{ text: ', ' }, ...words] : words));

/** A row as a tuple. The wider it is, the shorter its names. */
export function rowWords(cells: readonly CellView[]): Word[] {
  const most = cells.length === 1 ? 20 : cells.length <= 3 ? 8 : 6;
  const words = cells.map((cell): Word[] => {
    if (cell === null) return [{ text: 'null' }];
    if ('words' in cell) return [...cell.words];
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

export interface Counter {
  readonly name: string;
  readonly value: string;
  readonly meaning: string;
  /** Whether it tells of work done in vain. */
  readonly isBad: boolean;
}

/** The counters that are shown. */
export function countersShown({ counters, structures, answerSize, showsHindsight }: Scene): Counter[] {
  const counter = (name: string, value: number, meaning: string, isBad = false): Counter => ({
    name,
    value: formatCount(value),
    meaning,
    isBad,
  });
  const { elementsRead, stored, peakStored, held, kept, pathSolutions, wastedPaths } = counters;
  const ofPaths = [
    counter('paths', pathSolutions, 'Root-to-leaf paths output'),
    ...(showsHindsight
      ? [counter('wasted', wastedPaths, 'Paths that are in no match', wastedPaths > 0)]
      : []),
  ];
  return [
    counter('read', elementsRead, 'Elements that a cursor has stood on'),
    ...(counters.pagesRead > 0 ? [counter('pages', counters.pagesRead, 'Blocks or pages fetched')] : []),
    counter('stored', stored, 'Entries ever put on a stack or in a list'),
    counter('peak', peakStored, 'The most entries held at once'),
    ...(structures.some(({ symbol }) => symbol === 'paths')
      ? ofPaths
      : [counter('held', held, 'Entries held now')]),
    ...(answerSize === null
      ? []
      : [
          {
            name: 'kept ÷ answer',
            value: `${formatCount(kept)} ÷ ${formatCount(answerSize)} = ${formatRatio(kept, answerSize)}`,
            meaning:
              'Entries so far in the structure that the answer is read from, against the elements that the whole answer is made of',
            isBad: kept > answerSize,
          },
        ]),
  ];
}
