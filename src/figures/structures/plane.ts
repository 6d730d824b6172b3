import { listed } from '../../engine/common/words.ts';
import type { StructureView } from '../../engine/scene/structure-views.ts';
import { plainText } from '../../engine/trace/phrase.ts';
import type { Shape } from '../shapes.ts';
import { abbreviated, text } from '../text.ts';
import type { Block, Naming } from './block.ts';
import { LOOKS } from './grid.ts';
import { CAPTION } from './linear.ts';

const WIDTH = 320;
const LEFT = 30;

/** Spreads the values, with a margin, from one position to another. d3-scale would add 5 KB to the first load. */
function scaleOf(values: readonly number[], from: number, to: number): (value: number) => number {
  const [least, most] = [Math.min(...values) - 0.7, Math.max(...values) + 0.7];
  return (value) => from + ((value - least) / (most - least)) * (to - from);
}

/** Points in a plane, with the quadrant that is searched shaded. */
export function planeBlock(
  { id, axes, points, origin, towards }: StructureView<'plane'>,
  { part, caption }: Naming,
  height: number,
): Block {
  const floor = Math.max(Math.min(height - CAPTION, 260), 150);

  const x = scaleOf([origin[0], ...points.map((point) => point.x)], LEFT + 8, WIDTH - 8);
  const y = scaleOf([origin[1], ...points.map((point) => point.y)], floor - 6, 6);
  const [x0, y0] = [x(origin[0]), y(origin[1])];
  const [x1, y1] = [towards[0] > 0 ? WIDTH : LEFT, towards[1] > 0 ? 0 : floor];
  const shapes: Shape[] = [
    {
      type: 'box',
      key: `s${id}:quadrant`,
      at: [(x0 + x1) / 2, (y0 + y1) / 2],
      width: Math.abs(x1 - x0),
      height: Math.abs(y1 - y0),
      radius: 0,
      fill: { tone: 'glow', isTint: true },
    },
    {
      type: 'line',
      key: `s${id}`,
      points: [
        [LEFT, 0],
        [LEFT, floor],
        [WIDTH, floor],
      ],
      stroke: { tone: 'muted', width: 1.4 },
    },
    text(`s${id}:x`, [WIDTH, floor + 10], axes[0], { anchor: 'end', size: 13 }),
    text(`s${id}:y`, [LEFT - 3, 8], axes[1], { anchor: 'end', size: 13 }),
    text(`s${id}:name`, [WIDTH / 2, floor + 13], caption, { size: 17, tone: 'ink', bold: true }),
    ...points.map(({ words, look, ...point }): Shape => ({
      type: 'box',
      key: `s${id}:${point.x}`,
      at: [Math.min(x(point.x), WIDTH - 13), Math.max(9, y(point.y))],
      width: 26,
      height: 18,
      radius: 9,
      ...LOOKS[look],
      label: { words: words.map((word) => abbreviated(word, 2)), size: 14, tone: 'ink' },
      part,
    })),
  ];
  const hits = points.filter(({ look }) => look === 'hit').map(({ words }) => plainText(words));
  return {
    width: WIDTH,
    height: floor + CAPTION,
    shapes,
    description: `${part}: the quadrant at ${origin.join(', ')}${hits.length > 0 ? `, with the hits ${listed(hits)}` : ''}.`,
  };
}
