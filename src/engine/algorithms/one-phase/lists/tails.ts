import { subtree } from '../../../query/query.ts';
import type { Moment, Steps } from '../../../steps/moment.ts';
import { Element } from '../../../streams/element.ts';
import type { Entry } from '../../../structures/store.ts';
import type { Twig } from '../../shared/twig.ts';
import { closedIntervals, endsOf, openIntervals, type Listed } from './intervals.ts';
import type { Closed } from './listing.ts';

// TwigFast's way of doing without stacks: the open entries of a list are its tail, and the ancestors linked from there.

type Node = Twig<Listed>;

/** Closes the open entries of one list of `q` that end before `next` starts. */
export function* closeTails(q: Node, list: number, next: Element, step: (args: Closed) => Moment): Steps {
  const { store } = q;
  for (let tail = store.tails.get(list) ?? null; tail && tail.element.end < next.start; tail = tail.up) {
    store.setIntervals(tail, closedIntervals(q, tail.intervals));
    store.setTail(list, tail.up);
    yield step({ q, e: tail.element, next, ends: endsOf(q, tail.intervals) });
  }
}

export function* closeAllTails(root: Node, step: (args: Closed) => Moment): Steps {
  for (const q of subtree(root))
    for (const list of [...q.store.tails.keys()]) yield* closeTails(q, list, Element.end(q.id), step);
}

/** The tail of its list must contain `e`, if there is one. An inner node's entry is the new tail. */
export function appendOpen(q: Node, e: Element): Entry {
  const list = q.store.listFor(e.level);
  const entry = q.store.add(e, openIntervals(q, e), q.store.tails.get(list));
  if (!q.isLeaf) q.store.setTail(list, entry);
  return entry;
}
