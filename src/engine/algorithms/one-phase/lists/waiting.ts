import { keptOrRejected } from '../../../steps/decisions.ts';
import type { LineSpec } from '../../../steps/line.ts';
import { line } from '../../../steps/listing.ts';
import type { Moment } from '../../../steps/moment.ts';
import { keeping } from '../../../steps/variables.ts';
import type { Element } from '../../../streams/element.ts';
import { Stack } from '../../../structures/stack.ts';
import { Variables } from '../../../structures/variables.ts';
import { say } from '../../../trace/phrase.ts';
import type { Trace } from '../../../trace/trace.ts';
import type { Twig } from '../../shared/twig.ts';
import {
  closedIntervals,
  endsOf,
  lackingChild,
  openIntervals,
  withSiblingLinks,
  type Intervals,
  type Listed,
} from './intervals.ts';
import { intervalsSaid, lackSaid, listSaid, type Judged } from './listing.ts';

// The way of TwigList and TJStrictPost: an element waits on one global stack, and is judged and stored as it is popped.

/** An element on the stack, as read for one query node, with where its intervals begin. */
export interface Reading<Node> {
  readonly q: Node;
  readonly e: Element;
  readonly intervals: Intervals;
}

/** The global stack, with the starts of the intervals written beside each entry. */
export class Waiting {
  readonly stack: Stack;
  private readonly starts: Variables;

  constructor(trace: Trace) {
    this.stack = new Stack(trace, null, null, 'ST');
    this.starts = new Variables(trace, 'starts', 'beside', { caption: 'where its intervals begin' });
  }

  push<Node extends Twig<Listed>>(readers: readonly Node[]): Reading<Node>[] {
    const readings = readers.map((q) => {
      const e = q.cursor.take();
      return { q, e, intervals: openIntervals(q, e) };
    });
    this.stack.push(readings[0].e);
    const starts = readings.flatMap(({ q, intervals }) =>
      intervals.map(([, , from], place) => ['L_', q.children[place], ' at ', from + 1]),
    );
    this.starts.append(...starts.flatMap((start, place) => (place > 0 ? [', ', ...start] : start)));
    return readings;
  }

  /** Call when the stack has been popped. */
  forgetTop(): void {
    this.starts.eraseLast();
  }
}

type Stored = Judged & { list: number; isLinked: boolean; ends: readonly (readonly Element[])[] };

export const storeLine = (text: string): LineSpec<Stored> =>
  line({
    text,
    variables: keeping('next'),
    say: ({ q, e, list, ends, isLinked }) =>
      q.children.length === 0
        ? say`${q} is a leaf, so ${e} needs nothing below it. Append it to ${listSaid(q, list)}.`
        : say`What was appended while ${e} waited lies inside it: ${intervalsSaid(q, ends)}. ${isLinked ? 'Its children are linked, past the deeper ones, and no' : 'No'} interval is empty, so append ${e} to ${listSaid(q, list)}.`,
    decides: ({ q, e }) => (q.children.length > 0 ? [keptOrRejected(e, q, true)] : []),
  });

export const rejectLine = (text: string): LineSpec<Judged> =>
  line({
    text,
    variables: keeping('next'),
    say: (args) =>
      say`${lackSaid(args)}, so the twig below ${args.q} does not match there. ${args.e} is not stored.`,
    decides: ({ q, e }) => [keptOrRejected(e, q, false)],
  });

/** Closes the intervals of a popped element, and stores it if none is empty. Returns the step that says which. */
export function storeIfMatched(
  { q, e, intervals: open }: Reading<Twig<Listed>>,
  at: { store(args: Stored): Moment; reject(args: Judged): Moment },
): Moment {
  const intervals = withSiblingLinks(q, e, closedIntervals(q, open));
  const lacking = lackingChild(q, e, intervals, false);
  if (lacking) return at.reject({ q, e, lacking });
  const isLinked = q.children.some(({ linksSiblings }) => linksSiblings);
  return at.store({
    q,
    e,
    lacking,
    isLinked,
    list: q.store.add(e, intervals).list,
    ends: endsOf(q, intervals),
  });
}
