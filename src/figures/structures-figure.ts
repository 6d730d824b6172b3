import type { Scene } from '../engine/scene/scene.ts';
import type { StructureView } from '../engine/scene/structure-views.ts';
import type { TwigNodeView } from '../engine/scene/twig-view.ts';
import { moved, type Figure, type Shape, type Size } from './shapes.ts';
import { namingOf, type Block } from './structures/block.ts';
import { diagramBlock, linesBlock } from './structures/diagram.ts';
import { forestBlock } from './structures/forest.ts';
import { levelBufferBlock } from './structures/level-buffer.ts';
import { listBlock, sequenceBlock, stackBlock } from './structures/linear.ts';
import { links } from './structures/links.ts';
import { transducerBlock } from './structures/transducer.ts';
import { clamp } from './tidy-tree.ts';

const MARGIN = 8;

type Drawn = StructureView<'stack' | 'list' | 'sequence' | 'forest' | 'diagram' | 'lines' | 'transducer'>;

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

export function structuresTitle({ structures }: Scene): string {
  const has = (kind: string): boolean => structures.some((view) => view.kind === kind);
  if (structures.some(({ style }) => style === 'levels')) return 'Level buffers';
  if (has('transducer')) return 'Transducer and sets';
  if (has('diagram')) return 'Stacks and trees';
  return has('forest') ? 'Hierarchical stacks' : has('list') ? 'Lists and stacks' : 'Stacks';
}

/** The structures of a run: a column for each query node, after one for those that belong to no node. */
export function structuresFigure(scene: Scene, twig: readonly TwigNodeView[], room: Size): Figure {
  const views = scene.structures.filter((view): view is Drawn => view.kind !== 'table');
  const draw = (wanted: readonly Drawn[], height: number): Block[] =>
    wanted.map((view) => blockOf(view, scene, twig, height));
  const tallest = (blocks: readonly Block[]): number => Math.max(0, ...blocks.map((block) => block.height));
  const standing = views.filter((view) => !isOverhead(view));
  const roof = tallest(draw(views.filter(isOverhead), 0));
  const storey = tallest(
    draw(standing, Math.max(room.height - roof - 2 * MARGIN, tallest(draw(standing, 0)))),
  );

  const columns = [null, ...twig.map((q) => q.id)]
    .map((q) => views.filter((view) => view.q === q))
    .filter((own) => own.length > 0)
    .map((own) => {
      const stacksFirst = own
        .filter((view) => !isOverhead(view))
        .sort((a, b) => Number(b.kind === 'stack') - Number(a.kind === 'stack'));
      const rows = [draw(own.filter(isOverhead), 0), draw(stacksFirst, storey)];
      const widths = rows.map((blocks) => blocks.reduce((sum, block) => sum + block.width + 10, -10));
      return { rows, widths, width: Math.max(...widths) };
    });
  const needed = columns.reduce((sum, column) => sum + column.width, 2 * MARGIN);
  const gap = clamp((room.width - needed) / (columns.length + 0.5), 18, 84);

  const shapes: Shape[] = [];
  let left = MARGIN;
  for (const { rows, widths, width } of columns) {
    rows.forEach((blocks, row) => {
      let x = left + (width - widths[row]) / 2;
      for (const block of blocks) {
        shapes.push(...moved(block.shapes, x, MARGIN + (row === 0 ? 0 : roof + storey - block.height)));
        x += block.width + 10;
      }
    });
    left += width + gap;
  }
  const { lines, description } = links(views, twig, shapes);
  const isGround = (shape: Shape): boolean => shape.type === 'line';
  return {
    width: Math.max(left - gap + MARGIN, 1),
    height: roof + storey + 2 * MARGIN,
    shapes: [...shapes.filter(isGround), ...lines, ...shapes.filter((shape) => !isGround(shape))],
    description: [
      ...columns.flatMap(({ rows }) => rows.flat().map((block) => block.description)),
      ...description,
    ].filter((each) => each),
  };
}
