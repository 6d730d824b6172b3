import { firstIndex, lowerBound } from '../../../common/binary-search.ts';
import type { Groups } from '../../../document/groups.ts';
import { familyOf, NO_NODE, type NodeId } from '../../../document/node-table.ts';
import type { Steps } from '../../../steps/moment.ts';
import { namesPassing } from '../../../streams/streams.ts';
import { Illustration } from '../../../structures/illustration.ts';
import { atIndex as at } from './listing.ts';
import { riTreePicture } from './pictures.ts';
import type { Probe, Scanner } from './scanner.ts';

type Range = readonly [from: number, to: number];

/** The rows of one tag, from the first that `begins` up to the first that `ends`. */
function runOf(
  table: Groups,
  tag: number,
  begins: (node: NodeId) => boolean,
  ends: (node: NodeId) => boolean,
): Range {
  const rows = table.of(tag);
  const rowOf = (passes: (node: NodeId) => boolean): number =>
    table.offsetOf(tag) + firstIndex(rows.length, (index) => passes(rows[index]));
  return [rowOf(begins), rowOf(ends)];
}

/** The paper's final design: each axis by the table, or the RI-tree, in which its nodes lie together. */
export class IndexAxes {
  private readonly riTree: Illustration<[point: number, fork: number]>;
  /** By query node id, the tags that pass its name test. */
  private readonly tags: readonly (readonly number[])[];

  constructor(private readonly scanner: Scanner) {
    const { trace, doc } = scanner;
    this.riTree = new Illustration(trace, 'RI-tree', (point, fork) =>
      riTreePicture(doc, scanner.tables, point, fork),
    );
    this.tags = trace.problem.query.nodes.map(({ test }) =>
      namesPassing(doc, test).flatMap((passes, tag) => (passes ? [tag] : [])),
    );
  }

  *axis(probe: Probe): Steps {
    const { axis, test } = probe.context.q;
    const isNamed = test.name !== null || test.kind === 'text';
    this.riTree.hide();
    if (axis.endsWith('self')) yield* this.scanner.self(probe, at.self);
    if (axis === 'child' || axis.endsWith('sibling')) yield* this.family(probe);
    else if (axis === 'parent') yield* this.parent(probe);
    else if (axis.startsWith('ancestor')) yield* this.ancestors(probe);
    else if (axis !== 'self') yield* isNamed ? this.namedRange(probe) : this.forkRange(probe);
  }

  private *family(probe: Probe): Steps {
    const { scanner } = this;
    const { table } = scanner.doc;
    const { q, c } = probe.context;
    const own = c?.node ?? NO_NODE;
    const parent = q.axis === 'child' ? own : familyOf(table, own);
    const [first, last] =
      q.axis === 'child'
        ? [0, table.size]
        : q.axis === 'following-sibling'
          ? [own + 1, table.size]
          : [0, own];
    const isFrom =
      (bound: NodeId) =>
      (node: NodeId): boolean =>
        table.parent[node] > parent || (table.parent[node] === parent && node >= bound);
    yield (q.axis === 'child' ? at.child : at.sibling)(probe.context);
    for (const tag of this.tags[q.id])
      yield* scanner.scan(
        probe,
        'XTfirst',
        runOf(scanner.tables.xtFirst, tag, isFrom(first), isFrom(last)),
        at.page,
      );
  }

  private *parent(probe: Probe): Steps {
    const { scanner } = this;
    const parent = scanner.doc.table.parent[probe.context.c?.node ?? 0];
    yield at.parent(probe.context);
    if (parent === NO_NODE) return;
    const row = scanner.tables.rowInXtFirst[parent];
    yield* scanner.scan(probe, 'XTfirst', [row, row + 1], at.page);
  }

  private *namedRange(probe: Probe): Steps {
    const { scanner } = this;
    const { doc, tables } = scanner;
    const { q, c, f, l } = probe.context;
    const closesFrom =
      (position: number) =>
      (node: NodeId): boolean =>
        doc.labels.end[node] >= position;
    yield at[q.axis === 'preceding' || q.axis === 'following' ? q.axis : 'descendant'](probe.context);
    for (const tag of this.tags[q.id]) {
      if (q.axis !== 'following') {
        const [from, to] = q.axis === 'preceding' ? [0, f] : [Math.min(f + 1, l), l];
        yield* scanner.scan(
          probe,
          'XTlast',
          runOf(tables.xtLast, tag, closesFrom(from), closesFrom(to)),
          at.page,
        );
        continue;
      }
      const nodes = doc.index.named(doc.table.names[tag]);
      const later = nodes
        .subarray(lowerBound(nodes, doc.table.last[c?.node ?? 0] + 1))
        .filter((node) => doc.isLabelled(node));
      const rows = later.map((node) => tables.rowInXtFirst[node]).sort();
      for (let from = 0, to = 1; from < rows.length; from = to++) {
        while (rows[to] === rows[to - 1] + 1) to += 1;
        yield* scanner.scan(probe, 'XTfirst', [rows[from], rows[to - 1] + 1], at.page);
      }
    }
  }

  /** With no name, the RI-tree's table is the only one in which the answer lies together. */
  private *forkRange(probe: Probe): Steps {
    const { scanner } = this;
    const { start, end } = scanner.doc.labels;
    const { q, f, l } = probe.context;
    const rowOf = (fork: number): number => scanner.tables.forks.offsetOf(Math.min(fork, end[0] + 1));
    const isAside = q.axis === 'preceding' || q.axis === 'following';
    yield (isAside ? at.aside : at.inside)(probe.context);
    const [from, to] =
      q.axis === 'preceding' ? [0, f] : q.axis === 'following' ? [l + 1, Infinity] : [f, l + 1];
    const isOnAxis = (node: NodeId): boolean =>
      q.axis === 'preceding' ? end[node] < f : start[node] > (isAside ? l : f);
    yield* scanner.scan(probe, 'RI table', [rowOf(from), rowOf(to)], at.page, isOnAxis);
  }

  private *ancestors(probe: Probe): Steps {
    const { scanner } = this;
    const { forks, root } = scanner.tables;
    const { start, end } = scanner.doc.labels;
    const { f } = probe.context;
    this.riTree.show(f, 0);
    yield at.ancestor(probe.context);
    for (let fork = root, stride = root / 2; ; fork += f < fork ? -stride : stride, stride /= 2) {
      const rows = fork <= end[0] ? forks.of(fork) : new Int32Array();
      const holds = (node: NodeId): boolean => (f <= fork ? start[node] < f : end[node] > f);
      this.riTree.show(f, fork);
      yield at.fork({ ...probe.context, fork, size: rows.length });
      // The first row that fails is read too: it is what stops the scan.
      const read = Math.min(firstIndex(rows.length, (index) => !holds(rows[index])) + 1, rows.length);
      const from = read > 0 ? forks.offsetOf(fork) : 0;
      yield* scanner.scan(probe, 'RI table', [from, from + read], at.page, holds);
      if (fork === f) return;
    }
  }
}
