import type { Scene } from '../engine/scene/scene.ts';
import type { StructureView } from '../engine/scene/structure-views.ts';
import type { TwigNodeView } from '../engine/scene/twig-view.ts';
import { idleMark } from './chip.ts';
import { measuring, spareWidthOf } from './fit.ts';
import { mergeFigure } from './merge-figure.ts';
import { moved, type Figure, type Shape, type Size } from './shapes.ts';
import { namingOf, type Block } from './structures/block.ts';
import { cellsBlock } from './structures/cells.ts';
import { diagramBlock } from './structures/diagram.ts';
import { forestsBlock } from './structures/forests.ts';
import { gridBlock } from './structures/grid.ts';
import { levelBufferBlock } from './structures/level-buffer.ts';
import { entriesIn, listBlock, sequenceBlock, stackBlock } from './structures/linear.ts';
import { links } from './structures/links.ts';
import { outlineBlock } from './structures/outline.ts';
import { planeBlock } from './structures/plane.ts';
import { storeListsBlock } from './structures/store-lists.ts';
import { storeTreesBlock } from './structures/store-trees.ts';
import { transducerBlock } from './structures/transducer.ts';
import { flagsBlock, variablesBlock } from './structures/variables.ts';
import { clamp } from './tidy-tree.ts';

const MARGIN = 6;
const GAP = 20;

type Drawn = StructureView<Exclude<StructureView['kind'], 'table' | 'forest'>>;

/** Lists and sequences go above; stacks and the rest stand side by side on one floor. */
const isOverhead = ({ kind }: Drawn): boolean => kind === 'list' || kind === 'sequence';

function blockOf(
  view: Drawn,
  peers: readonly Drawn[],
  twig: readonly TwigNodeView[],
  { width, height }: Size,
): Block {
  const naming = namingOf(view, twig);
  switch (view.kind) {
    case 'stack':
      return view.style === 'levels'
        ? levelBufferBlock(view, naming, height, peers)
        : stackBlock(
            view,
            naming,
            view.q !== null && view.link !== null && twig[view.q].parent !== view.q - 1,
          );
    case 'diagram':
      return diagramBlock(view, naming);
    case 'transducer':
      return transducerBlock(view, naming);
    case 'store':
      return storeTreesBlock(view, naming, height);
    case 'variables':
      return variablesBlock(view, naming, width);
    case 'flags':
      return flagsBlock(view, naming);
    case 'cells':
      return cellsBlock(view, naming, twig);
    case 'grid':
      return gridBlock(view, naming);
    case 'outline':
      return outlineBlock(view, naming);
    case 'plane':
      return planeBlock(view, naming, height);
    case 'sets':
      return stackBlock({ ...view, peak: entriesIn(height) }, naming);
    case 'list':
      return listBlock(view, naming);
    case 'sequence':
      return sequenceBlock(view, naming);
  }
}

export function structuresTitle(scene: Scene): string {
  const { structures, hasIllustrations } = scene;
  if (scene.merge) return 'Paths and matches';
  const has = (kind: string): boolean => structures.some((view) => view.kind === kind);
  if (structures.some(({ style }) => style === 'levels')) return 'Level buffers';
  const alone = structures.filter(({ style }) => style === 'alone');
  if (alone.length === 1) return alone[0].symbol[0].toUpperCase() + alone[0].symbol.slice(1);
  if (hasIllustrations) return 'Structures';
  const trees = structures.find(({ style }) => style === 'trees');
  if (trees) return trees.q === null ? 'Subtree, sets and cells' : 'Forests';
  if (has('store')) return has('stack') ? 'Stacks and storage' : 'Storage';
  if (has('transducer')) return 'Transducer and sets';
  if (structures.some(({ symbol }) => symbol === 'plan')) return has('stack') ? 'Plan and stacks' : 'Plan';
  if (has('diagram')) return 'Stacks and trees';
  if (has('cells')) return 'Sets and cells';
  return has('forest') ? 'Hierarchical stacks' : has('list') ? 'Lists and stacks' : 'Stacks';
}

interface Column {
  /** What goes overhead, and what stands on the floor. */
  readonly rows: readonly (readonly Block[])[];
  /** Whether it belongs to a query node, so that its entries are either in a match or not. */
  readonly isJudged: boolean;
}

const widthOfRow = (blocks: readonly Block[]): number =>
  blocks.reduce((sum, block) => sum + block.width + 10, -10);
const tallest = (blocks: readonly Block[]): number => Math.max(0, ...blocks.map((block) => block.height));

const widthOfColumn = ({ rows }: Column): number => Math.max(...rows.map(widthOfRow));
const heightOfRow = (columns: readonly Column[], row: number): number =>
  tallest(columns.flatMap(({ rows }) => rows[row]));

/** Columns that do not fit side by side go on in a tier below. */
function tiersOf(columns: readonly Column[], room: number): Column[][] {
  const tiers: Column[][] = [];
  let right = Infinity;
  for (const column of columns) {
    right += GAP + widthOfColumn(column);
    if (right > room - MARGIN + 0.5) {
      tiers.push([]);
      right = MARGIN + widthOfColumn(column);
    }
    tiers[tiers.length - 1].push(column);
  }
  return tiers;
}

/** Headers side by side, on as few lines as fit. */
function headerOf(blocks: readonly Block[], room: number): Omit<Block, 'description'> {
  let [x, y, width] = [0, 0, 0];
  const shapes = blocks.flatMap((block) => {
    if (x > 0 && x + block.width > room) [x, y] = [0, y + block.height];
    const placed = moved(block.shapes, x, y);
    width = Math.max(width, x + block.width);
    x += block.width + 24;
    return placed;
  });
  return { shapes, width, height: blocks.length > 0 ? y + tallest(blocks) + 4 : 0 };
}

/**
 * The structures of a run: under the headers, a column for those that belong to no query node, one for each node,
 * and last the lists of the storage.
 */
function columnsFigure(
  structures: readonly StructureView[],
  twig: readonly TwigNodeView[],
  room: Size,
): Figure {
  const isShowing = structures.some(({ style }) => style === 'alone');
  const all = structures.filter(
    (view): view is Drawn =>
      view.kind !== 'table' && view.kind !== 'forest' && (!isShowing || view.style === 'alone'),
  );
  const draw = (wanted: readonly Drawn[], height: number): Block[] =>
    wanted.map((view) => blockOf(view, all, twig, { width: room.width - 2 * MARGIN, height }));
  const headers = draw(
    all.filter((view) => view.kind === 'flags' || (view.kind === 'variables' && view.rows.length > 0)),
    0,
  );
  const header = headerOf(headers, room.width - 2 * MARGIN);
  const stores = all.filter(
    (view): view is StructureView<'store'> => view.kind === 'store' && view.style !== 'trees',
  );
  const views = all.filter((view) => view.style !== 'header' && !stores.some(({ id }) => id === view.id));

  const columnsFor = (height: number): Column[] => [
    ...[null, ...twig.map((q) => q.id)]
      .map((q) => views.filter((view) => view.q === q))
      .filter((own) => own.length > 0)
      .map((own) => {
        const stacksFirst = own
          .filter((view) => !isOverhead(view))
          .sort((a, b) => Number(b.kind === 'stack') - Number(a.kind === 'stack'));
        return {
          rows: [draw(own.filter(isOverhead), 0), draw(stacksFirst, height)],
          isJudged: own[0].q !== null,
        };
      }),
    ...(stores.length > 0 ? [{ rows: [[], [storeListsBlock(stores, twig, height)]], isJudged: true }] : []),
  ];
  const lowest = columnsFor(0);
  const isWrapped = tiersOf(lowest, room.width).length > 1;
  const free = room.height - header.height - heightOfRow(lowest, 0) - 2 * MARGIN;
  const columns = isWrapped ? lowest : columnsFor(Math.max(free, heightOfRow(lowest, 1)));
  const tiers = isWrapped ? tiersOf(columns, room.width) : [columns];

  const shapes = moved(header.shapes, MARGIN, MARGIN);
  const marks: Shape[] = [];
  let [top, width] = [MARGIN + header.height, header.width + 2 * MARGIN];
  for (const tier of tiers) {
    const [roof, storey] = [heightOfRow(tier, 0), heightOfRow(tier, 1)];
    const taken = tier.reduce((sum, column) => sum + widthOfColumn(column), 2 * MARGIN);
    const gap = clamp((spareWidthOf(room) - taken) / (tier.length + 0.5), GAP, 84);
    let left = MARGIN;
    for (const column of tier) {
      column.rows.forEach((blocks, row) => {
        let x = left + (widthOfColumn(column) - widthOfRow(blocks)) / 2;
        for (const block of blocks) {
          const placed = moved(block.shapes, x, top + (row === 0 ? 0 : roof + storey - block.height));
          shapes.push(...placed);
          if (column.isJudged)
            marks.push(
              ...placed.flatMap((shape) => (shape.type === 'box' && shape.isIdle ? [idleMark(shape)] : [])),
            );
          x += block.width + 10;
        }
      });
      left += widthOfColumn(column) + gap;
    }
    width = Math.max(width, left - gap + MARGIN);
    top += roof + storey + MARGIN;
  }
  const { lines, halos, description } = links(all, shapes);
  const isGround = (shape: Shape): boolean => shape.type === 'line';
  return {
    width,
    height: top,
    loss: isWrapped ? 8 + 2 * lines.length : 0,
    shapes: [
      ...shapes.filter(isGround),
      ...lines,
      ...halos,
      ...shapes.filter((shape) => !isGround(shape)),
      ...marks,
    ],
    description: [
      ...[...headers, ...columns.flatMap(({ rows }) => rows.flat())].map((block) => block.description),
      ...description,
    ].filter((each) => each),
  };
}

/** Hierarchical stacks take the width, and what else there is stands to their left. In a merge, paths replace the stacks. */
export function structuresFigure(scene: Scene, twig: readonly TwigNodeView[], room: Size): Figure {
  if (scene.merge) return mergeFigure(scene.merge, scene.structures, twig, room);
  if (!scene.structures.some(({ kind }) => kind === 'forest'))
    return columnsFigure(scene.structures, twig, room);
  const others = scene.structures.filter(({ kind }) => kind !== 'sequence');
  const side = columnsFigure(others, twig, measuring(Math.max(room.width / 3, 150)));
  const left = side.width + 8;
  const forests = forestsBlock(scene, twig, {
    width: spareWidthOf(room) - left - MARGIN,
    height: room.height - MARGIN,
  });
  const height = Math.max(side.height, forests.height + MARGIN);
  return {
    width: left + forests.width + MARGIN,
    height,
    shapes: [...moved(side.shapes, 0, height - side.height), ...moved(forests.shapes, left, 0)],
    description: [...side.description, forests.description],
  };
}
