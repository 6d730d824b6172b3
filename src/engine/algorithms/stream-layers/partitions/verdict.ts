import { kindOfName } from '../../../document/node-table.ts';
import type { QueryNode } from '../../../query/query.ts';
import type { StreamVerdict } from '../../../streams/access.ts';
import { namesPassing } from '../../../streams/streams.ts';
import type { Partition } from './partition.ts';
import type { Pruning } from './pruning.ts';

// Definitions 1 and 3 of the GTPStack paper. It has none for recursive path streams, so there each / edge is tested itself.

type Clash = readonly [upper: number, lower: number] | null;

/** A path of `upper` that lies above one of `lower`, at least `gap` levels up, as their streams. */
function nesting(
  { summary, streamOfPath }: Partition,
  upper: Uint8Array,
  lower: Uint8Array,
  gap: 1 | 2,
): Clash {
  const under = summary.below(upper, true);
  const path = lower.findIndex(
    (isMarked, each) => isMarked === 1 && under[gap === 1 ? each : summary.parent[each]] === 1,
  );
  if (path < 0) return null;
  let above = gap === 1 ? summary.parent[path] : summary.parent[summary.parent[path]];
  while (!upper[above]) above = summary.parent[above];
  return [streamOfPath[above], streamOfPath[path]];
}

function clashOf(partition: Partition, { kept }: Pruning, q: QueryNode): Clash {
  const streams = kept[q.id];
  const paths = partition.pathsIn(streams);
  if (partition.scheme === 'tag-level') {
    const levelOf = (stream: number): number => partition.summary.level[partition.firstPaths[stream]];
    const other = streams.find((stream) => levelOf(stream) !== levelOf(streams[0]));
    return other === undefined ? null : [streams[0], other];
  }
  if (partition.scheme === 'pps') return nesting(partition, paths, paths, 1);
  for (const child of q.children.filter(({ axis }) => axis === 'child')) {
    const clash =
      nesting(partition, paths, partition.pathsIn(kept[child.id]), 2) ??
      clashOf(partition, { kept, cuts: [] }, child);
    if (clash) return clash;
  }
  return null;
}

/** For each name: whether its elements with children all lie on one level or, for path streams, never inside one another. */
function optimalTags({ summary, scheme, doc }: Partition): boolean[] {
  return doc.table.names.map((_, name) => {
    const inner = summary.byName.of(name).filter((path) => summary.end[path] > summary.start[path]);
    return inner.every(
      (path, index) =>
        index === 0 ||
        (scheme === 'tag-level'
          ? summary.level[path] === summary.level[inner[0]]
          : summary.start[path] > summary.end[inner[index - 1]]),
    );
  });
}

export function verdictOn(partition: Partition, pruning: Pruning, q: QueryNode): StreamVerdict {
  const { doc } = partition;
  const clash = clashOf(partition, pruning, q);
  const isOptimal = optimalTags(partition);
  const tags = [...doc.table.names.keys()].filter((name) => kindOfName(doc.table.names[name]) === 'element');
  return {
    isOptimal: clash === null,
    streams: pruning.kept[q.id].length,
    clash: clash && [partition.nameOf(clash[0]), partition.nameOf(clash[1])],
    isTagOptimal:
      !partition.isRecursive &&
      q.test.name !== null &&
      isOptimal[namesPassing(doc, q.test).indexOf(true)] !== false,
    optimalTags: partition.isRecursive ? 0 : tags.filter((name) => isOptimal[name]).length,
    tags: partition.isRecursive ? 0 : tags.length,
  };
}
