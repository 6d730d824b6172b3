import { includesSorted } from '../../../common/binary-search.ts';
import type { NodeId } from '../../../document/node-table.ts';
import { subtree, type QueryNode } from '../../../query/query.ts';
import type { NodeSet } from '../../../streams/element.ts';
import { keep, type Problem } from '../../../streams/streams.ts';
import type { Filter } from '../../shared/sub-runs.ts';

export const PREFILTERS = { none: 'by value tests only', depth: 'also by depth evaluation' };

/**
 * What a parser can test as it builds the streams (section 6). Depth evaluation keeps an element only below one that
 * was kept for the parent node. Folding keeps an element only if it has the children that one-step branches ask for.
 */
export function prefilter(
  { doc, streams }: Problem,
  root: QueryNode,
  how: string,
): { filter: Filter; dropped: number } {
  const { parent } = doc.table;
  const kept: NodeSet[] = [];
  let dropped = 0;
  for (const q of subtree(root)) {
    let nodes = streams[q.id];
    if (how !== 'none' && q.parent) {
      const above = kept[q.parent.id];
      nodes = keep(nodes, (node) => {
        let up: NodeId = parent[node];
        while (q.axis === 'descendant' && up >= 0 && !includesSorted(above, up)) up = parent[up];
        return includesSorted(above, up);
      });
    }
    for (const child of how === 'fold' && q.children.length > 1 ? q.children : []) {
      if (child.axis !== 'child' || child.children.length > 0) continue;
      const parents = new Set(streams[child.id].map((node) => parent[node]));
      nodes = keep(nodes, (node) => parents.has(node));
    }
    kept[q.id] = nodes;
    dropped += streams[q.id].length - nodes.length;
  }
  return {
    filter: (q) => (how === 'none' ? undefined : (node) => includesSorted(kept[q.id], node)),
    dropped,
  };
}
