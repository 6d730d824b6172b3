import { shortened } from '../engine/common/words.ts';
import { leadsDown, slashes } from '../engine/query/query.ts';
import type { Scene } from '../engine/scene/scene.ts';
import type { TwigNodeView } from '../engine/scene/twig-view.ts';
import { plainText, type Word } from '../engine/trace/phrase.ts';
import { firstFitting, fitsIn, leastScaleOf, spareWidthOf } from './fit.ts';
import type { Figure, Point, Shape, Size } from './shapes.ts';
import { abbreviated, haloOf, notation, shortName, text, widthOf } from './text.ts';
import { clamp, tidyForest, type Placed, type TidyTree } from './tidy-tree.ts';
import { cardShapes, cardSize, describeCalls, returnedToken } from './twig-calls.ts';

const HEIGHT = 25;
const MARGIN = 6;
/** Room beside each node for the names of variables, so that the twig stands still as they come and go. */
const BADGE = 40;

const MOST_IN_FORMULA = 16;

const labelOf = (q: TwigNodeView): string => shortName(q.label, 16);
/** What must hold of a node besides its edges: its value tests, and how its branches combine. */
function testsOf({ valueTests, formula }: TwigNodeView): Word[] {
  const values =
    valueTests.length > 0
      ? [{ text: shortened(valueTests.join(', '), 22) + (formula.length > 0 ? '; ' : '') }]
      : [];
  const shown = formula.slice(0, MOST_IN_FORMULA).map((word) => abbreviated(word, 12));
  return [...values, ...shown, ...(formula.length > shown.length ? [{ text: '…' }] : [])];
}

const boxWidth = (q: TwigNodeView): number => Math.max(HEIGHT + 4, widthOf([{ text: labelOf(q) }], 17) + 15);
const edgeName = (q: TwigNodeView): string => slashes(q.axis);

interface Form extends Size {
  /** Whether the cards have their second line. */
  readonly hasStatus: boolean;
  readonly sizeOf: (q: TwigNodeView) => Size;
  readonly tree: TidyTree<TwigNodeView>;
  /** The height apart from the steps between levels. */
  readonly fixed: number;
}

function describe(q: TwigNodeView, twig: readonly TwigNodeView[]): string {
  const place =
    q.parent === null
      ? q.axis === 'child'
        ? 'the root element'
        : 'at any depth'
      : `${leadsDown(q.axis) ? `a ${q.axis}` : `on the ${q.axis} axis`} of ${twig[q.parent].label}`;
  const notes = [
    q.isInFormula ? '' : q.edgeNote,
    ...q.valueTests,
    plainText(q.formula),
    q.output === 'none' ? 'not returned' : 'returned',
  ];
  return `${q.label} is ${place}: ${notes.filter((note) => note).join(', ')}.`;
}

const noteOf = (q: TwigNodeView): string =>
  [
    q.axis === 'following-sibling' ? 'sibling' : leadsDown(q.axis) ? '' : q.axis,
    q.isInFormula ? '' : q.edgeNote,
  ]
    .join(' ')
    .trim();

const pillOf = (q: TwigNodeView): Size => ({ width: boxWidth(q), height: HEIGHT });

function edgeShapes(
  q: TwigNodeView,
  twig: readonly TwigNodeView[],
  from: Point,
  to: Point,
  isOpen: boolean,
): Shape[] {
  const above = q.parent === null ? 'above' : `from ${twig[q.parent].label} to`;
  const points = [from, to];
  return [
    ...(isOpen
      ? [{ type: 'line', key: `open${q.id}`, points, stroke: { tone: 'glow', width: 11 } } as const]
      : []),
    {
      type: 'line',
      key: `edge${q.id}`,
      points,
      hasArrow: !leadsDown(q.axis),
      stroke: { tone: 'ink', width: 1.4, dashed: q.edgeNote === 'optional' || q.edgeNote === 'group' },
      isDouble: q.axis === 'descendant',
      target: { type: 'edge', q: q.id },
      title: `Edge ${above} ${q.label}: ${edgeName(q)}. Flip it to ${q.axis === 'child' ? '//' : '/'}`,
    },
  ];
}

type Marks = Pick<Scene, 'badges' | 'calls'>;

/** The twig without cards, which still marks the open calls. */
export const bareTwigFigure = (twig: readonly TwigNodeView[], marks: Marks, room: Size): Figure => ({
  ...drawn(twig, marks, room, false),
  loss: 100,
});

/**
 * The query: a single edge for `/`, a double one for `//`, a named arrow for any other axis, and a filled node for each
 * one that is returned. If a procedure recurses over it, it is also that one's call tree.
 */
export function twigFigure(twig: readonly TwigNodeView[], marks: Marks, room: Size): Figure {
  // Only a recursion that picks a node by the heads has enough to say for a card at each node.
  const hasCards = marks.calls?.picksNodes ?? false;
  const full = drawn(twig, marks, room, hasCards);
  const scale = leastScaleOf(full);
  const fits = fitsIn({ width: full.width * scale, height: full.height * scale }, room);
  return !hasCards || room.height === 0 || fits ? full : bareTwigFigure(twig, marks, room);
}

function drawn(
  twig: readonly TwigNodeView[],
  { badges, calls: recursion }: Marks,
  room: Size,
  hasCards: boolean,
): Figure {
  const calls = hasCards ? recursion : null;
  const below = twig.some((q) => testsOf(q).length > 0) ? 17 : 0;
  const rootEdge = calls ? 32 : 18;
  // Between two levels there must be room for an edge's note, and for the value that travels up it.
  const dropOf = (hasStatus: boolean): number =>
    below + (hasStatus ? 26 : calls ? 20 : 16) + (twig.some(noteOf) ? (calls ? 14 : 4) : 0);

  function formOf(hasStatus: boolean, spare = 0): Form {
    const sizeOf = (q: TwigNodeView): Size =>
      calls ? cardSize(q, calls.nodes[q.id], twig, pillOf(q), hasStatus) : pillOf(q);
    const tree = tidyForest(
      twig.filter((q) => q.parent === null),
      (q) => twig.filter((child) => child.parent === q.id),
      (q) => {
        const texts = [testsOf(q), [{ text: noteOf(q) }]].map((words) => widthOf(words, 13.5));
        const half = Math.max(sizeOf(q).width, ...texts) / 2;
        return [half, calls ? half : Math.max(half, boxWidth(q) / 2 + BADGE)];
      },
      { room: spare - 2 * MARGIN, gap: 6, widestGap: calls ? 36 : 24 },
    );
    const node = sizeOf(twig[0]).height;
    const fixed = 2 * MARGIN + rootEdge + node + below;
    return {
      hasStatus,
      sizeOf,
      tree,
      fixed,
      width: tree.width + 2 * MARGIN,
      height: fixed + tree.depth * (node + dropOf(hasStatus)),
    };
  }
  const tight = firstFitting(calls ? [formOf(true), formOf(false)] : [formOf(false)], room);
  const spread = formOf(tight.hasStatus, spareWidthOf(room));
  const { hasStatus, sizeOf, tree, fixed, width } = spread.width <= room.width + 0.5 ? spread : tight;
  const drop = dropOf(hasStatus);
  const { height } = sizeOf(twig[0]);
  const pitch = clamp((room.height - fixed) / Math.max(tree.depth, 1), height + drop, height + drop + 34);
  const at = (node: Placed<TwigNodeView>): Point => [
    MARGIN + node.x,
    MARGIN + rootEdge + height / 2 + node.depth * pitch,
  ];

  const [edges, boxes, notes]: Shape[][] = [[], [], []];
  for (const node of tree.nodes) {
    const q = node.datum;
    const [x, y] = at(node);
    const [px, py] = node.parent ? at(node.parent) : [x, MARGIN];
    // An edge meets a card at its border, and a bare node at its centre, unless it has an arrow to show.
    const inset = calls ? 0 : leadsDown(q.axis) ? 0 : (HEIGHT / 2 + 2) / Math.hypot(x - px, y - py);
    const from: Point = [px, py + (calls && node.parent ? height / 2 : 0)];
    const to: Point = calls ? [x, y - height / 2] : [x + (px - x) * inset, y + (py - y) * inset];
    const call = recursion?.nodes[q.id];
    edges.push(...edgeShapes(q, twig, from, to, call?.state === 'running' || call?.state === 'waiting'));

    const card = calls && cardShapes(q, calls, twig, [x, y], pillOf(q), hasStatus);
    const isReturned = q.output !== 'none';
    boxes.push(...(card?.shapes ?? []), {
      type: 'box',
      key: `q${q.id}`,
      at: card?.pillAt ?? [x, y],
      ...pillOf(q),
      radius: HEIGHT / 2,
      fill: isReturned ? { tone: q.id, isTint: true } : { tone: 'paper' },
      stroke: { tone: q.id, width: isReturned ? 2.2 : 1 },
      label: { words: [{ text: labelOf(q) }], size: 17, tone: q.id, bold: isReturned },
      glows: badges.at(0)?.q === q.id && !(calls && (call?.state === 'running' || call?.isReturning)),
      target: { type: 'query-node', q: q.id },
      title: `Query node ${q.label}${isReturned ? ', returned' : ''}`,
    });

    const names = badges.filter((badge) => badge.q === q.id).map((badge) => badge.name);
    if (!calls && call?.state === 'returned' && names.length === 0) names.push('done');
    if (!calls)
      names.forEach((name, index) => {
        const place: Point = [x + boxWidth(q) / 2 + 6, y - 2 + (index - (names.length - 1) / 2) * 16];
        notes.push(
          text(name === 'done' ? `done${q.id}` : `badge-${name}`, place, notation(name), {
            anchor: 'start',
            size: 16,
            tone: 'ink',
          }),
        );
      });
    // The cards tell which call runs and what it was given. Over a card's outer corner stands what else it is now.
    const role = names.filter((name) => /min|max/.test(name));
    if (calls && role.length > 0 && x !== px) {
      const side = Math.sign(x - px);
      const place: Point = [x + (side * sizeOf(q).width) / 2, y - height / 2 - 11];
      notes.push(
        text(`badge${q.id}`, place, notation(role[0]), {
          anchor: side < 0 ? 'start' : 'end',
          size: 13,
          tone: 'ink',
        }),
      );
    }
    if (testsOf(q).length > 0) {
      const tests = text(`tests${q.id}`, [x, y + height / 2 + 9], testsOf(q), {
        size: 13,
        tone: 'ink',
        bold: q.formula.length > 0,
      });
      notes.push(haloOf(tests), tests);
    }
    const hasNote = noteOf(q) !== '';
    if (hasNote) {
      const note = text(`note${q.id}`, [x, y - height / 2 - (leadsDown(q.axis) ? 9 : 15)], noteOf(q), {
        size: 12.5,
        tone: 'ink',
        bold: true,
      });
      notes.push(haloOf(note), note);
    }
    if (calls && call)
      notes.push(
        ...returnedToken(q, call, twig, hasNote ? [to[0] + (from[0] - to[0]) * 0.15, to[1] - 16] : to, [
          from[0],
          from[1] + (node.parent && testsOf(node.parent.datum).length > 0 ? below : 0),
        ]),
      );
  }
  return {
    width,
    height: fixed + tree.depth * pitch,
    shapes: [...edges, ...boxes, ...notes],
    description: [
      ...twig.map((q) => describe(q, twig)),
      ...(recursion ? describeCalls(recursion, twig) : []),
    ],
    leastText: calls ? 13 : undefined,
    loss: calls && !hasStatus ? 14 : 0,
  };
}
