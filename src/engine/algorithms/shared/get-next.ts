import type { QueryNode } from '../../query/query.ts';
import { call, type Moment, type Steps } from '../../steps/moment.ts';
import type { Element } from '../../streams/element.ts';

// The parts of getNext that the descendants of TwigStack have in common. TwigStack itself spells out the loop.

interface AskLines<Node> {
  ended(args: { q: QueryNode; child: QueryNode }): Moment;
  /** The step that takes the place of the call, if the child's last answer still stands. */
  cached?(child: Node): Moment | undefined;
  ask(args: { q: QueryNode; child: QueryNode }): Moment;
  passUp(args: { q: QueryNode; child: QueryNode; found: QueryNode }): Moment;
}

/** Calls getNext on each child that has not ended. Returns the node that must go first instead, or a child that is not ready. */
export function* askChildren<Node extends QueryNode & { readonly children: readonly Node[] }>(
  q: Node,
  at: AskLines<Node>,
  hasEnded: (child: Node) => boolean,
  getNext: (child: Node) => Steps<Node | null>,
  isReady: (child: Node) => boolean = () => true,
): Steps<Node | null> {
  const children: readonly Node[] = q.children;
  for (const child of children) {
    const instead = hasEnded(child) ? at.ended({ q, child }) : at.cached?.(child);
    if (instead) {
      yield instead;
      continue;
    }
    yield at.ask({ q, child });
    const found = yield* call(getNext(child));
    if (found && (found !== child || !isReady(child))) {
      yield at.passUp({ q, child, found });
      return found;
    }
  }
  return null;
}

/** The children whose heads start first and last, with those heads. */
export function extremesOf<Node>(
  children: readonly Node[],
  headOf: (child: Node) => Element,
): { qmin: Node; qmax: Node; first: Element; last: Element } {
  let qmin = children[0];
  let qmax = qmin;
  let first = headOf(qmin);
  let last = first;
  for (let index = 1; index < children.length; index++) {
    const head = headOf(children[index]);
    if (head.start < first.start) {
      qmin = children[index];
      first = head;
    }
    if (head.start > last.start) {
      qmax = children[index];
      last = head;
    }
  }
  return { qmin, qmax, first, last };
}

/** The earliest head of the children other than `qmin`, which the narration sets against its head. */
export function rivalOf<Node>(
  children: readonly Node[],
  qmin: Node,
  headOf: (child: Node) => Element,
): Element | null {
  let rival: Element | null = null;
  for (const child of children) {
    if (child === qmin) continue;
    const head = headOf(child);
    if (!rival || head.start < rival.start) rival = head;
  }
  return rival;
}
