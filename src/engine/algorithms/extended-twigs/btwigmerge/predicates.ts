import { lowerBound } from '../../../common/binary-search.ts';
import { subtree, type QueryNode } from '../../../query/query.ts';
import { call, type Steps } from '../../../steps/moment.ts';
import type { Element } from '../../../streams/element.ts';
import { compileNodeTest } from '../../../streams/value-test.ts';
import type { Cursor } from '../../../structures/cursor.ts';
import { Diagram } from '../../../structures/diagram.ts';
import type { Trace } from '../../../trace/trace.ts';
import { Scout } from '../scout.ts';
import { bTwigOf, drawingOf, rewrite, type BNode } from './b-twig.ts';
import { atEdge, atEdgeByList, atExtension, atMain } from './listing.ts';
import { WitnessList } from './witness-list.ts';

interface ReadAhead {
  readonly scout: Scout;
  readonly list: WitnessList;
}

/** The normalised B-twig, and the tests of an element against it. No test moves a cursor. */
export class Predicates {
  private readonly diagram: Diagram;
  /** In pre-order, as the diagram numbers them. */
  private nodes: readonly BNode[] = [];
  private readonly byQueryNode: BNode[] = [];
  /** By query node, where witnesses are listed. The root is below no edge. */
  private readonly readAhead: readonly (ReadAhead | null)[];

  constructor(
    private readonly trace: Trace,
    private readonly cursors: readonly Cursor[],
    listsWitnesses: boolean,
  ) {
    this.diagram = new Diagram(trace, 'B-twig', 'a position to reach, or a verdict', 'round');
    this.readAhead = trace.problem.query.nodes.map((q) =>
      listsWitnesses && q.parent
        ? { scout: new Scout(cursors[q.id]), list: new WitnessList(trace, q) }
        : null,
    );
  }

  *normalise(): Steps {
    this.draw(bTwigOf(this.trace.problem.query.root));
    yield atMain.build({});
    for (let done = rewrite(this.nodes[0]); done; done = rewrite(done.node)) {
      this.draw(done.node);
      yield atMain.normalise({ rule: done.rule, below: done.below ?? null });
    }
    for (const node of this.nodes) if (node.kind === 'query') this.byQueryNode[node.q.id] = node;
  }

  /** ORBlockMax: an element of `q` is of no use unless it reaches to the start of this one. Null is the paper's dummy 0. */
  threshold(q: QueryNode, headOfOutput: (child: QueryNode) => Element | undefined): Element | null {
    const startOf = (element: Element | null): number => element?.start ?? 0;
    const latest = (elements: (Element | null)[]): Element | null =>
      elements.reduce((a, b) => (startOf(b) > startOf(a) ? b : a), null);
    const of = (node: BNode): Element | null => {
      let found: Element | null = null;
      if (node.kind === 'OR' || node.kind === 'XOR')
        found = node.children.map(of).reduce((a, b) => (startOf(b) < startOf(a) ? b : a));
      else if (node.kind === 'AND') found = latest(node.children.map(of));
      else if (node.kind === 'query' && !node.negated)
        found = headOfOutput(node.q) ?? latest([this.cursors[node.q.id].head, ...node.children.map(of)]);
      this.note(node, found?.isEnd ? '∞' : startOf(found));
      return found;
    };
    this.clearNotes();
    return latest(this.byQueryNode[q.id].children.map(of));
  }

  /** Whether everything below `q` holds for `e`. */
  *hasExtension(q: QueryNode, e: Element): Steps<boolean> {
    const node = this.byQueryNode[q.id];
    for (const below of subtree(node).slice(1)) this.note(below, '');
    let holds = true;
    for (const child of node.children) holds &&= yield* this.isTrue(child, q, e);
    yield atExtension.answer({ q, e, holds });
    return holds;
  }

  /** ONodeTest: the formula, with each operand replaced by its test. */
  private *isTrue(node: BNode, q: QueryNode, e: Element): Steps<boolean> {
    if (node.kind === 'query') {
      yield atExtension.edge({ q, e, child: node.q, negated: node.negated });
      const ahead = this.readAhead[node.q.id];
      const test = ahead ? this.edgeTestByList(e, node.q, ahead) : this.edgeTest(e, node.q);
      return this.noted(node, (yield* call(test)) !== node.negated);
    }
    if (node.kind === 'value')
      return this.noted(node, compileNodeTest(this.trace.problem.doc, node.test)(e.node) !== node.negated);
    let [tested, trues] = [0, 0];
    for (const operand of node.children) {
      const truth = yield* this.isTrue(operand, q, e);
      tested += 1;
      trues += Number(truth);
      if (node.kind === (truth ? 'OR' : 'AND')) break;
    }
    const holds = this.noted(
      node,
      node.kind === 'AND' ? trues === tested : node.kind === 'OR' ? trues > 0 : trues % 2 === 1,
    );
    yield atExtension.connective({ q, e, kind: node.kind, trues, holds });
    return holds;
  }

  /** Looks ahead in the stream of `q` for an element along the edge from `e` that has an extension. */
  private *edgeTest(e: Element, q: QueryNode): Steps<boolean> {
    const at = atEdge;
    const cursor = this.cursors[q.id];
    let index = Math.max(cursor.position, lowerBound(cursor.stream, e.node + 1));
    for (let w = cursor.peek(index); ; w = cursor.peek(++index)) {
      if (w.start > e.end) {
        yield at.none({ q, e, w });
        return false;
      }
      if (!e.reaches(q.axis, w)) {
        yield at.tooDeep({ q, e, w });
        continue;
      }
      if (this.byQueryNode[q.id].children.length > 0) {
        yield at.extend({ q, e, w });
        if (!(yield* call(this.hasExtension(q, w)))) continue;
      }
      yield at.found({ q, e, w });
      return true;
    }
  }

  /** The same test, with each element of `q` looked at once. None is left out, since tests do not come in document order. */
  private *edgeTestByList(e: Element, q: QueryNode, { scout, list }: ReadAhead): Steps<boolean> {
    const at = atEdgeByList;
    const { cursor } = scout;
    while (list.first && list.first.start < cursor.head.start)
      yield at.expire({ q, e, w: list.removeFirst() });
    const listed = list.witnessOf(e);
    if (listed) {
      yield at.listed({ q, e, w: listed });
      return true;
    }
    scout.catchUp(cursor.position);
    while (scout.head.start < e.end) {
      const w = scout.head;
      scout.advance();
      if (this.byQueryNode[q.id].children.length > 0) {
        yield at.judge({ q, e, w });
        if (!(yield* call(this.hasExtension(q, w)))) continue;
      }
      list.append(w);
      if (e.reaches(q.axis, w)) {
        yield at.found({ q, e, w });
        return true;
      }
      yield at.keep({ q, e, w });
    }
    yield at.none({ q, e, w: scout.head });
    return false;
  }

  private draw(root: BNode): void {
    this.nodes = subtree(root);
    this.diagram.draw(drawingOf(this.nodes));
  }

  private clearNotes(): void {
    for (const node of this.nodes) this.note(node, '');
  }

  private note(node: BNode, note: string | number): void {
    this.diagram.note(this.nodes.indexOf(node), note);
  }

  private noted(node: BNode, truth: boolean): boolean {
    this.note(node, String(truth));
    return truth;
  }
}
