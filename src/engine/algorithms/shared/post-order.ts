import { compare, endOf, startOf } from '../../steps/cues.ts';
import { pops } from '../../steps/decisions.ts';
import type { LineSpec } from '../../steps/line.ts';
import { line } from '../../steps/listing.ts';
import type { Steps } from '../../steps/moment.ts';
import type { Element } from '../../streams/element.ts';
import type { Stack } from '../../structures/stack.ts';
import { say } from '../../trace/phrase.ts';
import { argMin } from './twig.ts';

/**
 * Merges the streams by start, and turns that order into post-order with one stack.
 * `open` gets an element with the query nodes whose head it is. It must move their cursors on, and either push the
 * element and return what is to be remembered of it, or return null. `close` gets that back once it is popped.
 */
export function* inPostOrder<Node extends { readonly cursor: { readonly head: Element } }, Memo>(
  nodes: readonly Node[],
  stack: Stack,
  open: (e: Element, readers: Node[]) => Steps<Memo | null>,
  close: (e: Element, memo: Memo, next: Element) => Steps,
): Steps {
  const memos: Memo[] = [];
  for (;;) {
    const next = argMin(nodes, (q) => q.cursor.head.start).cursor.head;
    while (stack.top && !stack.top.contains(next)) yield* close(stack.pop(), memos.pop() as Memo, next);
    if (next.isEnd) return;
    const memo = yield* open(
      next,
      nodes.filter((q) => q.cursor.head.node === next.node),
    );
    if (memo) memos.push(memo);
  }
}

/** The line on which an element leaves the stack of that name. */
export const closeLine = (text: string, stack: string): LineSpec<{ e: Element; next: Element }> =>
  line({
    text,
    say: ({ e, next }) =>
      next.isEnd
        ? say`The streams are finished, so the whole subtree of ${e} has been seen. Pop it from ${stack}.`
        : say`${e} ended at ${e.end}, before ${next} starts at ${next.start}, so its whole subtree has been seen. Pop it from ${stack}.`,
    cues: ({ e, next }) => (next.isEnd ? [] : [compare(endOf(e), startOf(next))]),
    decides: ({ e, next }) => (next.isEnd ? [] : [pops(next, e)]),
  });

/** The line on which it goes onto that stack. */
export const openLine = (text: string, stack: string): LineSpec<{ e: Element; above: Element | null }> =>
  line({
    text,
    say: ({ e, above }) =>
      say`${e} opens at ${e.start}${above ? say`, inside ${above}` : ''}. What lies below it is not known yet, so it waits on ${stack}.`,
    variables: ({ e }) => ({ next: e }),
    cues: ({ e, above }) => (above ? [compare(startOf(e), endOf(above))] : []),
    decides: ({ e, above }) =>
      above
        ? [pops(e, null, say`${above}, on top of ${stack}, ends at ${above.end} and so contains ${e}.`)]
        : [],
  });
