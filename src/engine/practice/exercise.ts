import { loadDocument } from '../document/load.ts';
import { indentedXmlOf, randomTreeFor, type Tree } from '../generate/random-tree.ts';
import type { Query } from '../query/query.ts';
import { answerOf } from '../run/result.ts';

/** A lecture-size document for the query, if possible with a match or a few, and with elements that are in none. */
export function exerciseFor(query: Query, seed: number): string {
  const size = Math.min(2 * query.nodes.length + 4, query.nodes.length + 10);
  const trees = Array.from({ length: 60 }, (_, attempt) => randomTreeFor(query, seed * 60 + attempt, size));
  const isInstructive = (tree: Tree): boolean => {
    const answer = answerOf(loadDocument(indentedXmlOf(tree)), query);
    const idle = query.nodes.reduce(
      (sum, q) => sum + answer.problem.streams[q.id].length - answer.useful(q).length,
      0,
    );
    return answer.count > 0 && answer.count <= 4 && idle >= 2;
  };
  return indentedXmlOf(trees.find(isInstructive) ?? trees[0]);
}
