import { algorithmById } from '../algorithms/registry.ts';
import type { Answer } from '../answer/answer.ts';
import { loadDocument } from '../document/load.ts';
import { allOf, indentedXmlOf, randomTreeFor, smallerThan, type Tree } from '../generate/random-tree.ts';
import type { Query } from '../query/query.ts';
import { answerOf } from '../run/result.ts';
import type { Choice } from '../session/session.ts';
import type { Task } from '../session/task.ts';
import { measure, type Measures } from './measure.ts';

const TRIES = 3000;

/** A counter of `subject` that is to exceed zero, or else the same counter of `rival`. */
export interface Goal {
  readonly subject: Choice;
  readonly rival: Choice | null;
  readonly counter: keyof Measures['stats'];
}

export interface Finding {
  /** How many documents were tried, and how many elements the largest had. */
  readonly tried: number;
  readonly largest: number;
  readonly found: {
    readonly xml: string;
    readonly elements: number;
    readonly own: number;
    readonly rival: number;
  } | null;
}

const answerOn = (tree: Tree, query: Query): Answer => answerOf(loadDocument(indentedXmlOf(tree)), query);

/** Tries ever larger seeded documents, and shrinks the first bad one until no single element can go. */
export function* findBadCase(query: Query, { subject, rival, counter }: Goal): Task<Finding> {
  function* scoresOf(tree: Tree): Task<{ own: number; rival: number } | null> {
    const answer = answerOn(tree, query);
    const scores = [0, 0];
    for (const [index, choice] of [subject, rival].entries()) {
      if (choice)
        scores[index] =
          (yield* measure(answer, algorithmById(choice.algorithm), choice.options)).stats[counter] ?? 0;
    }
    yield;
    return scores[0] > scores[1] ? { own: scores[0], rival: scores[1] } : null;
  }

  function* shrunk(tree: Tree, scores: { own: number; rival: number }): Task<Finding['found']> {
    for (const smaller of [...tree.children, ...smallerThan(tree)]) {
      const still = yield* scoresOf(smaller);
      if (still) return yield* shrunk(smaller, still);
    }
    return { xml: indentedXmlOf(tree), elements: allOf(tree).length, ...scores };
  }

  let largest = 0;
  for (let tried = 1; tried <= TRIES; tried++) {
    const tree = randomTreeFor(query, tried, query.nodes.length + 1 + Math.floor((20 * tried) / TRIES));
    largest = Math.max(largest, allOf(tree).length);
    const scores = yield* scoresOf(tree);
    if (scores) return { tried, largest, found: yield* shrunk(tree, scores) };
  }
  return { tried: TRIES, largest, found: null };
}
