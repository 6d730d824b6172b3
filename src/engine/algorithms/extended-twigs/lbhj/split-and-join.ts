import { counted } from '../../../common/words.ts';
import { familyOf } from '../../../document/node-table.ts';
import { pathTo, subtree, type Part, type Query, type QueryNode } from '../../../query/query.ts';
import { line, procedure } from '../../../steps/listing.ts';
import { call, type Steps } from '../../../steps/moment.ts';
import { keeping } from '../../../steps/variables.ts';
import type { Element } from '../../../streams/element.ts';
import { Table } from '../../../structures/table.ts';
import { say } from '../../../trace/phrase.ts';
import type { Trace } from '../../../trace/trace.ts';
import { doneLine, projectedMatches, reportLine, type Matches } from '../../shared/matches.ts';
import { PathMerger } from '../../shared/merge.ts';
import { appendJoined, columnsOfBoth, elementFor, partnersOf, rowsOf } from '../../shared/row-joins.ts';
import { SubRuns, twigText } from '../../shared/sub-runs.ts';
import { cutOut } from '../../shared/twig.ts';

const { listing: splitListing, at } = procedure(
  { name: 'TwigStack+Join', variables: { twig: 't' } },
  {
    cut: line<{ twigs: number }>({
      text: 'cut each sibling edge; hang its target beside its source',
      say: ({ twigs }) =>
        say`TwigStack knows no sibling edge. Without them the query is ${counted(twigs, 'twig')}, and each gets a run of its own.`,
    }),
    run: line<{ twig: string }>({
      text: 'for each twig t: TwigStack(t)',
      say: ({ twig }) => say`Put the cursors at the start, and match ${twig}.`,
    }),
    join: line<{ row: readonly Element[]; target: Element; source: QueryNode; partners: number }>({
      text: '  join its rows on the shared nodes and the sibling edge',
      variables: keeping('twig'),
      say: ({ row, target, source, partners }) =>
        say`${row} joins ${counted(partners, 'row')}: those that agree with it, and whose ${source} is an earlier sibling of ${target}.`,
    }),
    report: reportLine('output the joined rows'),
    done: doneLine,
  },
);

const isTarget = ({ axis }: QueryNode): boolean => axis === 'following-sibling';

/** A node and the targets of its sibling edges, all on one edge, and likewise below them. */
function sideBySide(q: QueryNode, axis = q.axis): QueryNode[] {
  const children = q.children.filter((child) => !isTarget(child)).flatMap((child) => sideBySide(child));
  return [
    { ...q, axis, children },
    ...q.children.filter(isTarget).flatMap((target) => sideBySide(target, axis)),
  ];
}

/** The path down to `top`, and all that hangs below it without a sibling edge. */
function pieceOf({ root, nodes }: Query, top: QueryNode): Part {
  const leadsThere = (q: QueryNode): boolean => subtree(q).some(({ id }) => id === top.id);
  const belongs = (q: QueryNode): boolean => (pathTo(nodes[q.id]).findLast(isTarget) ?? root) === top;
  return cutOut(
    sideBySide(root).filter(leadsThere)[0],
    (q) => leadsThere(q) || belongs(q),
    () => 'each',
  );
}

/** The paper's baseline. */
export function splitAndJoin(trace: Trace): { main: Steps; matches: Matches } {
  const { doc, query } = trace.problem;
  const bench = new SubRuns(trace);
  let columns: readonly QueryNode[] = [];
  const pieces = [query.root, ...query.nodes.filter(isTarget)].map((top, index) => {
    const pattern = pieceOf(query, top);
    const root = bench.withStructures(pattern);
    const merger = new PathMerger(trace, pattern, `rows of twig ${index + 1}`);
    columns = columnsOfBoth(columns, pattern.columns);
    return {
      top,
      root,
      merger,
      joined: index === 0 ? merger.matches.table : new Table(trace, `join ${index}`, null, columns),
    };
  });
  const matches = projectedMatches(trace);
  const familyAt =
    (q: QueryNode) =>
    (row: readonly Element[]): number =>
      familyOf(doc.table, elementFor(q, row).node);

  function* main(): Steps {
    yield at.cut({ twigs: pieces.length });
    for (const [index, { top, root, merger, joined }] of pieces.entries()) {
      yield at.run({ twig: twigText(root) });
      yield* call(bench.join(root, merger));
      const source = top.parent;
      if (!source) continue;
      for (const [row, family] of partnersOf(
        pieces[index - 1].joined,
        merger.matches.table,
        familyAt(source),
        familyAt(top),
      )) {
        const target = elementFor(top, row);
        const partners = family.filter((partner) => elementFor(source, partner).start < target.start);
        for (const partner of partners) appendJoined(joined, partner, row);
        yield at.join({ row, target, source, partners: partners.length });
      }
    }
    for (const row of rowsOf(pieces[pieces.length - 1].joined)) yield at.report(matches.project(row));
    yield at.done({ count: matches.count });
  }
  return { main: main(), matches };
}

export { splitListing };
