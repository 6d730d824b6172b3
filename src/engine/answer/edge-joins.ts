import { borrow } from '../common/integers.ts';
import type { Selection } from './selection.ts';

// The semi-joins over / and //, each one pass over two sorted inputs. They are the direct evaluator's inner loops. So they
// have no callbacks, and write down every place but count only those that pass, which spares a branch that no processor
// can predict.

/** Writes the places of `own` that pass into `kept`, and returns how many they are. Neither input is empty. */
type Join = (own: Selection, others: Selection, kept: Int32Array) => number;

/** Keeps each of `own` whose key is the key of one of `others`. The keys that matter are among the nodes of `upper`. */
function withKeyIn(
  { places, length }: Selection,
  ownKeys: Int32Array,
  { places: others, length: otherLength }: Selection,
  otherKeys: Int32Array,
  upper: Selection,
  kept: Int32Array,
): number {
  const base = upper.source.nodes[upper.places[0]];
  const span = upper.source.nodes[upper.places[upper.length - 1]] - base;
  const words = (span >>> 5) + 1;
  const bits = borrow('marks', words).fill(0, 0, words);
  for (let at = 0; at < otherLength; at++) {
    const bit = otherKeys[others[at]] - base;
    if (bit >= 0 && bit <= span) bits[bit >>> 5] |= 1 << bit;
  }
  let count = 0;
  for (let at = 0; at < length; at++) {
    const place = places[at];
    const bit = ownKeys[place] - base;
    kept[count] = place;
    if (bit >= 0 && bit <= span) count += (bits[bit >>> 5] >>> bit) & 1;
  }
  return count;
}

/** 1 if a ≤ b, and else 0. */
const atMost = (a: number, b: number): number => (a - b - 1) >>> 31;

const JOINS = {
  child: (own, others, kept) =>
    withKeyIn(own, own.source.nodes, others, others.source.get('parent'), own, kept),

  parent: (own, others, kept) =>
    withKeyIn(own, own.source.get('parent'), others, others.source.nodes, others, kept),

  descendant(
    { places, length, source },
    { places: lower, length: lowerLength, source: { nodes: lowerNodes } },
    kept,
  ) {
    const [nodes, last] = [source.nodes, source.get('last')];
    let count = 0;
    for (let at = 0, next = 0; at < length && next < lowerLength;) {
      const place = places[at];
      const candidate = lowerNodes[lower[next]];
      const isBehind = atMost(candidate, nodes[place]);
      kept[count] = place;
      count += (isBehind ^ 1) & atMost(candidate, last[place]);
      next += isBehind;
      at += isBehind ^ 1;
    }
    return count;
  },

  ancestor({ places, length, source: { nodes } }, { places: upper, length: upperLength, source }, kept) {
    const [upperNodes, last] = [source.nodes, source.get('last')];
    let count = 0;
    let next = 0;
    let reach = -1;
    for (let at = 0; at < length; at++) {
      const node = nodes[places[at]];
      for (; next < upperLength && upperNodes[upper[next]] < node; next++)
        reach = Math.max(reach, last[upper[next]]);
      kept[count] = places[at];
      count += atMost(node, reach);
    }
    return count;
  },
} satisfies Record<string, Join>;

export type EdgeAxis = keyof typeof JOINS;

/** Those of `own` that have one of `others` along the axis. */
export function joinOverEdge(own: Selection, axis: EdgeAxis, others: Selection): Selection {
  return own.filtered((kept) => (own.length > 0 && others.length > 0 ? JOINS[axis](own, others, kept) : 0));
}
