import type { Count } from '../count.ts';
import type { NodeId } from '../document/node-table.ts';
import type { QueryNode } from '../query/query.ts';
import type { Row } from '../rows.ts';
import { includesSorted } from '../search.ts';
import type { NodeSet, Problem } from '../streams/streams.ts';
import { Projection } from './projection.ts';
import { satisfyingSets } from './satisfying.ts';
import { below } from './semi-joins.ts';

/** The direct evaluator: the answer by semi-joins, with no steps. Everything is computed when first asked for. */
export class Answer {
  readonly satisfying: readonly NodeSet[];
  private readonly usefulSets: (NodeSet | undefined)[] = [];
  private readonly projection: Projection;
  private total: Count | undefined;

  constructor(readonly problem: Problem) {
    this.satisfying = satisfyingSets(problem);
    this.projection = new Projection(problem.doc.table, (q) => this.useful(q));
  }

  /** Top-down: the nodes that stand for `q` in some match. Under not, or and xor, those that decide the branch. */
  useful(q: QueryNode): NodeSet {
    return (this.usefulSets[q.id] ??= q.parent
      ? below(this.problem.doc.table, this.useful(q.parent), q.axis, this.satisfying[q.id])
      : this.satisfying[q.id]);
  }

  isUseful(q: QueryNode, node: NodeId): boolean {
    return includesSorted(this.useful(q), node);
  }

  /** The result itself when it is just the useful nodes of one query node, as every XPath result is. */
  get singleColumn(): NodeSet | undefined {
    const { columns } = this.problem.query;
    let q: QueryNode | null = columns.length === 1 ? columns[0] : null;
    while (q?.parent && q.role === 'required') q = q.parent;
    return q && !q.parent ? this.useful(columns[0]) : undefined;
  }

  get count(): Count {
    const { root } = this.problem.query;
    return (this.total ??= this.singleColumn?.length ?? this.projection.count(root, this.useful(root)));
  }

  /** Distinct rows in document order, made one at a time. */
  *rows(): Generator<Row, void> {
    const { root } = this.problem.query;
    const column = this.singleColumn;
    if (column) for (const node of column) yield [node];
    else for (const { cells } of this.projection.rows(root, this.useful(root))) yield cells;
  }
}
