import { hierarchy, tree } from 'd3-hierarchy';

export interface Placed<Datum> {
  readonly datum: Datum;
  readonly x: number;
  readonly depth: number;
  readonly parent: Placed<Datum> | null;
}

export interface TidyTree<Datum> {
  /** In pre-order. */
  readonly nodes: readonly Placed<Datum>[];
  readonly width: number;
  readonly depth: number;
}

/**
 * Lays out a tree whose nodes reach different distances to the left and right of their centres.
 * If it is narrower than `room`, the gaps grow, up to `widestGap`.
 */
export function tidyTree<Datum>(
  root: Datum,
  childrenOf: (datum: Datum) => readonly Datum[],
  reach: (datum: Datum) => readonly [left: number, right: number],
  { room, gap, widestGap }: { room: number; gap: number; widestGap: number },
): TidyTree<Datum> {
  function place(spacing: number): TidyTree<Datum> {
    const top = hierarchy(root, (datum) => [...childrenOf(datum)]);
    const order = new Map<unknown, number>();
    top.eachBefore((node) => order.set(node, order.size));
    const laidOut = tree<Datum>()
      .nodeSize([1, 1])
      .separation((a, b) => {
        const [left, right] = (order.get(a) ?? 0) < (order.get(b) ?? 0) ? [a, b] : [b, a];
        return reach(left.data)[1] + reach(right.data)[0] + spacing;
      })(top);
    const all = laidOut.descendants();
    const from = Math.min(...all.map(({ x, data }) => x - reach(data)[0]));
    const to = Math.max(...all.map(({ x, data }) => x + reach(data)[1]));
    const placed = new Map<unknown, Placed<Datum>>();
    laidOut.eachBefore((node) => {
      placed.set(node, {
        datum: node.data,
        x: node.x - from,
        depth: node.depth,
        parent: placed.get(node.parent) ?? null,
      });
    });
    return { nodes: [...placed.values()], width: to - from, depth: laidOut.height };
  }
  const tight = place(gap);
  if (tight.width >= room) return tight;
  const loose = place(widestGap);
  return loose.width <= room
    ? loose
    : place(gap + ((widestGap - gap) * (room - tight.width)) / (loose.width - tight.width));
}

export function clamp(value: number, least: number, most: number): number {
  return Math.max(least, Math.min(value, most));
}

/** Several trees side by side, or none. */
export function tidyForest<Datum>(
  roots: readonly Datum[],
  childrenOf: (datum: Datum) => readonly Datum[],
  reach: (datum: Datum) => readonly [left: number, right: number],
  spacing: { room: number; gap: number; widestGap: number },
): TidyTree<Datum> {
  const nodes: Placed<Datum>[] = [];
  let width = 0;
  for (const root of roots) {
    const tree = tidyTree(root, childrenOf, reach, { ...spacing, room: spacing.room / roots.length });
    const left = width > 0 ? width + spacing.gap : 0;
    const shifted = (node: Placed<Datum>): Placed<Datum> => ({
      ...node,
      x: node.x + left,
      parent: node.parent && shifted(node.parent),
    });
    nodes.push(...tree.nodes.map(shifted));
    width = left + tree.width;
  }
  return { nodes, width, depth: Math.max(0, ...nodes.map((node) => node.depth)) };
}
