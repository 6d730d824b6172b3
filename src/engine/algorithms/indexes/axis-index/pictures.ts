import { windowAround } from '../../../common/binary-search.ts';
import { formatCount } from '../../../common/words.ts';
import type { XmlDocument } from '../../../document/document.ts';
import { prePostOf } from '../../../document/labels.ts';
import type { NodeId } from '../../../document/node-table.ts';
import { elementOf, type Problem } from '../../../streams/streams.ts';
import { nameOf, toWords } from '../../../trace/phrase.ts';
import type { GridCell, Look, Picture, PictureNode } from '../../../trace/picture.ts';
import { forkOf, type Tables } from './tables.ts';

export const TABLE_NAMES = ['XTfirst', 'XTlast', 'RI table', 'by pre'] as const;
export type TableName = (typeof TABLE_NAMES)[number];

export interface PagedTables {
  readonly tables: Tables;
  readonly pageSize: number;
  rowsOf(table: TableName): Int32Array;
}

const WHOLE = 24;
const MOST_ROWS = 4;

function keyOf(doc: XmlDocument, table: TableName, node: NodeId): string {
  const { start, end } = doc.labels;
  if (table === 'by pre') return prePostOf(doc, node).join();
  if (table === 'XTlast') return `l=${end[node]}`;
  return table === 'XTfirst'
    ? `p=${start[doc.table.parent[node]] ?? 0}`
    : `at ${forkOf(start[node], end[node])}`;
}

/** The pages around the one being read, a row each, with the run that is scanned. */
export function pagesPicture(
  problem: Problem,
  scanner: PagedTables,
  table: number,
  from: number,
  to: number,
  page: number,
  hits: readonly NodeId[],
): Picture {
  const { pageSize } = scanner;
  const name = TABLE_NAMES[table];
  const rows = scanner.rowsOf(name);
  const [first, last] = windowAround(page, 4, Math.ceil(rows.length / pageSize));
  return {
    kind: 'grid',
    rows: Array.from({ length: last - first }, (_, offset) => {
      const own = first + offset;
      const [top, bottom] = [own * pageSize, Math.min((own + 1) * pageSize, rows.length)];
      const shown = pageSize > MOST_ROWS && own === page ? Math.max(from, top) : top;
      const cells = Array.from(
        rows.subarray(shown, Math.min(shown + MOST_ROWS, bottom)),
        (node, place): GridCell => {
          const isRead = own <= page && shown + place >= from && shown + place < to;
          return {
            words: [
              ...toWords(problem.doc, elementOf(problem, node)),
              ...(pageSize > MOST_ROWS ? [] : [{ text: ` ${keyOf(problem.doc, name, node)}` }]),
            ],
            look: !isRead ? 'plain' : own < page ? 'past' : hits.includes(node) ? 'hit' : 'miss',
          };
        },
      );
      return {
        heading: [{ text: `${offset === 0 ? `${name} ` : ''}${formatCount(own + 1)}` }],
        groups: [{ cells, isLit: own === page }],
      };
    }),
  };
}

/** The forks that hold an interval or lie on the search path to `point`; of a large tree, the part of that path at `current`. */
export function riTreePicture(
  doc: XmlDocument,
  { forks, root, byFirst }: Tables,
  point: number,
  current: number,
): Picture {
  const isWhole = byFirst.length <= WHOLE;
  const now = (current || root) & -(current || root);
  const below = (fork: number, stride: number): PictureNode[] => {
    if (stride < 1) return [];
    const isOnPath = Math.abs(point - fork) < stride;
    if (!isWhole && !isOnPath) return [];
    const filed = fork <= doc.labels.end[0] ? forks.of(fork) : new Int32Array();
    const children = [...below(fork - stride / 2, stride / 2), ...below(fork + stride / 2, stride / 2)];
    if (isWhole ? !isOnPath && filed.length === 0 : stride > 4 * now || 4 * stride < now) return children;
    const names = Array.from(filed.subarray(0, 4), (node) => nameOf(doc, node));
    const note =
      isWhole && filed.length <= 4
        ? names.flatMap((name) => [{ text: ' ' }, name]).slice(1)
        : filed.length > 0
          ? formatCount(filed.length)
          : '';
    const look = fork === current ? 'active' : isOnPath ? 'plain' : 'past';
    return [
      { key: String(fork), words: [{ text: String(fork) }], q: null, link: 'plain', note, look, children },
    ];
  };
  return { kind: 'diagram', roots: below(root, root) };
}

/** A small document whole; of a large one, some rows of the page being read. */
export function planePicture(
  problem: Problem,
  { tables: { byFirst }, pageSize }: PagedTables,
  pre: number,
  post: number,
  isAfter: boolean,
  isLater: boolean,
  page: number,
  hits: readonly NodeId[],
): Picture {
  const { doc } = problem;
  const from = page < 0 ? pre : page * pageSize;
  const nodes = byFirst.length <= WHOLE ? byFirst : byFirst.subarray(from, from + 8);
  const points = Array.from(nodes, (node) => {
    const [x, y] = prePostOf(doc, node);
    const isRead = Math.floor((x - 1) / pageSize) === page && x > pre === isAfter;
    const look: Look = x === pre ? 'lit' : hits.includes(node) ? 'hit' : isRead ? 'miss' : 'plain';
    return { words: toWords(doc, elementOf(problem, node)), x, y, look };
  });
  return {
    kind: 'plane',
    axes: ['pre', 'post'],
    points,
    origin: [pre, post],
    towards: [isAfter ? 1 : -1, isLater ? 1 : -1],
  };
}
