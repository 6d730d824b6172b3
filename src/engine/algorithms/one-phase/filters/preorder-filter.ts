import { shortened } from '../../../common/words.ts';
import { printCondition } from '../../../query/print.ts';
import { formulasOf, pathTo, subtree, type QueryNode } from '../../../query/query.ts';
import { call, type Moment, type Steps } from '../../../steps/moment.ts';
import type { Element } from '../../../streams/element.ts';
import type { Cursor } from '../../../structures/cursor.ts';
import { Variables } from '../../../structures/variables.ts';
import type { Trace } from '../../../trace/trace.ts';
import { formulasHold, type Truth } from '../../shared/formulas.ts';
import { askChildren, rivalOf } from '../../shared/get-next.ts';
import { argMax, argMin, type Twig } from '../../shared/twig.ts';
import {
  FILTER_NAMES,
  getMatch,
  getNext,
  getPart,
  type FilterKind,
  type ForwardLines,
  type NextLines,
} from './listing.ts';
import type { PrimeTest } from './prime-test.ts';

/** What GTPStack offers its filter. */
export interface Host<Node> {
  /** Whether a head of `q` that the filter returns is sure to match the twig below `q`, and the edge above it. */
  isOptimal(q: Node): boolean;
  top(q: Node): Element | null;
  pop(q: Node): Steps;
}

const hasEnded = (q: Twig<{ readonly cursor: Cursor }>): boolean =>
  q.cursor.atEnd && q.children.every(hasEnded);
const headOf = (q: { readonly cursor: Cursor }): Element => q.cursor.head;

/**
 * The three preorder filters of the one-phase family. Each returns a query node whose head is to be dealt with next.
 * getPart is getNext that also skips what can have no parent; getMatch adds a cache, and drops orphans itself.
 */
export class PreorderFilter<Parts extends { readonly cursor: Cursor }> {
  /** The rest are by query node id. */
  readonly kinds: FilterKind[];
  /** How often descendantForward was called, and how many heads it skipped. */
  readonly forwarding: { calls: number; moves: number }[];
  private readonly nodes: readonly Twig<Parts>[];
  /** The nodes that have children, and so a Matched flag. */
  private readonly inner: readonly QueryNode[];
  /** The outermost element taken that may still be open: the bottom of the node's stack, where it has one. */
  private readonly bottoms: (Element | null)[];
  private readonly matched: boolean[];
  private readonly flags: Variables | null;
  private readonly formulas: readonly string[];

  constructor(
    private readonly trace: Trace,
    private readonly root: Twig<Parts>,
    kind: FilterKind,
    private readonly primes: PrimeTest | null,
    private readonly host: Host<Twig<Parts>> | null = null,
  ) {
    this.nodes = subtree(root);
    const { nodes } = trace.problem.query;
    this.kinds = nodes.map(() => kind);
    this.forwarding = nodes.map(() => ({ calls: 0, moves: 0 }));
    this.matched = nodes.map(() => false);
    this.bottoms = nodes.map(() => null);
    this.inner = this.nodes.filter(({ isLeaf }) => !isLeaf);
    this.flags =
      kind === 'match' && !root.isLeaf
        ? new Variables(trace, 'Matched', 'header', {
            caption: 'if 1, not called',
            fields: this.inner.map(({ id, label }) => ({
              type: 'bit',
              group: '',
              heading: [{ text: label, q: id }],
            })),
          })
        : null;
    this.formulas = nodes.map((q) =>
      shortened(
        formulasOf(q)
          .map((each) => printCondition(each))
          .join(' and '),
        50,
      ),
    );
  }

  /** Asks the root's filter, on the caller's line `ask`. Returns null when every stream has ended. */
  *next(
    ask: (args: { root: QueryNode; heads: readonly Element[]; filter: string }) => Moment,
  ): Steps<Twig<Parts> | null> {
    const { root } = this;
    if (hasEnded(root)) return null;
    const heads = this.nodes.map((q) => q.cursor.head).filter((head) => !head.isEnd);
    yield ask({ root, heads, filter: FILTER_NAMES[this.kinds[root.id]] });
    const q = yield* call(this.filter(root));
    return q.cursor.atEnd ? null : q;
  }

  /** Begins a second pass over the streams. */
  rewind(): void {
    for (const q of this.nodes) q.cursor.rewind();
    this.bottoms.fill(null);
    this.setMatched(this.nodes, false);
  }

  /**
   * All moves of a cursor go through here, since each makes the cached answers above it stale.
   * A head that is taken stays open for its descendants; one that is only used does not.
   */
  advance(q: Twig<Parts>, how: 'take' | 'use' | 'skip' | 'leap'): Element {
    const { head } = q.cursor;
    q.cursor[how === 'use' ? 'take' : how]();
    if (how === 'take' && !this.bottoms[q.id]?.contains(head)) this.bottoms[q.id] = head;
    if (this.flags) this.setMatched(pathTo(q), false);
    return head;
  }

  private readonly filter = (q: Twig<Parts>): Steps<Twig<Parts>> => {
    const kind = this.kinds[q.id];
    return kind === 'match' ? this.getMatch(q) : kind === 'part' ? this.getPart(q) : this.getNext(q);
  };

  private *getNext(q: Twig<Parts>, at: NextLines = getNext.at): Steps<Twig<Parts>> {
    if (q.isLeaf) return yield* this.leaf(q, at);
    const found = yield* askChildren(q, at, hasEnded, this.filter);
    if (found) return found;
    const qmin = argMin(q.children, (child) => child.cursor.head.start);
    yield* this.fwdToAncOf(q, at);
    const [head, first] = [q.cursor.head, qmin.cursor.head];
    if (head.start < first.start || first.isEnd) {
      yield at.returnSelf({ q, head, first });
      return q;
    }
    yield at.returnChild({ q, qmin, head, first, rival: rivalOf(q.children, qmin, headOf) });
    return qmin;
  }

  private *getPart(q: Twig<Parts>): Steps<Twig<Parts>> {
    yield* this.descendantForward(q, getPart.at);
    return yield* this.getNext(q, getPart.at);
  }

  private *getMatch(q: Twig<Parts>): Steps<Twig<Parts>> {
    const { at } = getMatch;
    yield* this.descendantForward(q, at);
    if (q.isLeaf) return yield* this.leaf(q, at);
    const cached = (child: Twig<Parts>): Moment | undefined =>
      this.matched[child.id] ? at.cached({ q, child, head: child.cursor.head }) : undefined;
    const asking = { ended: at.ended, cached, ask: at.ask, passUp: at.passUp };
    for (;;) {
      const found = yield* askChildren(q, asking, hasEnded, this.filter);
      if (found) return found;
      const qmin = argMin(q.children, (child) => child.cursor.head.start);
      yield* this.fwdToAncOf(q, at);
      const [head, first] = [q.cursor.head, qmin.cursor.head];
      if (head.start < first.start || first.isEnd) {
        this.setMatched([q], !head.isEnd);
        yield at.returnSelf({ q, head, first });
        return q;
      }
      if (this.bottoms[q.id]?.contains(first)) {
        yield at.returnChild({ q, qmin, head, first, rival: rivalOf(q.children, qmin, headOf) });
        return qmin;
      }
      for (let e = this.host?.top(q); e && this.host; e = this.host.top(q)) {
        yield at.popAll({ q, first, e });
        yield* call(this.host.pop(q));
      }
      this.advance(qmin, 'skip');
      yield at.orphan({ q, qmin, first });
    }
  }

  /** A leaf can have a formula too, over its own value. */
  private *leaf(q: Twig<Parts>, at: NextLines): Steps<Twig<Parts>> {
    if (this.formulas[q.id] !== '') yield* this.fwdToAncOf(q, at);
    yield at.leaf({ q, head: q.cursor.head });
    return q;
  }

  /** Skips the heads of `q` that lie in no open element of its parent, and before the next. */
  private *descendantForward(q: Twig<Parts>, at: ForwardLines): Steps {
    if (!q.parent) return;
    const [open, above] = [this.bottoms[q.parent.id], q.parent.cursor.head];
    const forwarding = this.forwarding[q.id];
    forwarding.calls += 1;
    while (q.cursor.head.start < above.start && !open?.contains(q.cursor.head)) {
      forwarding.moves += 1;
      if (above.isEnd) yield at.parentEnded({ q, head: this.advance(q, 'leap') });
      else yield at.noParent({ q, head: this.advance(q, 'skip'), above });
    }
  }

  /** Skips the heads of `q` that the heads of its children, or their own labels, show to be useless. */
  private *fwdToAncOf(q: Twig<Parts>, at: NextLines): Steps {
    const needed = q.children.filter((child) => child.role === 'required');
    const qmax = needed.length > 0 ? argMax(needed, (child) => child.cursor.head.start) : null;
    const formula = this.formulas[q.id];
    while (!q.cursor.atEnd) {
      const { head } = q.cursor;
      if (qmax?.cursor.atEnd) {
        this.advance(q, 'leap');
        yield at.childEnded({ q, child: qmax });
      } else if (qmax && head.end < qmax.cursor.head.start) {
        yield at.skip({ q, qmax, head: this.advance(q, 'skip'), last: qmax.cursor.head });
      } else if (formula !== '' && this.isUseless(q, head)) {
        const heads = q.children
          .filter((child) => child.role === 'operand')
          .map((child) => child.cursor.head);
        yield at.useless({ q, head: this.advance(q, 'skip'), heads, formula });
      } else {
        const division = this.primes?.divide(q, head);
        if (division?.lacking) this.advance(q, 'skip');
        if (division) yield at.divide(division);
        if (!division?.lacking) return;
      }
    }
  }

  private isUseless(q: Twig<Parts>, head: Element): boolean {
    const has = ({ id }: QueryNode): Truth => {
      const child = this.nodes[id - this.root.id];
      if (head.end < child.cursor.head.start) return false;
      return this.host?.isOptimal(child) && head.contains(child.cursor.head) ? true : null;
    };
    return formulasHold(q, has, this.trace.problem.doc, () => head.node) === false;
  }

  private setMatched(nodes: readonly QueryNode[], isSet: boolean): void {
    if (nodes.every(({ id }) => this.matched[id] === isSet)) return;
    for (const { id } of nodes) this.matched[id] = isSet;
    this.flags?.write(
      0,
      this.inner.map(({ id }) => this.matched[id]),
    );
  }
}
