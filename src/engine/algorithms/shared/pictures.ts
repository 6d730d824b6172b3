import { lowerBound, windowAround } from '../../common/binary-search.ts';
import { counted, formatCount } from '../../common/words.ts';
import type { Path, PathSummary } from '../../document/path-summary.ts';
import type { NodeSet } from '../../streams/element.ts';
import { elementOf, type Problem } from '../../streams/streams.ts';
import { toWords } from '../../trace/phrase.ts';
import type { GridRow, Look, Picture, PictureNode } from '../../trace/picture.ts';

const MOST_ROWS = 5;
const MOST_CELLS = 5;
const WHOLE_SUMMARY = 16;

/** A stream as a row, around the first of its nodes that is not before `near`. */
export function streamRow(
  problem: Problem,
  name: string,
  nodes: NodeSet,
  near: number,
  lookOf: (node: number) => Look,
): GridRow {
  const [from, to] = windowAround(lowerBound(nodes, near), MOST_CELLS, nodes.length);
  const cells = Array.from(nodes.subarray(from, to), (node) => ({
    words: toWords(problem.doc, elementOf(problem, node)),
    look: lookOf(node),
  }));
  return {
    heading: [{ text: name }],
    groups: [{ cells }],
    tail: cells.length < nodes.length ? [{ text: `of ${formatCount(nodes.length)}` }] : [],
  };
}

/** The rows of a few streams, around the one at `index`. */
export function streamRows(
  streams: readonly number[],
  index: number,
  rowOf: (stream: number) => GridRow,
  most = MOST_ROWS,
): GridRow[] {
  const rows = streams
    .slice(...windowAround(index, streams.length > most ? most - 1 : most, streams.length))
    .map(rowOf);
  if (streams.length === 0) return [{ heading: [{ text: 'no stream' }], groups: [] }];
  return rows.length < streams.length
    ? [...rows, { heading: [{ text: `+${counted(streams.length - rows.length, 'stream')}` }], groups: [] }]
    : rows;
}

/** A small summary whole. Of a large one, the wanted paths and the last few steps down to each. */
export function summaryPicture(
  summary: PathSummary,
  wanted: readonly Path[],
  nodeOf: (path: Path) => Pick<PictureNode, 'words' | 'q' | 'note' | 'look'>,
): Picture {
  const upFrom = (path: Path, steps: number): Path[] =>
    path < 0 || steps === 0 ? [] : [path, ...upFrom(summary.parent[path], steps - 1)];
  const some = (wanted.length > 0 ? wanted.slice(0, 3) : [0]).flatMap((path) => upFrom(path, 3));
  const shown =
    summary.size <= WHOLE_SUMMARY
      ? [...summary.inPreOrder]
      : [...new Set(some)].sort((a, b) => summary.start[a] - summary.start[b]);
  const drawn = (path: Path): PictureNode => ({
    key: String(path),
    link: 'plain',
    children: shown.filter((each) => summary.parent[each] === path).map(drawn),
    ...nodeOf(path),
  });
  return { kind: 'diagram', roots: shown.filter((path) => !shown.includes(summary.parent[path])).map(drawn) };
}
