import { subtree, type Part, type QueryNode } from '../../../query/query.ts';
import { call, type Steps } from '../../../steps/moment.ts';
import type { Cursor } from '../../../structures/cursor.ts';
import { Stack } from '../../../structures/stack.ts';
import type { Trace } from '../../../trace/trace.ts';
import { twigStack } from '../../core/twigstack/twigstack.ts';
import type { Matches } from '../../shared/matches.ts';
import { PathMerger } from '../../shared/merge.ts';
import { twigText } from '../../shared/sub-runs.ts';
import { cutOut, withStructures } from '../../shared/twig.ts';
import type { ContentSearch } from './content-search.ts';
import { atMain as at } from './listing.ts';
import { isTested, type Selection } from './rewriting.ts';

/** Steps 1 and 2 of algorithm 3.2 for one twig: the content search, and TwigStack on what is left. */
export class TwigRun {
  readonly matches: Matches;
  private readonly rewritten: Part;
  private readonly join: Steps;

  /** `gone` are the nodes that leave the twig without a selection. */
  constructor(
    trace: Trace,
    cursors: readonly Cursor[],
    private readonly root: QueryNode,
    columns: readonly QueryNode[],
    private readonly selections: readonly Selection[],
    gone: readonly QueryNode[],
    caption?: string,
  ) {
    const removed = new Set([...gone, ...selections.flatMap(({ removes }) => removes)]);
    this.rewritten = cutOut(
      root,
      (q) => !removed.has(q),
      (q) => (columns.includes(q) ? 'each' : 'none'),
    );
    const twig = withStructures<{ cursor: Cursor; stack: Stack }>(this.rewritten, (q, parent) => ({
      cursor: cursors[q.id],
      stack: new Stack(trace, q, parent?.stack),
    }));
    const merger = new PathMerger(trace, this.rewritten, caption);
    this.join = twigStack(twig, merger);
    this.matches = merger.matches;
  }

  /** `bridge` is the selection that another twig's values give. */
  *run(search: ContentSearch, bridge: readonly Selection[] = []): Steps {
    const selections = [...this.selections, ...bridge];
    const [before, after] = [subtree(this.root), subtree(this.rewritten.root)];
    search.showTwig();
    yield at.search({ selections: selections.length });
    yield* call(search.run(selections, after));
    search.showTwig();
    yield at.join({
      twig: twigText(this.rewritten.root),
      edges: after.length - 1,
      before: before.length - 1 + before.filter(isTested).length,
    });
    search.hide();
    yield* call(this.join);
  }
}
