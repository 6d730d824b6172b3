import { windowAround } from '../search.ts';
import type { BoardState } from '../structures/board.ts';
import type { MatchSetsState } from '../structures/match-sets.ts';
import type { Declaration } from '../structures/structure.ts';
import { Phrase, say, series, toWords, type Word } from '../trace/phrase.ts';
import { formatCount } from '../words.ts';
import type { LinesView } from './diagram-views.ts';
import { hiddenOfStack } from './linear-views.ts';
import type { Stage } from './stage.ts';

const MOST_ROWS = 7;

export interface BoardView {
  readonly kind: 'board';
  readonly rows: readonly { readonly words: readonly Word[]; readonly isFresh: boolean }[];
  readonly hidden: number;
}

/** `written` holds the rows that this step wrote. */
export function boardView(
  stage: Stage,
  board: BoardState,
  { style }: Declaration,
  written: readonly number[],
): BoardView | LinesView {
  const wordsFrom = (from: number, to: number): Word[][] =>
    board
      .slice(from, to)
      .toArray()
      .map(({ parts, target }) => {
        const words = toWords(stage.doc, new Phrase(parts));
        if (!target) return words;
        stage.badge(target.node, words);
        return [...words, ...toWords(stage.doc, say` = ${target}`)];
      });
  if (style === 'beside') {
    const hidden = hiddenOfStack(board.size);
    return {
      kind: 'lines',
      lines: [...wordsFrom(hidden, board.size).reverse(), ...(hidden > 0 ? [[]] : [])],
    };
  }
  const [from, to] = windowAround(written.at(-1) ?? 0, MOST_ROWS, board.size);
  const rows = wordsFrom(from, to).map((words, offset) => ({
    words,
    isFresh: written.includes(from + offset),
  }));
  return { kind: 'board', rows, hidden: board.size - rows.length };
}

/** The latest sets, each of which is also a badge on its element in the tree. */
export function matchSetsView(stage: Stage, sets: MatchSetsState): BoardView {
  const { nodes } = stage.answer.problem.query;
  const braced = (ids: readonly number[]): Phrase =>
    say`{${series(
      ids.map((id) => nodes[id]),
      ', ',
    )}}`;
  const rows = sets
    .takeLast(MOST_ROWS - 1)
    .toArray()
    .map(({ owner, own, inherited }) => {
      stage.hold(owner);
      stage.badge(owner.node, toWords(stage.doc, braced(own)));
      const words = toWords(
        stage.doc,
        say`${owner}: ${braced(own)}${inherited.length > 0 ? say`, QS ${braced(inherited)}` : ''}`,
      );
      return { words, isFresh: stage.focus.some(({ node }) => node === owner.node) };
    });
  const earlier =
    sets.size > rows.length
      ? [{ words: [{ text: `${formatCount(sets.size - rows.length)} earlier` }], isFresh: false }]
      : [];
  return { kind: 'board', rows: [...earlier, ...rows], hidden: 0 };
}
