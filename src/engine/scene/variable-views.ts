import { windowAround } from '../common/binary-search.ts';
import { formatCount } from '../common/words.ts';
import type { MatchSetsState } from '../structures/match-sets.ts';
import type { VariablesState } from '../structures/variables.ts';
import type { Declaration } from '../trace/declaration.ts';
import { Phrase, say, series, toWords, type Word } from '../trace/phrase.ts';
import type { SceneContext } from './context.ts';
import type { LinesView } from './diagram-views.ts';
import { hiddenOfStack } from './linear-views.ts';

const MOST_ROWS = 7;

export interface VariablesView {
  readonly kind: 'variables';
  readonly rows: readonly { readonly words: readonly Word[]; readonly isFresh: boolean }[];
  readonly hidden: number;
}

/** `written` holds the rows that this step wrote. */
export function variablesView(
  context: SceneContext,
  variables: VariablesState,
  { style }: Declaration,
  written: readonly number[],
): VariablesView | LinesView {
  const wordsFrom = (from: number, to: number): Word[][] =>
    variables
      .slice(from, to)
      .toArray()
      .map(({ parts, target }) => {
        const words = toWords(context.doc, new Phrase(parts));
        if (!target) return words;
        context.badge(target.node, words);
        return [...words, ...toWords(context.doc, say` = ${target}`)];
      });
  if (style === 'beside') {
    const hidden = hiddenOfStack(variables.size);
    return {
      kind: 'lines',
      lines: [...wordsFrom(hidden, variables.size).reverse(), ...(hidden > 0 ? [[]] : [])],
    };
  }
  const [from, to] = windowAround(written.at(-1) ?? 0, MOST_ROWS, variables.size);
  const rows = wordsFrom(from, to).map((words, offset) => ({
    words,
    isFresh: written.includes(from + offset),
  }));
  return { kind: 'variables', rows, hidden: variables.size - rows.length };
}

/** The latest sets, each of which is also a badge on its element in the tree. */
export function matchSetsView(context: SceneContext, sets: MatchSetsState): VariablesView {
  const { nodes } = context.answer.problem.query;
  const braced = (ids: readonly number[]): Phrase =>
    say`{${series(
      ids.map((id) => nodes[id]),
      ', ',
    )}}`;
  const rows = sets
    .takeLast(MOST_ROWS - 1)
    .toArray()
    .map(({ owner, own, inherited }) => {
      context.hold(owner);
      context.badge(owner.node, toWords(context.doc, braced(own)));
      const words = toWords(
        context.doc,
        say`${owner}: ${braced(own)}${inherited.length > 0 ? say`, QS ${braced(inherited)}` : ''}`,
      );
      return { words, isFresh: context.focus.some(({ node }) => node === owner.node) };
    });
  const earlier =
    sets.size > rows.length
      ? [{ words: [{ text: `${formatCount(sets.size - rows.length)} earlier` }], isFresh: false }]
      : [];
  return { kind: 'variables', rows: [...earlier, ...rows], hidden: 0 };
}
