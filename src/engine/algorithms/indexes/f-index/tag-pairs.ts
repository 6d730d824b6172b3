import { firstIndex } from '../../../common/binary-search.ts';
import { derived, type XmlDocument } from '../../../document/document.ts';
import { pathSummaryOf, type Path, type PathSummary } from '../../../document/path-summary.ts';
import { printTest } from '../../../query/print.ts';
import type { NodeTest } from '../../../query/query.ts';
import { namesPassing } from '../../../streams/streams.ts';

/** What one index node can reach of one tag. */
export interface PairEntry {
  readonly ancestor: Path;
  /** Its child of that tag, or -1. With a wildcard, the first of them. */
  readonly child: Path;
  /** Its descendants of that tag: a run of the tag's list, which is the paper's MinDescNode and nDescCount. */
  readonly run: Int32Array;
}

export interface PairList {
  /** The two chains, in pre-order of their ancestors: all entries, and those that have a child. */
  readonly pD: readonly PairEntry[];
  readonly pC: readonly PairEntry[];
}

/** The F-Index over the 1-index. The list for a pair of tags is made when a query first needs it. */
export class TagPairs {
  readonly summary: PathSummary;
  private readonly lists = new Map<string, PairList>();

  constructor(private readonly doc: XmlDocument) {
    this.summary = pathSummaryOf(doc);
  }

  /** The index nodes that pass a name test, in pre-order. */
  pathsOf(test: NodeTest): Int32Array {
    const { summary } = this;
    const passes = namesPassing(this.doc, test);
    return passes.indexOf(true) === passes.lastIndexOf(true) && passes.includes(true)
      ? summary.byName.of(passes.indexOf(true))
      : summary.inPreOrder.filter((path) => passes[summary.name[path]]);
  }

  listOf(upper: NodeTest, lower: NodeTest): PairList {
    const key = `${printTest(upper)} ${printTest(lower)}`;
    const list = this.lists.get(key) ?? this.build(upper, lower);
    this.lists.set(key, list);
    return list;
  }

  private build(upper: NodeTest, lower: NodeTest): PairList {
    const { start, end, children, name } = this.summary;
    const [paths, passes] = [this.pathsOf(lower), namesPassing(this.doc, lower)];
    const after = (rank: number): number => firstIndex(paths.length, (index) => start[paths[index]] > rank);
    const pD = Array.from(this.pathsOf(upper), (ancestor) => ({
      ancestor,
      child: children.of(ancestor).find((child) => passes[name[child]]) ?? -1,
      run: paths.subarray(after(start[ancestor]), after(end[ancestor])),
    })).filter(({ run }) => run.length > 0);
    return { pD, pC: pD.filter(({ child }) => child >= 0) };
  }
}

export const tagPairsOf = derived((doc) => new TagPairs(doc));
