import { formulasOf, hasOutput, type Part, type QueryNode } from '../../../query/query.ts';
import type { Element } from '../../../streams/element.ts';
import { Cursor } from '../../../structures/cursor.ts';
import { Stack } from '../../../structures/stack.ts';
import { Store, type Entry } from '../../../structures/store.ts';
import { Variables } from '../../../structures/variables.ts';
import type { Field } from '../../../trace/declaration.ts';
import type { Trace } from '../../../trace/trace.ts';
import type { Value } from '../../../trace/value.ts';
import { withStructures, type Twig } from '../../shared/twig.ts';
import type { Optimality } from './optimality.ts';

/** An element on a stack, with all that is gathered for it there. */
export interface Item {
  readonly element: Element;
  /** The top of the parent node's stack when it was pushed, and the item beneath it on its own. */
  readonly parent: Item | null;
  readonly below: Item | null;
  readonly height: number;
  /** The blocking info: for each child, whether a match of it has been seen. */
  readonly bits: boolean[];
  /** The (start:end) pairs, by the id of the node whose list they lead to. */
  readonly ranges: Map<number, Range>;
  /** The (prev:next) pair: the stored elements of its own node that lie inside it, already linked in order. */
  inner: Range | null;
  /** Early enumeration stores an element that is still open, and may do so again. */
  wasStored: boolean;
}

/** What is shown beside the items of a stack: the bits that will be tested, by place, and the pairs, by node id. */
interface Notes {
  readonly variables: Variables;
  readonly tested: readonly number[];
  readonly listed: readonly number[];
}

export interface Parts {
  readonly cursor: Cursor;
  /** Whether it lies on a path from the root to an output node. The others are predicate nodes. */
  readonly isMain: boolean;
  readonly isOptimal: boolean;
  /** Whether the edge above it needs a test of the level. */
  readonly isStrict: boolean;
  /** An optimal predicate node has none. */
  readonly stack: Stack | null;
  readonly notes: Notes | null;
  readonly items: Item[];
  /** Only the nodes that the enumeration visits have one. */
  readonly store: Store<Element> | null;
  /** The (prev:next) pair of the stack itself: its whole list so far. */
  readonly list: { whole: Range | null };
}

export type Node = Twig<Parts>;

/** Section 6.2.2: a node that only leads on to one output branch need not be stored, if the filter is optimal around it. */
function isBypassed(q: QueryNode, optimality: Optimality): boolean {
  const branches = q.children.filter(hasOutput);
  return (
    q.output === 'none' &&
    branches.length === 1 &&
    [q, ...branches].every(({ role }) => role === 'required') &&
    optimality.isSubtreeOptimal(q.parent ?? q)
  );
}

const isStored = (q: QueryNode, optimality: Optimality): boolean =>
  hasOutput(q) && !isBypassed(q, optimality);

function notesOf(trace: Trace, q: QueryNode, optimality: Optimality): Notes {
  const storedBelow = ({ children }: QueryNode): QueryNode[] =>
    children.flatMap((child) => (isStored(child, optimality) ? [child] : storedBelow(child)));
  const tested = q.children.filter((child) => !(optimality.isSubtreeOptimal(q) && hasOutput(child)));
  const listed = isStored(q, optimality) ? storedBelow(q) : [];
  const rangeInto = ({ id, label }: QueryNode, group: string): Field => ({
    type: 'range',
    group,
    heading: [{ text: 'L', sub: label, q: id }],
  });
  const hasInner = isStored(q, optimality) && !optimality.isStrict(q);
  const fields = [
    ...tested.map(({ id, label }): Field => ({
      type: 'bit',
      group: 'bits',
      heading: [{ text: label, q: id }],
    })),
    ...listed.map((each) => rangeInto(each, 'start:end')),
    ...(hasInner ? [{ ...rangeInto(q, 'prev:next'), needsNesting: true }] : []),
  ];
  return {
    variables: new Variables(trace, 'items', 'beside', { q, fields }),
    tested: tested.map((child) => q.children.indexOf(child)),
    listed: listed.map(({ id }) => id),
  };
}

export function twigWithStructures(trace: Trace, pattern: Part, optimality: Optimality): Node {
  return withStructures<Parts>(pattern, (q, parent) => {
    const [isMain, isOptimal, isStrict] = [
      hasOutput(q),
      optimality.isSubtreeOptimal(q),
      optimality.isStrict(q),
    ];
    const stack = isMain || !isOptimal ? new Stack(trace, q, parent?.stack) : null;
    return {
      cursor: new Cursor(trace, q),
      isMain,
      isOptimal,
      isStrict,
      stack,
      notes: stack && q.children.length > 0 ? notesOf(trace, q, optimality) : null,
      items: [],
      store: isStored(q, optimality) ? new Store(trace, q, isStrict, 'L', 'linked') : null,
      list: { whole: null },
    };
  });
}

/** The root and the nodes below it that have one required child and no formula. The next node is the first branching one. */
export function topNodesOf(q: Node): Node[] {
  const [child] = q.children;
  const isPlain =
    q.children.length === 1 && child.role === 'required' && child.isMain && formulasOf(q).length === 0;
  return isPlain ? [q, ...topNodesOf(child)] : [];
}

/** Writes an item's bits and pairs beside it. */
export function annotate({ notes }: Node, { bits, ranges, inner, height }: Item): void {
  const ends = (range: Range | null | undefined): Value =>
    range ? [...new Set([range.first.element, range.last.element])] : [];
  notes?.variables.write(height, [
    ...notes.tested.map((place) => bits[place]),
    ...notes.listed.map((id) => ends(ranges.get(id))),
    ends(inner),
  ]);
}

export interface Cell extends Entry<Element> {
  next: Cell | null;
  readonly ranges: ReadonlyMap<number, Range>;
  /** The level of the lowest stored ancestor from which the query's path leads down to it. */
  readonly reach: number;
}

/** A run of one linked list. */
export interface Range {
  readonly first: Cell;
  readonly last: Cell;
}
