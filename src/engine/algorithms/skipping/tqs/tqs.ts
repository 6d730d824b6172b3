import { pathTo, subtree, type Part } from '../../../query/query.ts';
import { call, type Steps } from '../../../steps/moment.ts';
import type { Element } from '../../../streams/element.ts';
import { ElementList } from '../../../structures/list.ts';
import { Table } from '../../../structures/table.ts';
import type { Trace } from '../../../trace/trace.ts';
import type { Algorithm } from '../../algorithm.ts';
import type { Node as TwigNode } from '../../core/twigstacklist/twigstacklist.ts';
import { PAPERS } from '../../papers.ts';
import { projectedMatches, type Matches } from '../../shared/matches.ts';
import { PathTable, showSolutions } from '../../shared/path-solutions.ts';
import { appendJoined, columnsOfBoth, elementFor, partnersOf, rowsOf } from '../../shared/row-joins.ts';
import { SubRuns, twigText, type Filter } from '../../shared/sub-runs.ts';
import { cutOut } from '../../shared/twig.ts';
import { prefilter, PREFILTERS } from '../quickstack/prefilter.ts';
import { quickStack, type Node } from '../quickstack/quickstack.ts';
import { atMain, atPass, listing } from './listing.ts';

/** One root-to-leaf path of the twig. */
interface Pass {
  readonly root: TwigNode;
  readonly leafCount: number;
  readonly paths: PathTable;
  /** The matches of this path and all before it. */
  readonly solutions: Table;
  /** The lowest node shared with the paths before, and the paper's bn_sol. */
  readonly branch: { readonly bn: Node; readonly list: ElementList } | null;
}

export interface Settings {
  readonly synchronises: boolean;
  /** What is in the streams. */
  readonly filter?: Filter;
  /** What is left to be tested as it is read. */
  readonly admits?: Filter;
}

export class Tqs {
  readonly matches: Matches;
  private readonly passes: Pass[] = [];

  constructor(
    trace: Trace,
    private readonly bench: SubRuns,
    pattern: Part,
    private readonly settings: Settings,
  ) {
    const { filter, synchronises } = settings;
    const leaves = subtree(pattern.root)
      .filter((q) => q.children.length === 0)
      .map((leaf) => ({
        leaf,
        leafCount: trace.problem.streams[leaf.id].filter(filter?.(leaf) ?? (() => true)).length,
      }));
    bench.withStructures(pattern);
    for (const { leaf, leafCount } of leaves.sort((a, b) => a.leafCount - b.leafCount)) {
      const root = bench.withStructures(cutOut(pattern.root, (q) => pathTo(leaf).includes(q)));
      const paths = new PathTable(trace, leaf);
      const before = this.passes.at(-1)?.solutions.columns;
      const bn = subtree(root).findLast(({ id }) => before?.some((q) => q.id === id));
      this.passes.push({
        root,
        leafCount,
        paths,
        solutions: before
          ? new Table(
              trace,
              `solutions of ${this.passes.length + 1} paths`,
              null,
              columnsOfBoth(before, paths.columns),
            )
          : paths,
        branch: bn && synchronises ? { bn, list: new ElementList(trace, bn, 'B') } : null,
      });
    }
    this.matches = projectedMatches(trace, pattern);
  }

  *run(): Steps {
    const at = atMain;
    const { passes, matches } = this;
    yield at.order({
      leaves: passes.map(({ root }) => root.leaves[0]),
      sizes: passes.map(({ leafCount }) => leafCount),
    });
    for (const [index, pass] of passes.entries()) {
      const { root, paths, branch } = pass;
      if (branch) {
        for (const element of distinctIn(passes[index - 1].solutions, branch.bn)) branch.list.append(element);
        yield at.extract({ bn: branch.bn, elements: branch.list.elements.length });
      }
      this.bench.reset(root, this.settings.filter);
      yield at.pass({ path: twigText(root) });
      yield* call(
        quickStack(
          root,
          atPass,
          (leaf) => showSolutions(leaf, paths),
          (q) => this.screen(pass, q),
        ),
      );
      branch?.list.clear();
      if (branch) yield* this.join(index, at.join);
    }
    if (!this.settings.synchronises)
      for (let index = 1; index < passes.length; index++) yield* this.join(index, at.joinLate);
    for (const row of rowsOf(passes[passes.length - 1].solutions)) yield at.report(matches.project(row));
    yield at.done({ count: matches.count });
  }

  private *screen({ branch }: Pass, q: Node): Steps<boolean> {
    if (q === branch?.bn) return yield* synchronize(q, branch.list);
    if (this.settings.admits?.(q)?.(q.cursor.head.node) ?? true) return false;
    yield atPass.test({ q, head: q.cursor.skip() });
    return true;
  }

  private *join(index: number, step: typeof atMain.join): Steps {
    const { paths, solutions } = this.passes[index];
    for (const [row, partners] of partnersOf(this.passes[index - 1].solutions, paths)) {
      for (const partner of partners) appendJoined(solutions, partner, row);
      yield step({ row, partners: partners.length });
    }
  }
}

/** Moves both cursors to their next common element. Returns whether that of `q` moved. */
function* synchronize(q: Node, list: ElementList): Steps<boolean> {
  const { cursor } = q;
  const before = cursor.position;
  while (!cursor.atEnd) {
    const { head } = cursor;
    while (list.current && list.current.start < head.start) list.pointAt(list.position + 1);
    const wanted = list.current ?? null;
    if (!wanted) cursor.leap();
    else if (wanted.node !== head.node) cursor.skip();
    yield atPass.synchronize({ q, head, wanted });
    if (wanted?.node === head.node) break;
  }
  return cursor.position > before;
}

function distinctIn(table: Table, q: Node): Element[] {
  const found = new Map<number, Element>();
  for (const row of rowsOf(table)) found.set(elementFor(q, row).node, elementFor(q, row));
  return [...found.values()].sort((a, b) => a.start - b.start);
}

const RARE_BRANCH = {
  source: `${PAPERS.batal}, section 4, rebuilt`,
  xml: '<r><a><b/><b/><b/></a><a><b/><b/><b/></a><a><b/><b/></a><a><b/><b/><c/></a><a><b/></a></r>',
  query: '//a[b]/c',
};

export const tqs: Algorithm = {
  id: 'tqs',
  name: 'TQS',
  family: 'Skipping',
  summary: 'Runs QuickStack on one path at a time, the rarest first, so that each path prunes the next.',
  lineage: {
    from: ['quickstack'],
    fixes: 'QuickStack skips only along one path. This runs the paths of a twig in step.',
    optimalFor: null,
  },
  paper: `${PAPERS.batal}, section 4`,
  reconstruction:
    'The paper prints neither the join between passes nor the stream filters. A folded branch is still matched, for its column.',
  accepts: ['path', 'twig'],
  options: {
    method: { label: 'Method', values: { tqs: 'TQS', naive: 'naive: every path on its own' } },
    prefilter: {
      label: 'Filter the streams',
      values: { ...PREFILTERS, fold: 'also by depth and one-step branches' },
    },
  },
  listing,
  examples: [
    {
      id: 'tqs-rare-branch',
      title: 'The rare branch prunes the rest',
      watch: 'The path to c leaves only a4, so the second pass skips nine of the eleven b elements.',
      ...RARE_BRANCH,
    },
    {
      id: 'tqs-naive',
      title: 'Every path on its own',
      watch: 'Without synchronising, twelve paths are output for two matches.',
      ...RARE_BRANCH,
      options: { method: 'naive' },
    },
  ],
  start(trace, options) {
    const { problem } = trace;
    const { filter, dropped } = prefilter(problem, problem.query.root, options.prefilter);
    const join = new Tqs(trace, new SubRuns(trace), problem.query, {
      synchronises: options.method === 'tqs',
      filter,
    });
    function* main(): Steps {
      if (options.prefilter !== 'none') yield atMain.filter({ dropped });
      yield* join.run();
    }
    return { main: main(), matches: join.matches };
  },
};
