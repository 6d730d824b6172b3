import { shortened } from '../engine/common/words.ts';
import { leadsDown, slashes } from '../engine/query/query.ts';
import type { Scene } from '../engine/scene/scene.ts';
import type { TwigNodeView } from '../engine/scene/twig-view.ts';
import type { Figure, Point, Shape, Size } from './shapes.ts';
import { haloOf, notation, shortName, text, widthOf } from './text.ts';
import { clamp, tidyForest, type Placed } from './tidy-tree.ts';

const HEIGHT = 28;
const ROOT_EDGE = 24;
const MARGIN = 10;
/** Room beside each node for the names of variables, so that the twig stands still as they come and go. */
const BADGE = 36;

const labelOf = (q: TwigNodeView): string => shortName(q.label, 16);
const testsOf = (q: TwigNodeView): string => shortened(q.valueTests.join(', '), 22);
const boxWidth = (q: TwigNodeView): number => Math.max(HEIGHT + 4, widthOf([{ text: labelOf(q) }], 18) + 18);
const edgeName = (q: TwigNodeView): string => slashes(q.axis);

function describe(q: TwigNodeView, twig: readonly TwigNodeView[]): string {
  const place =
    q.parent === null
      ? q.axis === 'child'
        ? 'the root element'
        : 'at any depth'
      : `${leadsDown(q.axis) ? `a ${q.axis}` : `on the ${q.axis} axis`} of ${twig[q.parent].label}`;
  const notes = [q.edgeNote, ...q.valueTests, q.output === 'none' ? 'not returned' : 'returned'];
  return `${q.label} is ${place}: ${notes.filter((note) => note).join(', ')}.`;
}

/** The query: a single edge for `/`, a double one for `//`, a named arrow for any other axis, and a filled node for each one that is returned. */
export function twigFigure(twig: readonly TwigNodeView[], badges: Scene['badges'], room: Size): Figure {
  const { nodes, width, depth } = tidyForest(
    twig.filter((q) => q.parent === null),
    (q) => twig.filter((child) => child.parent === q.id),
    (q) => {
      const half = Math.max(boxWidth(q), widthOf([{ text: testsOf(q) }], 12.5)) / 2;
      return [half, Math.max(half, boxWidth(q) / 2 + BADGE)];
    },
    { room: room.width - 2 * MARGIN - BADGE, gap: 4, widestGap: 24 },
  );
  const below = twig.some((q) => q.valueTests.length > 0) ? 16 : 0;
  const fixed = 2 * MARGIN + ROOT_EDGE + HEIGHT + below;
  const pitch = clamp((room.height - fixed) / Math.max(depth, 1), HEIGHT + 18 + below, 76);
  const left = MARGIN + clamp(room.width - width - 2 * MARGIN, 0, BADGE);
  const at = (node: Placed<TwigNodeView>): Point => [
    left + node.x,
    MARGIN + ROOT_EDGE + HEIGHT / 2 + node.depth * pitch,
  ];

  const edges: Shape[] = [];
  const boxes: Shape[] = [];
  for (const node of nodes) {
    const q = node.datum;
    const [x, y] = at(node);
    const [px, py] = node.parent ? at(node.parent) : [x, MARGIN];
    const above = q.parent === null ? 'above' : `from ${twig[q.parent].label} to`;
    const isArrow = !leadsDown(q.axis);
    const inset = (HEIGHT / 2 + 2) / Math.hypot(x - px, y - py);
    const note = [q.axis === 'following-sibling' ? 'sibling' : isArrow ? q.axis : '', q.edgeNote]
      .join(' ')
      .trim();
    edges.push({
      type: 'line',
      key: `edge${q.id}`,
      points: isArrow
        ? [
            [px, py],
            [x + (px - x) * inset, y + (py - y) * inset],
          ]
        : [
            [px, py],
            [x, y],
          ],
      hasArrow: isArrow,
      stroke: { tone: 'ink', width: 1.4, dashed: q.edgeNote === 'optional' || q.edgeNote === 'group' },
      isDouble: q.axis === 'descendant',
      target: { type: 'edge', q: q.id },
      title: `Edge ${above} ${q.label}: ${edgeName(q)}. Flip it to ${q.axis === 'child' ? '//' : '/'}`,
    });
    const isReturned = q.output !== 'none';
    const names = badges.filter((badge) => badge.q === q.id).map((badge) => badge.name);
    boxes.push({
      type: 'box',
      key: `q${q.id}`,
      at: [x, y],
      width: boxWidth(q),
      height: HEIGHT,
      radius: HEIGHT / 2,
      fill: isReturned ? { tone: q.id, isTint: true } : { tone: 'paper' },
      stroke: { tone: q.id, width: isReturned ? 2.2 : 1 },
      label: { words: [{ text: labelOf(q) }], size: 18, tone: q.id, bold: isReturned },
      glows: badges.at(0)?.q === q.id,
      target: { type: 'query-node', q: q.id },
      title: `Query node ${q.label}${isReturned ? ', returned' : ''}`,
    });
    names.forEach((name, index) => {
      const place: Point = [x + boxWidth(q) / 2 + 6, y - 2 + (index - (names.length - 1) / 2) * 16];
      boxes.push(text(`badge-${name}`, place, notation(name), { anchor: 'start', size: 15, tone: 'ink' }));
    });
    if (q.valueTests.length > 0) {
      const tests = text(`tests${q.id}`, [x, y + HEIGHT / 2 + 10], testsOf(q), { size: 12.5, tone: 'ink' });
      boxes.push(haloOf(tests), tests);
    }
    if (note) {
      const side = x < px ? -1 : 1;
      const place: Point = [(x + px) / 2 + side * 8, (y + py) / 2 - 2];
      boxes.push(
        text(`note${q.id}`, place, note, {
          anchor: side < 0 ? 'end' : 'start',
          size: 12.5,
          tone: 'ink',
          bold: true,
        }),
      );
    }
  }
  return {
    width: left + width + MARGIN,
    height: fixed + depth * pitch,
    shapes: [...edges, ...boxes],
    description: twig.map((q) => describe(q, twig)),
  };
}
