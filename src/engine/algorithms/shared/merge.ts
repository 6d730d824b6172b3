import type { Integers } from '../../common/integers.ts';
import { hasOutput, pathTo, subtree, type Part, type QueryNode } from '../../query/query.ts';
import { call, type Steps } from '../../steps/moment.ts';
import { Element, INFINITY } from '../../streams/element.ts';
import type { Trace } from '../../trace/trace.ts';
import type { Combination } from './combination.ts';
import { Matches } from './matches.ts';
import { atJoin, atMerge } from './merge-listing.ts';
import { PathTable } from './path-solutions.ts';

/** Consecutive rows of one leaf's sorted paths. */
interface Run {
  readonly table: PathTable;
  readonly order: Integers;
  readonly from: number;
  readonly to: number;
}

/** An element that stands for `q`, with its share of each of the `whole` runs. */
interface Share {
  readonly q: QueryNode;
  readonly e: Element;
  readonly runs: readonly Run[];
  readonly whole: readonly Run[];
}

/** Whether every node between the root and a returned node is returned too. Then no two matches give one row. */
function returnsWholePaths({ root }: Part): boolean {
  return subtree(root).every((q) => q.output !== 'none' || !hasOutput(q));
}

/** The second phase of a two-phase join: a table of paths per leaf, and the merge join of those tables. */
export class PathMerger {
  readonly matches: Matches;
  private readonly tables = new Map<number, PathTable>();
  private readonly depths: number[] = [];
  private readonly isWanted: boolean[] = [];

  /** `pattern` and `caption` are as for `Matches`. */
  constructor(
    private readonly trace: Trace,
    private readonly pattern: Part = trace.problem.query,
    caption?: string,
  ) {
    for (const q of subtree(pattern.root)) {
      if (q.children.length === 0) this.tables.set(q.id, new PathTable(trace, q));
      this.depths[q.id] = pathTo(q).length - 1;
      this.isWanted[q.id] = hasOutput(q);
    }
    const isPlain = returnsWholePaths(pattern);
    this.matches = new Matches(trace, { distinct: isPlain, sorted: isPlain }, pattern, caption);
  }

  pathsOf(leaf: QueryNode): PathTable {
    const table = this.tables.get(leaf.id);
    if (!table) throw new Error(`${leaf.label} is not a leaf.`);
    return table;
  }

  get pathCount(): number {
    return [...this.tables.values()].reduce((sum, table) => sum + table.log.length, 0);
  }

  *mergeAllPathSolutions(): Steps {
    const { root } = this.pattern;
    const all = [...this.tables.values()].map((table) => ({
      table,
      order: table.sort(),
      from: 0,
      to: table.log.length,
    }));
    yield atMerge.sort({});
    for (let share = this.firstShare(root, all); share; share = this.nextShare(share)) {
      const { e, runs } = share;
      for (const { table, from, to } of runs) table.mark(from, to);
      yield atMerge.next({ q: root, e });
      const kept =
        runs.length === 1 ? this.gather(root, e, runs[0]) : yield* call(this.join(root, [e], runs));
      if (kept) yield* this.matches.report([kept], atMerge.report);
    }
    for (const { table, to } of all) table.mark(to, to);
  }

  /** `runs` holds, for each leaf below `q`, the paths that begin with `prefix`, which ends at `q`. */
  private *join(q: QueryNode, prefix: readonly Element[], runs: readonly Run[]): Steps<Combination | null> {
    const e = prefix[prefix.length - 1];
    const leaves = runs.map(({ table }) => table.leaf);
    const sizes = runs.map(({ from, to }) => to - from);
    for (const { table, from, to } of runs) table.mark(from, to);
    if (sizes.includes(0)) {
      const dropped = sizes.reduce((sum, size) => sum + size);
      yield atJoin.drop({ q, e, prefix, lacking: leaves[sizes.indexOf(0)], dropped });
      return null;
    }
    yield atJoin.agree({ q, e, prefix, leaves, sizes });

    const choices: Combination[][] = [];
    for (const child of q.children) {
      const below = runs.filter(({ table }) => table.columns[prefix.length].id === child.id);
      if (below.length === 1 && !this.needs(child)) continue;
      const kept: Combination[] = [];
      for (let share = this.firstShare(child, below); share; share = this.nextShare(share)) {
        const { e: next, runs: parts } = share;
        const joined =
          parts.length === 1
            ? this.gather(child, next, parts[0])
            : yield* call(this.join(child, [...prefix, next], parts));
        if (joined) kept.push(joined);
      }
      if (kept.length === 0) {
        yield atJoin.fail({ q, e, child });
        return null;
      }
      choices.push(kept);
    }
    this.matches.reserve();
    const branches = this.arrange
      ? yield* this.arrange(q, e, choices)
      : choices.filter((kept) => this.isWanted[kept[0].q.id]);
    return branches && { q, field: e, branches };
  }

  /** Whether it matters which elements stand for `child`, and not only that some do. */
  protected needs(child: QueryNode): boolean {
    return this.isWanted[child.id];
  }

  /** For a merge in which the choices at the children of `q` depend on one another. Null if none fit together. */
  protected arrange?(
    q: QueryNode,
    e: Element,
    choices: readonly Combination[][],
  ): Steps<Combination['branches'] | null>;

  /** With one leaf below `q` there is nothing to join: its paths are only regrouped. */
  private gather(q: QueryNode, e: Element, run: Run): Combination {
    this.matches.reserve();
    const child = q.children.at(0);
    if (!child || !this.isWanted[child.id]) return { q, field: e, branches: [] };
    const choices = [];
    for (let share = this.firstShare(child, [run]); share; share = this.nextShare(share))
      choices.push(this.gather(child, share.e, share.runs[0]));
    return { q, field: e, branches: [choices] };
  }

  private firstShare(q: QueryNode, whole: readonly Run[]): Share | null {
    return this.shareFrom(q, whole, null);
  }

  private nextShare({ q, whole, runs }: Share): Share | null {
    return this.shareFrom(q, whole, runs);
  }

  /** Walks the runs side by side, to the first element that stands for `q` in the rows after those `done`. */
  private shareFrom(q: QueryNode, whole: readonly Run[], done: readonly Run[] | null): Share | null {
    const column = this.depths[q.id];
    let node = INFINITY;
    for (let index = 0; index < whole.length; index++) {
      const { table, order, from, to } = whole[index];
      const row = done ? done[index].to : from;
      if (row < to) node = Math.min(node, table.log.node(order[row], column));
    }
    if (node === INFINITY) return null;
    const runs = whole.map(({ table, order, from, to }, index) => {
      const first = done ? done[index].to : from;
      let row = first;
      while (row < to && table.log.node(order[row], column) === node) row += 1;
      return { table, order, from: first, to: row };
    });
    return { q, e: Element.of(this.trace.problem.doc, q.id, node), runs, whole };
  }
}
