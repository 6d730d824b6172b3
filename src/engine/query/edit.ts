import { parseQuery } from './parse.ts';
import type { Axis, QueryNode, Span } from './query.ts';

// Edits change the query's text in place, so that all else stays as the user wrote it.

function spliced(text: string, { from, to }: Span, insert: string): string {
  return text.slice(0, from) + insert + text.slice(to);
}

/** How the edge above `q` is written for an axis. The first step of a predicate has no slash of its own. */
function edgeText(q: QueryNode, axis: Axis): string {
  if (q.parent && q.parent.next !== q) return axis === 'child' ? '' : './/';
  return axis === 'child' ? '/' : '//';
}

/** Turns the edge above a node from `/` into `//`, or back. */
export function flippedEdge(text: string, id: number): string {
  const q = parseQuery(text).nodes[id];
  return spliced(text, q.edgeSpan, edgeText(q, q.axis === 'child' ? 'descendant' : 'child'));
}
