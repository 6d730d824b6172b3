import { counted, formatCount } from '../../engine/common/words.ts';
import type { StackTreeView, TreesView } from '../../engine/scene/forest-view.ts';
import type { StructureView } from '../../engine/scene/structure-views.ts';
import { chipBox, chipWidth, nameOf, wordOf } from '../chip.ts';
import { moved, type Shape, type Size } from '../shapes.ts';
import { text, widthOf } from '../text.ts';
import { entryKey, type Block, type Naming } from './block.ts';
import { CAPTION } from './linear.ts';

const ENTRY = 24;

const DROP = 16;
const GAP = 16;
/** The caption gives the tag in full. */
const NAME = 4;

export const stackKey = (structure: number, stack: number): string => `s${structure}:stack${stack}`;

interface Drawn extends Size {
  readonly shapes: readonly Shape[];
  /** Where lines from above arrive. */
  readonly tips: readonly { readonly key: string; readonly x: number }[];
}

function describe({ before, trees, after }: TreesView): string {
  const one = ({ entries, hasMore, left, right, children }: StackTreeView): string => {
    const names = [...entries.map(({ chip }) => nameOf(chip)), ...(hasMore ? ['more'] : [])];
    const below = describe(children);
    return `${names.length > 0 ? names.join(' on ') : `empty stack ${left} to ${right}`}${below ? ` over (${below})` : ''}`;
  };
  const others = (count: number): string[] => (count > 0 ? [counted(count, 'tree')] : []);
  return [...others(before), ...trees.map(one), ...others(after)].join(', ');
}

/** A hierarchical stack: trees whose nodes are stacks, an empty one showing the region that it spans. */
export function forestBlock(
  view: StructureView<'forest'>,
  { part, caption }: Naming,
  pointedAt: number | undefined,
  height: number,
): Block {
  const { id } = view;

  function folded(key: string, count: number): Drawn[] {
    const label = `+${formatCount(count)}`;
    const width = widthOf([{ text: label }], 12.5);
    if (count === 0) return [];
    return [
      {
        width,
        height: ENTRY,
        shapes: [text(key, [width / 2, 10], label, { size: 12.5 })],
        tips: [{ key, x: width / 2 }],
      },
    ];
  }

  function row(key: string, { before, trees, after }: TreesView): Drawn {
    const items = [...folded(`${key}:before`, before), ...trees.map(tree), ...folded(`${key}:after`, after)];
    let x = 0;
    const placed = items.map((item) => {
      const left = x;
      x += item.width + GAP;
      return {
        shapes: moved(item.shapes, left, 0),
        tips: item.tips.map((tip) => ({ ...tip, x: tip.x + left })),
      };
    });
    return {
      width: Math.max(x - GAP, 0),
      height: Math.max(0, ...items.map((item) => item.height)),
      shapes: placed.flatMap((each) => each.shapes),
      tips: placed.flatMap((each) => each.tips),
    };
  }

  function tree({ id: stack, left, right, entries, hasMore, children }: StackTreeView): Drawn {
    const key = stackKey(id, stack);
    const region = [{ text: `${left},${right}` }];
    const inner = Math.max(
      34,
      ...(entries.length > 0
        ? entries.map(({ chip }) => chipWidth([wordOf(chip, NAME)]))
        : [widthOf(region, 12.5) + 4]),
    );
    const frame = Math.max(entries.length, 0.8) * ENTRY + (hasMore ? 12 : 0) + 2;
    const below = row(key, children);
    const width = Math.max(inner + 4, below.width);
    const [x, floor, shift] = [width / 2, frame, (width - below.width) / 2];
    const shapes: Shape[] = [
      ...below.tips.map((tip): Shape => ({
        type: 'line',
        key: `${tip.key}:link`,
        points: [
          [x, floor],
          [tip.x + shift, floor + DROP],
        ],
        stroke: { tone: view.q ?? 'muted', width: 1.5 },
      })),
      ...moved(below.shapes, shift, floor + DROP),
      {
        type: 'box',
        key,
        at: [x, frame / 2],
        width: inner + 4,
        height: frame,
        radius: 4,
        fill: { tone: 'paper' },
        stroke: stack === pointedAt ? { tone: 'ink', width: 2.2 } : { tone: view.q ?? 'muted', width: 1.5 },
        glows: stack === pointedAt,
        label: entries.length === 0 ? { words: region, size: 12.5, tone: 'muted' } : undefined,
      },
      ...entries.map(({ chip }, index) =>
        chipBox(entryKey(id, chip.node), [x, 1 + (index + 0.5) * ENTRY], chip, 'held', {
          words: [wordOf(chip, NAME)],
          width: inner,
          height: ENTRY - 2,
          radius: 3,
          stroke: undefined,
          part,
        }),
      ),
    ];
    if (hasMore) shapes.push(text(`${key}:more`, [x, floor - 11], '…'));
    return {
      width,
      height: floor + (below.height > 0 ? DROP + below.height : 0),
      shapes,
      tips: [{ key, x }],
    };
  }

  const trees = row(`s${id}`, view);
  const width = Math.max(trees.width + 12, widthOf(caption, 17) + 12, 84);
  const floor = Math.max(trees.height + 16, Math.min(height - CAPTION, 132));
  const shapes: Shape[] = [
    {
      type: 'line',
      key: `s${id}`,
      points: [
        [0, floor],
        [width, floor],
      ],
      stroke: { tone: view.q ?? 'muted', width: 1.4 },
    },
    text(`s${id}:name`, [width / 2, floor + 13], caption, { size: 17, tone: 'ink', bold: true }),
    ...moved(trees.shapes, (width - trees.width) / 2, 8),
  ];
  const contents = describe(view);
  return {
    width,
    height: floor + CAPTION,
    shapes,
    description: `Hierarchical stack ${part}${contents ? `: ${contents}` : ' is empty'}.`,
  };
}
