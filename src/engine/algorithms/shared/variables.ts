import type { QueryNode } from '../../query/query.ts';
import type { Before, Bindings } from '../../steps/line.ts';
import type { Element } from '../../streams/element.ts';

// The variables of the main loops and of the getNext procedures, for a line's `variables`.

/** Of a main loop that calls its query node `letter`. Once the cursor has moved on, the head is the old head. */
export function headVariables(letter: string): Readonly<Record<string, string>> {
  return { q: letter, head: `head(${letter})`, oldHead: `old head(${letter})` };
}

/** The step's `head` has been taken or skipped. QuickStack's q_max lasts to the end of its round. */
export const movedOn = ({ q, head }: { q: QueryNode; head: Element }, { qmax }: Before): Bindings => ({
  q,
  oldHead: head,
  qmax,
});

/** The child of `q` from whose stream an element came. */
export const childOf = (q: QueryNode, { stream }: Element): QueryNode | undefined =>
  q.children.find(({ id }) => id === stream);

const selfOrChild = (q: QueryNode, e: Element): QueryNode | undefined =>
  q.id === e.stream ? q : childOf(q, e);

/** A stack is cleaned for `head`. It is that of q or of its parent, unless an earlier step has given q. */
export const cleaningFor = (
  { owner, head }: { owner: QueryNode; head: Element },
  { q }: Before,
): Bindings => ({
  q: q ?? selfOrChild(owner, head),
  head,
});

/** An entry of `q` is closed for `next`, which is the main loop's e. After the loop there is none. */
export const closingFor = ({ q, next }: { q: QueryNode; next: Element }): Bindings =>
  next.isEnd ? {} : { q: selfOrChild(q, next), e: next };

/** A child that has ended is not asked. */
export const notAsked = ({ child }: { child: QueryNode }): Bindings => ({ child, found: null });

type Compared = { q: QueryNode; qmin?: QueryNode; qmax?: QueryNode; first?: Element };

/** getNext is past its loop over the children, so its last call, if it made one, returned the child itself. */
export function afterChildren({ q, qmin, qmax, first }: Compared, before: Before): Bindings {
  const only = q.children.length === 1 ? q.children[0] : undefined;
  return {
    child: before.child,
    found: 'found' in before ? before.found : before.child,
    qmin: qmin ?? (first && childOf(q, first)) ?? before.qmin ?? only,
    qmax: qmax ?? before.qmax ?? (only?.role === 'required' ? only : undefined),
  };
}
