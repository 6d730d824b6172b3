import { includesSorted } from '../../../common/binary-search.ts';
import type { XmlDocument } from '../../../document/document.ts';
import { NO_NODE, type NodeId } from '../../../document/node-table.ts';
import type { Moment, Steps } from '../../../steps/moment.ts';
import { Element, NO_STREAM } from '../../../streams/element.ts';
import { Illustration } from '../../../structures/illustration.ts';
import type { Trace } from '../../../trace/trace.ts';
import type { Context, Page } from './listing.ts';
import { pagesPicture, TABLE_NAMES, type TableName } from './pictures.ts';
import { tablesOf, type Tables } from './tables.ts';

/** A lecture example gets pages small enough to count. */
const SMALL = 200;
const MOST_NAMED = 4;

/** One axis step from one context, and where its hits go. */
export interface Probe {
  readonly context: Context;
  found(node: NodeId): void;
}

/** Reads runs of the tables a page at a time, and counts the pages. */
export class Scanner {
  readonly doc: XmlDocument;
  readonly tables: Tables;
  readonly pageSize: number;
  readonly pages: Illustration<
    [table: number, from: number, to: number, page: number, hits: readonly number[]]
  >;
  /** The inner levels of a B⁺-tree over all rows. */
  private readonly height: number;

  constructor(readonly trace: Trace) {
    const doc = (this.doc = trace.problem.doc);
    this.tables = tablesOf(doc);
    const rows = this.tables.byFirst.length;
    this.pageSize = rows <= SMALL ? 3 : 128;
    this.height = Math.max(0, Math.ceil(Math.log(rows) / Math.log(this.pageSize) - 1e-9) - 1);
    this.pages = new Illustration(trace, 'pages', (...place) => pagesPicture(trace.problem, this, ...place));
  }

  rowsOf(table: TableName): Int32Array {
    const { xtFirst, xtLast, forks, byFirst } = this.tables;
    return { XTfirst: xtFirst.all, XTlast: xtLast.all, 'RI table': forks.all, 'by pre': byFirst }[table];
  }

  /** The descent of a B⁺-tree to a row. */
  seek(): void {
    this.trace.spendScans(8);
    this.trace.counters.pagesRead += this.height;
  }

  passes({ context }: Probe, node: NodeId): boolean {
    return includesSorted(this.trace.problem.streams[context.q.id], node);
  }

  *self(probe: Probe, step: (args: Context & { passes: boolean }) => Moment): Steps {
    const { context } = probe;
    const node = context.c?.node ?? NO_NODE;
    const passes = this.passes(probe, node);
    if (passes) probe.found(node);
    yield step({ ...context, passes });
  }

  /** Seeks to row `from` and reads up to `to`. A row is a hit if it lies on the axis and passes the step's tests. */
  *scan(
    probe: Probe,
    table: TableName,
    [from, to]: readonly [number, number],
    step: (args: Page, hits: readonly NodeId[]) => Moment,
    isOnAxis?: (node: NodeId) => boolean,
  ): Steps {
    const { pageSize, trace, doc } = this;
    const { context } = probe;
    const rows = this.rowsOf(table);
    this.seek();
    trace.spendScans(to - from);
    for (let row = from; row < to;) {
      const page = Math.floor(row / pageSize);
      const [hits, misses]: NodeId[][] = [[], []];
      for (; row < to && row < (page + 1) * pageSize; row++)
        ((isOnAxis?.(rows[row]) ?? true) && this.passes(probe, rows[row]) ? hits : misses).push(rows[row]);
      for (const node of hits) probe.found(node);
      trace.counters.pagesRead += 1;
      trace.counters.elementsRead += hits.length + misses.length;
      const first = hits.slice(0, MOST_NAMED);
      this.pages.show(TABLE_NAMES.indexOf(table), from, to, page, first);
      yield step(
        {
          ...context,
          page: page + 1,
          hits: first.map((node) => Element.of(doc, context.q.id, node)),
          misses: misses.slice(0, MOST_NAMED).map((node) => Element.of(doc, NO_STREAM, node)),
          hitCount: hits.length,
          missCount: misses.length,
        },
        first,
      );
    }
  }
}
