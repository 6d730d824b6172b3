import { hasOutput, isOptional, pathTo, subtree, type Query, type QueryNode } from '../../../query/query.ts';
import { call, type Steps } from '../../../steps/moment.ts';
import type { Element } from '../../../streams/element.ts';
import { Stack } from '../../../structures/stack.ts';
import type { Trace } from '../../../trace/trace.ts';
import type { Combination } from '../../shared/combination.ts';
import type { Matches } from '../../shared/matches.ts';
import { byPointer, Climb } from '../../shared/path-solutions.ts';
import { withStructures, type Twig } from '../../shared/twig.ts';
import { enumTwig2Stack } from './enumeration.ts';
import { atEarly, atMain } from './listing.ts';
import type { Node } from './node.ts';
import { sotOf, sotTree, type Sot } from './sot.ts';

type Linked = Twig<{ readonly stack: Stack }>;

/** The highest node that does not simply lead on to one mandatory child. Of a path, that is the leaf. */
function topBranchNode(q: QueryNode): QueryNode {
  return q.children.length === 1 && !isOptional(q.children[0]) ? topBranchNode(q.children[0]) : q;
}

/** Whether a node above the top branch node is returned. Its rows then come out of order, and must be buffered. */
export function returnsAboveTopBranch({ root }: Query): boolean {
  return pathTo(topBranchNode(root))
    .slice(0, -1)
    .some((q) => q.output !== 'none');
}

/** The top-down half of the hybrid: PathStack's stacks, which filter elements and tell when results are complete. */
export class TopDown {
  /** By query node id. */
  private readonly linked: readonly Linked[];
  /** From the root to the top branch node. */
  private readonly trunk: readonly Node[];
  private readonly top: Node;

  constructor(
    private readonly trace: Trace,
    private readonly nodes: readonly Node[],
    private readonly matches: Matches,
  ) {
    const { query } = trace.problem;
    const root: Linked = withStructures(query, (q, parent) => ({
      stack: new Stack(trace, q, parent?.stack),
    }));
    this.linked = subtree(root);
    this.top = nodes[topBranchNode(query.root).id];
    this.trunk = pathTo(this.top);
  }

  /** Takes an opening element once for each node it fits, descendants first, and returns those that pass. */
  *open(readings: readonly Element[]): Steps<Element[]> {
    const passed: Element[] = [];
    for (const e of readings.toReversed()) {
      const q = this.linked[e.stream];
      const above = q.parent?.stack.top ?? null;
      const passes = !q.parent || (above?.reaches(q.axis, e) ?? false);
      if (passes) {
        q.stack.push(e);
        passed.unshift(e);
      }
      yield atMain.filter({ q, e, above, passes });
    }
    return passed;
  }

  /** Pops a closing element. Returns false if all its matches have been output already. */
  *close(q: Node): Steps<boolean> {
    const e = this.linked[q.id].stack.pop();
    const isSpent = q.id < this.top.id && this.linked[this.top.id].stack.isEmpty;
    yield atMain.unstack({ q, e, isSpent });
    return !isSpent;
  }

  /** Once no element of the top branch node is open, nothing stored can be in a match that is still to come. */
  *outputIfComplete(q: Node, e: Element): Steps {
    if (q !== this.top || !this.linked[q.id].stack.isEmpty) return;
    yield atMain.early({ q, e });
    yield* call(this.enumerateEarly(e));
  }

  private *enumerateEarly(closed: Element): Steps {
    const { top, matches } = this;
    if (!returnsAboveTopBranch(this.trace.problem.query)) {
      yield atEarly.plain({ q: top });
      yield* call(enumTwig2Stack(top, sotOf(top.forest.trees), matches, true));
    } else {
      // A match begins with elements that are still open, in the stacks, and goes on with closed ones from `q` down.
      for (const q of this.trunk) {
        const sot = this.underOpenElements(q, closed);
        if (sot.length === 0) continue;
        yield atEarly.split({ q });
        const lower = hasOutput(q) ? [yield* call(enumTwig2Stack(q, sot, matches, false))] : [];
        for (const choices of this.withOpenPaths(q, lower)) yield* matches.report(choices, atEarly.output);
      }
    }
    for (const q of this.nodes) q.sot?.assign([]);
    yield atEarly.clear({ closed, dropped: this.nodes.reduce((sum, q) => sum + q.forest.clear(), 0) });
  }

  /** The stored elements of `q` whose edge from above leads to an open element. All lie in `closed`, or are it. */
  private underOpenElements(q: Node, closed: Element): Sot {
    const sot = sotOf(q.forest.trees);
    if (!q.parent) return sot;
    if (!this.linked[q.parent.id].stack.top?.reaches(q.axis, closed)) return [];
    if (q.axis === 'descendant') return sot;
    return sot
      .filter(({ entry }) => entry.element.node === closed.node)
      .map(({ entry }) => sotTree(entry, []));
  }

  private *withOpenPaths(
    q: Node,
    lower: Combination[][],
  ): Generator<readonly Combination[], void, undefined> {
    if (!q.parent) return yield lower[0];
    const parent = this.linked[q.parent.id];
    for (const entry of parent.stack.entries.slice(q.axis === 'child' ? -1 : 0)) {
      const climb = new Climb(parent, entry, byPointer);
      for (let path = climb.next(); path; path = climb.next()) {
        if (!Array.isArray(path)) continue;
        yield path.reduceRight(
          (branches, field) => [[{ q: this.nodes[field.stream], field, branches }]],
          lower,
        )[0];
      }
    }
  }
}
