import type { Chip } from '../../engine/scene/context.ts';
import type { EdgeView } from '../../engine/scene/forest-view.ts';
import type { Scene } from '../../engine/scene/scene.ts';
import type { StructureView } from '../../engine/scene/structure-views.ts';
import type { TwigNodeView } from '../../engine/scene/twig-view.ts';
import { idleMark, nameOf } from '../chip.ts';
import { moved, type Shape, type Size } from '../shapes.ts';
import { crossedNames, shortName, text, widthOf } from '../text.ts';
import { clamp } from '../tidy-tree.ts';
import { entryKey, namingOf, type Block } from './block.ts';
import {
  allStacks,
  barOf,
  describeTrees,
  heightOfTrees,
  leastBarWidth,
  OVERHANG,
  ROW,
  stackKey,
  treeShapes,
} from './forest.ts';
import { edgeShapes, type Source } from './forest-edges.ts';
import { sequenceBlock } from './linear.ts';

// The hierarchical stacks stand as the twig does, one band under another, over the document's positions. An element
// contains all that it has an edge to, so each edge runs straight down within its span, and crosses no other.

/** Above each band: for the element that is being judged, and the heads of edges. */
const LANE = ROW + 5;
const TIGHT_LANE = 10;
const LEAST_SPACING = 14;
const NESTED_SPACING = 6;
const INDENT = 9;
const AXIS = 16;

const depthOf = (q: number, twig: readonly TwigNodeView[]): number => {
  const { parent } = twig[q];
  return parent === null ? 0 : 1 + depthOf(parent, twig);
};

/** In a small document every position has its place for the whole run. In a large one, only those in view have. */
function positionsOf(
  { streams: { streams, axis }, candidate }: Scene,
  forests: readonly StructureView<'forest'>[],
): { positions: number[]; sides: ReadonlyMap<number, 'start' | 'end'> } {
  const isWhole = streams.every(({ bars, length }) => bars.length === length);
  const stacks = forests.flatMap(allStacks);
  const chips = [
    ...stacks.flatMap(({ entries }) => entries.map(({ chip }) => chip)),
    ...(candidate ? [candidate.chip] : []),
  ];
  const spans = [
    ...stacks.map(({ left, right }) => [left, right]),
    ...chips.map(({ start, end }) => [start, end]),
  ];
  const sides = new Map(spans.flatMap(([from, to]) => [[from, 'start'] as const, [to, 'end'] as const]));
  return {
    positions: [...new Set([...(isWhole ? axis : []), ...sides.keys()])].sort((a, b) => a - b),
    sides,
  };
}

/** How far each position is from the first on a phone: only those in use have room, and nested ends stand close. */
function tightOffsets(sides: ReadonlyMap<number, 'start' | 'end'>, least: number): Map<number, number> {
  let offset = 0;
  return new Map(
    [...sides]
      .sort(([a], [b]) => a - b)
      .map(([position, side], index, all) => {
        if (index > 0) offset += side === all[index - 1][1] ? NESTED_SPACING : least;
        return [position, offset];
      }),
  );
}

/** How much lower the block gets when it must. */
export const heightSaved = (forests: number): number => (forests - 1) * (LANE - TIGHT_LANE);

/** `room` is what it may spread over. It takes more if it must. */
export function forestsBlock(scene: Scene, twig: readonly TwigNodeView[], room: Size): Block {
  const { structures, cues, candidate } = scene;
  const forests = structures.filter((view) => view.kind === 'forest');
  const namings = forests.map((view) => namingOf(view, twig));
  const indents = forests.map(({ q }) => INDENT * depthOf(q ?? 0, twig));
  const namesWidth =
    Math.max(...namings.map(({ caption }, index) => indents[index] + widthOf(caption, 16))) + 14;
  const { positions, sides } = positionsOf(scene, forests);
  const chips = [
    ...forests.flatMap(allStacks).flatMap(({ entries }) => entries.map(({ chip }) => chip)),
    ...(candidate ? [candidate.chip] : []),
  ];
  const least = Math.max(LEAST_SPACING, ...chips.map((chip) => leastBarWidth(chip) - 2 * OVERHANG + 4));
  // A count of folded trees stands beside those that are shown.
  const edge =
    OVERHANG +
    4 +
    (forests.some((view) =>
      [view, ...allStacks(view).map(({ children }) => children)].some(
        ({ before, after }) => before + after > 0,
      ),
    )
      ? 44
      : 0);
  const gaps = Math.max(positions.length - 1, 1);
  // On a phone, a band is named by its query node alone.
  const isNarrow = room.height > 0 && 0.85 * (namesWidth + 2 * edge + gaps * least) > room.width;
  const names = forests.map(({ q }, index) =>
    isNarrow ? [{ text: shortName(twig[q ?? 0].label, 5), q: q ?? 0 }] : namings[index].caption,
  );
  const left = isNarrow ? Math.max(...names.map((name) => widthOf(name, 16))) : namesWidth;
  const spacing = clamp((room.width - left - 2 * edge) / gaps, least, 60);
  const offsets = isNarrow
    ? tightOffsets(sides, least)
    : new Map(positions.map((position, index) => [position, index * spacing]));
  const width = Math.max(room.width, left + 2 * edge + Math.max(spacing, ...offsets.values()));
  const xOf = (position: number): number => left + edge + (offsets.get(position) ?? 0);

  const heights = forests.map((view) => Math.max(view.peak * ROW, heightOfTrees(view), ROW));
  const spare = room.height - heights.reduce((sum, height) => sum + height + LANE + 4, 0);
  // For want of height, only the band that is being worked on has a whole lane.
  const isTight = room.height > 0 && spare < -0.5;
  const sequences = structures
    .filter((view) => view.kind === 'sequence')
    .filter(({ words }) => words.length > 0);
  const roomyBand = candidate?.chip.q ?? sequences.at(-1)?.q ?? forests[0].q;
  const hasAxis = !isNarrow && spare >= AXIS;
  const laneOf = (q: number | null): number =>
    isTight && q !== roomyBand
      ? TIGHT_LANE
      : LANE + clamp((spare - (hasAxis ? AXIS : 0)) / forests.length, 0, 22);
  const [ground, bands, candidates, notes]: Shape[][] = [[], [], [], []];
  const description: string[] = [];
  let y = 0;
  const floors = forests.map((view, index) => {
    const { id, q } = view;
    const { part } = namings[index];
    const lane = laneOf(q);
    const top = y + lane;
    if (index > 0)
      ground.push({
        type: 'line',
        key: `s${id}`,
        points: [
          [0, y],
          [width, y],
        ],
        stroke: { tone: 'faint', width: 0.6 },
      });
    ground.push(
      text(`s${id}:name`, [isNarrow ? 0 : indents[index], top + ROW / 2], names[index], {
        anchor: 'start',
        size: 16,
        bold: true,
      }),
    );
    const cue = cues.find((each) => each.type === 'stack-tree' && each.q === q);
    bands.push(...treeShapes(view, part, top, xOf, cue?.type === 'stack-tree' ? cue.stack : undefined));
    if (candidate && candidate.chip.q === q) {
      // It has the key of its entry, so that it sinks into its place when it is pushed.
      const look = {
        fill: { tone: 'paper' },
        stroke: { tone: candidate.isRejected ? 'bad' : q, width: 1.8, dashed: true },
        glows: true,
        isIdle: false,
        part: 'candidate',
      } as const;
      candidates.push(
        barOf(entryKey(id, candidate.chip.node), candidate.chip, top - lane / 2 - 1, xOf, look),
      );
    }
    const sequence = sequences.find((each) => each.q === q);
    if (sequence) {
      const block = sequenceBlock(sequence, namingOf(sequence, twig));
      if (lane >= LANE) notes.push(...moved(block.shapes, indents[index], y + 4));
      description.push(block.description);
    }
    const contents = describeTrees(view);
    description.push(`Hierarchical stack ${part}${contents ? `: ${contents}` : ' is empty'}.`);
    return (y = top + heights[index] + 4);
  });
  if (hasAxis) {
    const every = Math.ceil((widthOf([{ text: String(positions.at(-1)) }], 12) + 3) / spacing);
    const written = positions.filter((_, index) => index % every === 0);
    const marks = written.map((position) =>
      text(`at${position}`, [xOf(position), y + AXIS / 2], String(position)),
    );
    ground.push(...marks.filter(({ at, label }) => at[0] + widthOf(label.words, 12) / 2 <= width));
    y += AXIS;
  }

  const boxes = new Map(
    [...bands, ...candidates].flatMap((shape) => (shape.type === 'box' ? [[shape.key, shape]] : [])),
  );
  const forestOf = (q: number | undefined): number => forests.find((view) => view.q === q)?.id ?? -1;
  const sourceOf = (chip: Chip, edges: readonly EdgeView[], isCurrent: Source['isCurrent']): Source => ({
    chip,
    edges,
    isCurrent,
    box: boxes.get(entryKey(forestOf(chip.q), chip.node)),
  });
  // The paper's M is the child whose edges are being followed.
  const followed = scene.badges.find(({ name }) => name === 'M')?.q;
  const edges = edgeShapes(
    [
      ...(candidate ? [sourceOf(candidate.chip, candidate.edges, () => true)] : []),
      ...forests
        .flatMap(allStacks)
        .flatMap(({ entries }) =>
          entries.map(({ chip, edges }) =>
            sourceOf(chip, edges, ({ q }) => chip.inFocus && !candidate && q === (followed ?? q)),
          ),
        ),
    ],
    ({ q, stack, top }) =>
      boxes.get(top === null ? stackKey(forestOf(q), stack) : entryKey(forestOf(q), top)),
    twig,
  );
  // The shade under the candidate is its region: only the trees that lie in it can be its children.
  const shade = candidates.flatMap((bar): Shape[] => {
    if (bar.type !== 'box') return [];
    const lowest = Math.max(
      ...floors.filter(
        (_, index) =>
          forests[index].q === candidate?.chip.q || twig[forests[index].q ?? 0].parent === candidate?.chip.q,
      ),
    );
    return [
      {
        type: 'box',
        key: 'region',
        at: [bar.at[0], (bar.at[1] + lowest) / 2],
        width: bar.width,
        height: lowest - bar.at[1],
        radius: 0,
        fill: { tone: 'glow', isTint: true },
      },
    ];
  });
  const marks = bands.flatMap((shape) => (shape.type === 'box' && shape.isIdle ? [idleMark(shape)] : []));
  return {
    width: Math.max(width, ...notes.map((note) => (note.type === 'box' ? note.at[0] + note.width / 2 : 0))),
    height: y,
    shapes: [
      ...shade,
      ...ground,
      ...bands,
      ...candidates,
      ...edges.lines,
      ...crossedNames([...bands, ...candidates], edges.lines),
      ...edges.dots,
      ...notes,
      ...marks,
    ],
    description: [
      ...(candidate ? [`${nameOf(candidate.chip)} is being judged.`] : []),
      ...description,
      ...edges.description,
    ]
      .filter(Boolean)
      .join(' '),
  };
}
