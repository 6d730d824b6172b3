import { pathTo, type Query, type QueryNode } from '../../../query/query.ts';
import { namesPassing } from '../../../streams/streams.ts';
import type { Partition } from './partition.ts';
import { positionsAbove } from './recursive-path.ts';

/** One decision of a pruning: which of the streams on offer for `q` stay. */
export interface Cut {
  readonly by: 'name' | 'child' | 'path' | 'above';
  readonly q: QueryNode;
  /** The node that it is decided by, if another. */
  readonly other: QueryNode | null;
  readonly offered: readonly number[];
  readonly kept: readonly number[];
  /** The paths of the summary that are left, where the pruning is done on those. */
  readonly paths: Uint8Array | null;
}

export interface Pruning {
  readonly cuts: readonly Cut[];
  /** By query node id: the streams that may hold an element of a match. */
  readonly kept: readonly (readonly number[])[];
}

/** Only these rule their parent out. A negated, alternative or optional branch need not be there. */
const requiredOf = (q: QueryNode): QueryNode[] => q.children.filter(({ role }) => role === 'required');
const isDeep = ({ axis }: QueryNode): boolean => axis === 'descendant';
const both = (a: Uint8Array, b: Uint8Array): Uint8Array => a.map((isMarked, path) => isMarked & b[path]);

function pathsNamed({ doc, summary }: Partition, q: QueryNode): Uint8Array {
  const passes = namesPassing(doc, q.test);
  return Uint8Array.from(summary.name, (name) => Number(passes[name]));
}

/** Matches the twig on the path summary, up and then down. A stream stays if one of its paths is in a match there. */
export function pruneOnSummary(partition: Partition, { nodes }: Query): Pruning {
  const { summary } = partition;
  const cuts: Cut[] = [];
  const left: Uint8Array[] = [];
  const kept: number[][] = [];
  const cut = (by: Cut['by'], q: QueryNode, other: QueryNode | null, paths: Uint8Array): void => {
    const streams = partition.streamsOf((left[q.id] = paths));
    cuts.push({ by, q, other, offered: by === 'name' ? streams : kept[q.id], kept: streams, paths });
    kept[q.id] = streams;
  };
  for (const q of nodes.toReversed()) {
    const named = pathsNamed(partition, q);
    cut('name', q, null, !q.parent && q.axis === 'child' ? named.fill(0, 1) : named);
    for (const child of requiredOf(q))
      cut('child', q, child, both(left[q.id], summary.above(left[child.id], isDeep(child))));
  }
  for (const q of nodes)
    if (q.parent) cut('above', q, q.parent, both(left[q.id], summary.below(left[q.parent.id], isDeep(q))));
  return { cuts, kept };
}

/** For each node from `q` up, the positions of a recursive path at which it can stand. The last is empty if the path cannot match. */
export function checkPsp(
  partition: Partition,
  stream: number,
  q: QueryNode,
  passes: readonly (readonly boolean[])[],
): number[][] {
  const form = partition.forms[stream];
  const sets = [[form.tags.length - 1]];
  for (const { parent, axis } of pathTo(q).reverse()) {
    const positions = sets[sets.length - 1];
    if (positions.length === 0) break;
    if (parent)
      sets.push(
        positionsAbove(form, positions, axis === 'descendant').filter(
          (at) => passes[parent.id][form.tags[at]],
        ),
      );
    else if (axis === 'child') sets[sets.length - 1] = positions.filter((at) => at === 0);
  }
  return sets;
}

/** IdentifyPSP, which reasons on the recursive paths themselves. Which of them stand above which comes from the summary. */
export function identifyPsp(partition: Partition, { nodes, root }: Query): Pruning {
  const { summary, doc } = partition;
  const passes = nodes.map((q) => namesPassing(doc, q.test));
  const cuts: Cut[] = [];
  const kept: (readonly number[])[] = [];
  const cut = (
    by: Cut['by'],
    q: QueryNode,
    other: QueryNode | null,
    stays: (stream: number) => boolean,
  ): void => {
    const offered = by === 'name' ? partition.streamsOf(pathsNamed(partition, q)) : kept[q.id];
    cuts.push({ by, q, other, offered, kept: (kept[q.id] = offered.filter(stays)), paths: null });
  };
  for (const q of nodes.toReversed()) {
    cut('name', q, null, () => true);
    for (const child of requiredOf(q)) {
      const candidates = new Set(partition.streamsOf(summary.above(partition.pathsIn(kept[child.id]), true)));
      cut('child', q, child, (stream) => candidates.has(stream));
    }
    if (q.parent || q.axis === 'child')
      cut('path', q, null, (stream) => checkPsp(partition, stream, q, passes).at(-1)?.length !== 0);
  }
  const underRoot = new Set(partition.streamsOf(summary.below(partition.pathsIn(kept[root.id]), true)));
  for (const q of nodes.slice(1)) cut('above', q, root, (stream) => underRoot.has(stream));
  return { cuts, kept };
}
