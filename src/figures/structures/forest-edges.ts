import type { Chip } from '../../engine/scene/context.ts';
import type { EdgeView } from '../../engine/scene/forest-view.ts';
import type { TwigNodeView } from '../../engine/scene/twig-view.ts';
import { nameOf } from '../chip.ts';
import type { Box, Shape } from '../shapes.ts';

/** An element of a hierarchical stack, or one that is being judged, with its edges to the stacks below. */
export interface Source {
  readonly chip: Chip;
  readonly box: Box | undefined;
  readonly edges: readonly EdgeView[];
  readonly isCurrent: (edge: EdgeView) => boolean;
}

/** Edges that end at one box arrive side by side, the outermost element's first. */
export function edgeShapes(
  sources: readonly Source[],
  targetOf: (edge: EdgeView) => Box | undefined,
  twig: readonly TwigNodeView[],
): { lines: Shape[]; dots: Shape[]; description: string[] } {
  const all = sources.flatMap(({ box, ...source }) =>
    source.edges.flatMap((edge) => {
      const target = targetOf(edge);
      return box && target ? [{ ...source, box, edge, target }] : [];
    }),
  );
  const drawn = all.map(({ chip, box, edge, target, isCurrent }, index) => {
    const peers = all.flatMap((other, at) => (other.target === target ? [at] : []));
    // Where there is room it ends inside its target, beside the name: at the border, it would seem to mean the bar above.
    const isWide = target.width > 26 + 18 * peers.length;
    const inset = Math.min(6 + 8 * peers.length, target.width / 7);
    const x =
      target.at[0] +
      (isWide ? target.width / 2 - Math.max(inset, 6.5 * peers.length) : 0) +
      (peers.indexOf(index) - (peers.length - 1) / 2) * Math.min(13, (target.width - 6) / peers.length);
    const from = [x, box.at[1] + box.height / 2] as const;
    const tone = isCurrent(edge) ? 'ink' : (chip.q ?? 'muted');
    const key = `edge${chip.q}:${chip.node}>${edge.q}:${edge.stack}`;
    return {
      line: {
        type: 'line',
        key,
        part: 'link',
        points: [from, [x, target.at[1] + (isWide ? 3 : -target.height / 2 - 1)]],
        hasArrow: true,
        isDouble: twig[edge.q].axis === 'descendant',
        stroke: { tone, width: isCurrent(edge) ? 1.6 : 0.9 },
      } as const,
      dot: {
        type: 'box',
        key: `${key}:from`,
        at: from,
        width: 7,
        height: 7,
        radius: 3.5,
        fill: { tone },
      } as const,
      sentence: `${nameOf(chip)} points at ${target.target ? target.title?.replace(/ \(.*/, '') : 'a stack'}.`,
    };
  });
  return {
    lines: drawn.map(({ line }) => line),
    dots: drawn.map(({ dot }) => dot),
    description: drawn.map(({ sentence }) => sentence),
  };
}
