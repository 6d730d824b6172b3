import type { QueryNode } from '../query/query.ts';
import type { Element } from '../streams/element.ts';

/** One end of an element's interval. */
export interface Endpoint {
  readonly element: Element;
  readonly side: 'start' | 'end';
}

/** What a step asks the figures to draw, beyond the structures themselves. */
export type Cue =
  | { readonly type: 'positions'; readonly left: Endpoint; readonly right: Endpoint }
  | { readonly type: 'levels'; readonly upper: Element; readonly lower: Element; readonly gap: 0 | 1 }
  | { readonly type: 'stack-tree'; readonly q: number; readonly stack: number }
  | { readonly type: 'edge'; readonly q: number; readonly stack: number; readonly top: Element | null };

export const startOf = (element: Element): Endpoint => ({ element, side: 'start' });
export const endOf = (element: Element): Endpoint => ({ element, side: 'end' });

/** Two positions are being compared. Nothing is drawn if one is the end of a stream. */
export const compare = (left: Endpoint, right: Endpoint): Cue => ({ type: 'positions', left, right });

/** An ancestor is being tested for being the parent. */
export const compareLevels = (upper: Element, lower: Element): Cue => ({
  type: 'levels',
  upper,
  lower,
  gap: 1,
});

/** Two elements are being tested for which is deeper. */
export const compareDepths = (upper: Element, lower: Element): Cue => ({
  type: 'levels',
  upper,
  lower,
  gap: 0,
});

/** A stack of the hierarchical stack of `q` is being looked at. */
export const pointAtTree = (q: QueryNode, stack: number): Cue => ({ type: 'stack-tree', q: q.id, stack });

/** An edge is noted to a stack of `q`, as high as it is now. */
export const noteEdge = (q: QueryNode, stack: number, top: Element | null): Cue => ({
  type: 'edge',
  q: q.id,
  stack,
  top,
});
