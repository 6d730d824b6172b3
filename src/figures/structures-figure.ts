import type { Scene } from '../engine/scene/scene.ts';
import type { StructureView } from '../engine/scene/structure-views.ts';
import type { TwigNodeView } from '../engine/scene/twig-view.ts';
import { idleMark } from './chip.ts';
import { moved, type Figure, type Shape, type Size } from './shapes.ts';
import { namingOf, type Block } from './structures/block.ts';
import { diagramBlock, linesBlock } from './structures/diagram.ts';
import { forestBlock } from './structures/forest.ts';
import { gridBlock } from './structures/grid.ts';
import { levelBufferBlock } from './structures/level-buffer.ts';
import { listBlock, sequenceBlock, stackBlock } from './structures/linear.ts';
import { links } from './structures/links.ts';
import { outlineBlock } from './structures/outline.ts';
import { planeBlock } from './structures/plane.ts';
import { storeListsBlock } from './structures/store-lists.ts';
import { storeTreesBlock } from './structures/store-trees.ts';
import { transducerBlock } from './structures/transducer.ts';
import { variablesBlock } from './structures/variables.ts';
import { clamp } from './tidy-tree.ts';

const MARGIN = 8;

type Drawn = StructureView<Exclude<StructureView['kind'], 'table'>>;

/** Lists and sequences go above; stacks and forests stand side by side on one floor. */
const isOverhead = ({ kind }: Drawn): boolean => kind === 'list' || kind === 'sequence';

function blockOf(view: Drawn, scene: Scene, twig: readonly TwigNodeView[], height: number): Block {
  const naming = namingOf(view, twig);
  switch (view.kind) {
    case 'stack':
      return (view.style === 'levels' ? levelBufferBlock : stackBlock)(view, naming, height);
    case 'diagram':
      return diagramBlock(view, naming);
    case 'transducer':
      return transducerBlock(view, naming);
    case 'store':
      return storeTreesBlock(view, naming, height);
    case 'variables':
      return variablesBlock(view, naming);
    case 'grid':
      return gridBlock(view, naming);
    case 'outline':
      return outlineBlock(view, naming);
    case 'plane':
      return planeBlock(view, naming, height);
    case 'lines':
      return linesBlock(view, naming);
    case 'list':
      return listBlock(view, naming);
    case 'sequence':
      return sequenceBlock(view, naming);
    case 'forest': {
      const cue = scene.cues.find((each) => each.type === 'stack-tree' && each.q === view.q);
      return forestBlock(view, naming, cue?.type === 'stack-tree' ? cue.stack : undefined, height);
    }
  }
}

export function structuresTitle({ structures, hasIllustrations }: Scene): string {
  const has = (kind: string): boolean => structures.some((view) => view.kind === kind);
  if (structures.some(({ style }) => style === 'levels')) return 'Level buffers';
  const alone = structures.filter(({ style }) => style === 'alone');
  if (alone.length === 1) return alone[0].symbol[0].toUpperCase() + alone[0].symbol.slice(1);
  if (hasIllustrations) return 'Structures';
  const trees = structures.find(({ style }) => style === 'trees');
  if (trees) return trees.q === null ? 'Subtree, sets and cells' : 'Forests';
  if (has('store')) return has('stack') ? 'Stacks and storage' : 'Storage';
  if (has('transducer')) return 'Transducer and sets';
  if (has('diagram')) return 'Stacks and trees';
  if (!has('stack') && has('variables')) return 'Sets and cells';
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
export function structuresFigure(scene: Scene, twig: readonly TwigNodeView[], room: Size): Figure {
  const isShowing = scene.structures.some(({ style }) => style === 'alone');
  const all = scene.structures.filter(
    (view): view is Drawn => view.kind !== 'table' && (!isShowing || view.style === 'alone'),
  );
  const draw = (wanted: readonly Drawn[], height: number): Block[] =>
    wanted.map((view) => blockOf(view, scene, twig, height));
  const headers = draw(
    all.filter((view) => view.kind === 'variables' && view.style === 'header' && view.rows.length > 0),
    0,
  );
  const header = headerOf(headers, room.width - 2 * MARGIN);
  const stores = all.filter(
    (view): view is StructureView<'store'> => view.kind === 'store' && view.style !== 'trees',
  );
  const views = all.filter((view) => view.style !== 'header' && !stores.some(({ id }) => id === view.id));

  const standing = views.filter((view) => !isOverhead(view));
  const roof = tallest(draw(views.filter(isOverhead), 0));
  const free = room.height - header.height - roof - 2 * MARGIN;
  const storage = stores.length > 0 ? [storeListsBlock(stores, twig, free)] : [];
  const storey = tallest([...storage, ...draw(standing, Math.max(free, tallest(draw(standing, 0))))]);

  const columns: Column[] = [null, ...twig.map((q) => q.id)]
    .map((q) => views.filter((view) => view.q === q))
    .filter((own) => own.length > 0)
    .map((own) => {
      const stacksFirst = own
        .filter((view) => !isOverhead(view))
        .sort((a, b) => Number(b.kind === 'stack') - Number(a.kind === 'stack'));
      return {
        rows: [draw(own.filter(isOverhead), 0), draw(stacksFirst, storey)],
        isJudged: own[0].q !== null,
      };
    });
  if (storage.length > 0) columns.push({ rows: [[], storage], isJudged: true });
  const widths = columns.map(({ rows }) => Math.max(...rows.map(widthOfRow)));
  const gap = clamp(
    (room.width - widths.reduce((sum, width) => sum + width, 2 * MARGIN)) / (columns.length + 0.5),
    18,
    84,
  );

  const shapes = moved(header.shapes, MARGIN, MARGIN);
  const marks: Shape[] = [];
  const top = MARGIN + header.height;
  let left = MARGIN;
  columns.forEach(({ rows, isJudged }, column) => {
    rows.forEach((blocks, row) => {
      let x = left + (widths[column] - widthOfRow(blocks)) / 2;
      for (const block of blocks) {
        const placed = moved(block.shapes, x, top + (row === 0 ? 0 : roof + storey - block.height));
        shapes.push(...placed);
        if (isJudged)
          marks.push(
            ...placed.flatMap((shape) => (shape.type === 'box' && shape.isIdle ? [idleMark(shape)] : [])),
          );
        x += block.width + 10;
      }
    });
    left += widths[column] + gap;
  });
  const { lines, description } = links(all, twig, shapes);
  const isGround = (shape: Shape): boolean => shape.type === 'line';
  return {
    width: Math.max(left - gap, header.width + MARGIN) + MARGIN,
    height: top + roof + storey + MARGIN,
    shapes: [...shapes.filter(isGround), ...lines, ...shapes.filter((shape) => !isGround(shape)), ...marks],
    description: [
      ...[...headers, ...columns.flatMap(({ rows }) => rows.flat())].map((block) => block.description),
      ...description,
    ].filter((each) => each),
  };
}
