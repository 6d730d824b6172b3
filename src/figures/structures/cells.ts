import { formatCount } from '../../engine/common/words.ts';
import type { StructureView } from '../../engine/scene/structure-views.ts';
import type { TwigNodeView } from '../../engine/scene/twig-view.ts';
import type { Word } from '../../engine/trace/phrase.ts';
import { CHIP_HEIGHT, chipBox, chipWidth, nameOf, wordOf } from '../chip.ts';
import type { Shape } from '../shapes.ts';
import { shortName, text, widthOf } from '../text.ts';
import type { Block, Naming } from './block.ts';
import { CAPTION } from './linear.ts';

const PITCH = CHIP_HEIGHT + 6;
const TOP = 17;

/** An array with a cell for each edge of the twig. Each is named as the listing names it, and followed by its edge. */
export function cellsBlock(
  { id, cells, hidden, symbol, caption: meaning = '' }: StructureView<'cells'>,
  { part, caption }: Naming,
  twig: readonly TwigNodeView[],
): Block {
  const nodeWord = (q: number): Word => ({ text: shortName(twig[q].label, 8), q });
  const rows = cells.map((cell) => {
    const { parent, axis } = twig[cell.q];
    return {
      ...cell,
      name: [{ text: `${symbol}(` }, nodeWord(cell.q), { text: ')' }],
      edge: [nodeWord(parent ?? 0), { text: axis === 'child' ? ' / ' : ' // ' }, nodeWord(cell.q)],
    };
  });
  const left = Math.max(0, ...rows.map(({ name }) => widthOf(name, 15))) + 6;
  const inner = Math.max(44, ...cells.map(({ chip }) => (chip ? chipWidth([wordOf(chip, 8)]) : 0)));
  const own = left + inner + 14 + Math.max(0, ...rows.map(({ edge }) => widthOf(edge, 14)));
  const title = hidden > 0 ? [...caption, { text: ` +${formatCount(hidden)}` }] : caption;
  const width = Math.max(own, widthOf([{ text: meaning }], 14));
  const x = (width - own) / 2 + left + inner / 2 + 3;
  const floor = TOP + rows.length * PITCH;
  const shapes = rows.flatMap(({ q, chip, isFresh, name, edge }, row): Shape[] => {
    const [key, y] = [`s${id}:cell${q}`, TOP + (row + 0.5) * PITCH];
    return [
      text(`${key}:name`, [x - inner / 2 - 8, y], name, { anchor: 'end', size: 15, tone: 'ink' }),
      {
        type: 'box',
        key,
        at: [x, y],
        width: inner + 6,
        height: PITCH,
        radius: 0,
        fill: isFresh ? { tone: 'glow', isTint: true } : undefined,
        stroke: { tone: 'muted' },
      },
      chip
        ? chipBox(`${key}:${chip.node}`, [x, y], chip, 'waiting', {
            words: [wordOf(chip, 8)],
            width: inner,
            part,
            glows: false,
          })
        : text(`${key}:empty`, [x, y], '–', { size: 15 }),
      text(`${key}:edge`, [x + inner / 2 + 10, y], edge, { anchor: 'start', size: 14 }),
    ];
  });
  const said = cells.map(
    ({ q, chip }) => `${symbol}(${twig[q].label}) ${chip ? `= ${nameOf(chip)}` : 'is empty'}`,
  );
  return {
    width,
    height: floor + CAPTION,
    shapes: [
      text(`s${id}:meaning`, [width / 2, TOP - 10], meaning, { size: 14 }),
      ...shapes,
      text(`s${id}:name`, [x, floor + 13], title, { size: 17, tone: 'ink', bold: true }),
    ],
    description: `${part}: ${said.join('; ') || 'no cells'}.`,
  };
}
