import type { Answer } from '../answer/answer.ts';
import { loadDocument } from '../document/load.ts';
import { parseTwigs } from '../query/parse.ts';
import { answerOf } from '../run/result.ts';
import { DEFAULT_VIEWPORT, SceneContext, type Chip } from '../scene/context.ts';
import { Progress } from '../scene/streams-view.ts';
import { treeView, type TreeView } from '../scene/tree-view.ts';
import { Element } from '../streams/element.ts';
import { say, toWords, type Phrase, type Word } from '../trace/phrase.ts';

// The impossibility result of Choi, Mahoui and Wood as a game. The player sees only the heads, and must drop or keep one.
// A move loses if it is wrong on any document that shows the same heads so far, among all that have the shape below.

/** Takes one of `TAGS` for each of its seven places. */
const documentOf = (tags: string): string => {
  const [c1, a1, b1, a2, b2, c2, c3] = tags;
  return `<r><${c1}/><${a1}><${b1}/><${a2}><${b2}/><${c2}/></${a2}><${c3}/></${a1}></r>`;
};
const TAGS = 'abcx';
/** The document that the heads come from. */
const HIDDEN = 'cababcc';

const GAME_QUERIES = ['//a[.//b]//c', '//a[b]/c'] as const;

export interface GameMove {
  readonly q: number;
  readonly keeps: boolean;
}

export interface GameState {
  readonly query: string;
  /** By query node id; null where the stream has ended. */
  readonly heads: readonly (Chip | null)[];
  readonly kept: readonly Chip[];
  /** How many documents of this shape show all that has been seen. */
  readonly possible: number;
  readonly hasWon: boolean;
  readonly loss: {
    readonly xml: string;
    readonly tree: TreeView;
    readonly words: readonly Word[];
    /** The moves that were right on every such document. */
    readonly safe: readonly GameMove[];
  } | null;
}

function everyTagging(length: number): string[] {
  return length === 0 ? [''] : everyTagging(length - 1).flatMap((rest) => [...TAGS].map((tag) => tag + rest));
}

/** The place among the tags of the element that a stream shows after `passed` advances; -1 at its end. */
function placeOf(tags: string, q: number, passed: number): number {
  let place = -1;
  for (let count = 0; count <= passed; count++) if ((place = tags.indexOf(TAGS[q], place + 1)) < 0) break;
  return place;
}

export function playGame(level: number, moves: readonly GameMove[]): GameState {
  const query = parseTwigs(GAME_QUERIES[level]);
  const answerOn = (tags: string): Answer => answerOf(loadDocument(documentOf(tags)), query);
  const passed = query.nodes.map(() => 0);
  const context = new SceneContext(answerOn(HIDDEN), DEFAULT_VIEWPORT, []);
  // The root r is node 0.
  const nodeOf = (q: number): number => placeOf(HIDDEN, q, passed[q]) + 1;
  const showsTheSame = (tags: string): boolean =>
    passed.every((count, q) => placeOf(tags, q, count) + 1 === nodeOf(q));
  const differences = (tags: string): number =>
    [...tags].filter((tag, place) => tag !== HIDDEN[place]).length;
  let possible = everyTagging(HIDDEN.length)
    .filter(showsTheSame)
    .sort((a, b) => differences(a) - differences(b));
  const refutation = ({ q, keeps }: GameMove): string | undefined =>
    possible.find((tags) => answerOn(tags).isUseful(query.nodes[q], nodeOf(q)) !== keeps);

  const kept: Chip[] = [];
  let loss: GameState['loss'] = null;
  for (const move of moves) {
    const tags = refutation(move);
    if (tags !== undefined) {
      const all = passed.flatMap((_, q) =>
        nodeOf(q) > 0 ? [true, false].map((keeps) => ({ q, keeps })) : [],
      );
      loss = {
        xml: documentOf(tags),
        ...explained(answerOn(tags), move, nodeOf(move.q)),
        safe: all.filter((each) => refutation(each) === undefined),
      };
      break;
    }
    if (move.keeps) kept.push(context.chip(nodeOf(move.q), move.q));
    passed[move.q] += 1;
    possible = possible.filter(showsTheSame);
  }
  const heads = passed.map((_, q) => (nodeOf(q) > 0 ? context.chip(nodeOf(q), q) : null));
  return {
    query: query.text,
    heads,
    kept,
    possible: possible.length,
    hasWon: heads.every((head) => head === null),
    loss,
  };
}

function explained(answer: Answer, { q, keeps }: GameMove, node: number): { tree: TreeView; words: Word[] } {
  const { doc, query } = answer.problem;
  const e = Element.of(doc, q, node);
  const match =
    [...answer.rows(query)]
      .find((row) => row[q] === node)
      ?.map((each, column) => Element.of(doc, column, Number(each))) ?? [];
  const context = new SceneContext(answer, DEFAULT_VIEWPORT, keeps ? [e] : match);
  const phrase: Phrase = keeps
    ? say`This document shows the very same heads, and in it ${e} is in no match. Keeping it wastes memory.`
    : say`This document shows the very same heads, and in it ${match} is a match. Without ${e}, it is lost.`;
  return {
    tree: treeView(context, new Progress(context, [], false), undefined),
    words: toWords(doc, phrase),
  };
}
