import type { Answer } from '../engine/answer/answer.ts';
import { includesSorted } from '../engine/common/binary-search.ts';
import type { Figure, Point, Shape, Tone } from './shapes.ts';
import { tidyForest } from './tidy-tree.ts';

const [WIDTH, HEIGHT, MARGIN, DOT] = [240, 72, 7, 8];
/** Of the width, the twig takes this much. */
const TWIG = 70;

interface Dot {
  readonly key: string;
  readonly tone: Tone;
  readonly isDouble?: boolean;
  readonly children: readonly Dot[];
}

function treeShapes(roots: readonly Dot[], left: number, width: number): Shape[] {
  const tree = tidyForest(
    roots,
    ({ children }) => children,
    () => [DOT / 2, DOT / 2],
    { room: width, gap: 3, widestGap: 20 },
  );
  const scale = Math.min(1, width / tree.width);
  const pitch = Math.min(22, (HEIGHT - 2 * MARGIN) / Math.max(tree.depth, 1));
  const at = ({ x, depth }: { x: number; depth: number }): Point => [
    left + (width - tree.width * scale) / 2 + x * scale,
    MARGIN + depth * pitch,
  ];
  const size = Math.min(DOT, pitch - 1, DOT * scale + 2);
  return [
    ...tree.nodes.flatMap(({ datum, parent, ...node }): Shape[] =>
      parent
        ? [
            {
              type: 'line',
              key: `${datum.key}^`,
              points: [at(parent), at(node)],
              stroke: { tone: 'muted', width: 0.8 },
              isDouble: datum.isDouble,
            },
          ]
        : [],
    ),
    ...tree.nodes.map((node): Shape => ({
      type: 'box',
      key: node.datum.key,
      at: at(node),
      width: size,
      height: size,
      radius: size / 2,
      fill: { tone: node.datum.tone },
    })),
  ];
}

/** A small input without words: the twig, and beside it the document with each element in the colour of its stream. */
export function thumbnailFigure({ problem: { doc, query, streams } }: Answer): Figure {
  const elements = [...doc.index.ofKind('element')];
  const ofElement = (node: number): Dot => {
    const q = streams.findIndex((stream) => includesSorted(stream, node));
    return {
      key: `n${node}`,
      tone: q < 0 ? 'faint' : q,
      children: elements.filter((each) => doc.table.parent[each] === node).map(ofElement),
    };
  };
  const ofQuery = ({ id, axis, children }: (typeof query.nodes)[number]): Dot => ({
    key: `q${id}`,
    tone: id,
    isDouble: axis === 'descendant',
    children: children.map(ofQuery),
  });
  const twigs = query.parts.map(({ root }) => ofQuery(root));
  return {
    width: WIDTH,
    height: HEIGHT,
    shapes: [...treeShapes(twigs, 0, TWIG), ...treeShapes([ofElement(0)], TWIG + 12, WIDTH - TWIG - 12)],
    description: [],
  };
}
