import { algorithmById } from '../algorithms/registry.ts';
import type { Answer } from '../answer/answer.ts';
import { loadDocument } from '../document/load.ts';
import type { Query } from '../query/query.ts';
import { answerOf } from '../result.ts';
import type { Choice } from '../session/session.ts';
import { measure, type Measures } from './measure.ts';
import { allOf, indentedXmlOf, sketchFor, smallerThan, type Sketch } from './sketch.ts';
import type { Task } from './task.ts';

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

const answerOn = (sketch: Sketch, query: Query): Answer =>
  answerOf(loadDocument(indentedXmlOf(sketch)), query);

/** Tries ever larger seeded documents, and shrinks the first bad one until no single element can go. */
export function* findBadCase(query: Query, { subject, rival, counter }: Goal): Task<Finding> {
  function* scoresOf(sketch: Sketch): Task<{ own: number; rival: number } | null> {
    const answer = answerOn(sketch, query);
    const scores = [0, 0];
    for (const [index, choice] of [subject, rival].entries()) {
      if (choice)
        scores[index] =
          (yield* measure(answer, algorithmById(choice.algorithm), choice.options)).stats[counter] ?? 0;
    }
    yield;
    return scores[0] > scores[1] ? { own: scores[0], rival: scores[1] } : null;
  }

  function* shrunk(sketch: Sketch, scores: { own: number; rival: number }): Task<Finding['found']> {
    for (const smaller of [...sketch.children, ...smallerThan(sketch)]) {
      const still = yield* scoresOf(smaller);
      if (still) return yield* shrunk(smaller, still);
    }
    return { xml: indentedXmlOf(sketch), elements: allOf(sketch).length, ...scores };
  }

  let largest = 0;
  for (let tried = 1; tried <= TRIES; tried++) {
    const sketch = sketchFor(query, tried, query.nodes.length + 1 + Math.floor((20 * tried) / TRIES));
    largest = Math.max(largest, allOf(sketch).length);
    const scores = yield* scoresOf(sketch);
    if (scores) return { tried, largest, found: yield* shrunk(sketch, scores) };
  }
  return { tried: TRIES, largest, found: null };
}

/** A lecture-size document for the query, if possible with a match or a few, and with elements that are in none. */
export function exerciseFor(query: Query, seed: number): string {
  const size = Math.min(2 * query.nodes.length + 4, query.nodes.length + 10);
  const sketches = Array.from({ length: 60 }, (_, attempt) => sketchFor(query, seed * 60 + attempt, size));
  const isInstructive = (sketch: Sketch): boolean => {
    const answer = answerOn(sketch, query);
    const idle = query.nodes.reduce(
      (sum, q) => sum + answer.problem.streams[q.id].length - answer.useful(q).length,
      0,
    );
    return answer.count > 0 && answer.count <= 4 && idle >= 2;
  };
  return indentedXmlOf(sketches.find(isInstructive) ?? sketches[0]);
}
