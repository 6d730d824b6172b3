import type { Crossing } from '../engine/optimality/crosses.ts';
import { CHIP_HEIGHT, chipBox, chipWidth, nameOf, wordOf } from './chip.ts';
import type { Figure, Point, Shape } from './shapes.ts';

const MARGIN = 8;
const GAP = 70;

/** Two lists, with an arrow from each element to its first match. The two arrows that make the cross are heavy. */
export function crossFigure({ rows }: Crossing): Figure {
  const cell = Math.max(44, ...rows.flat().map(({ chip }) => chipWidth([wordOf(chip)]))) + 12;
  const span = Math.max(2.5, ...rows.map(({ length }) => length - 1)) * cell;
  const at = (side: number, place: number): Point => [
    MARGIN + cell / 2 + (span * place) / (rows[side].length - 1),
    MARGIN + CHIP_HEIGHT / 2 + side * (CHIP_HEIGHT + GAP),
  ];
  const rim = (side: number, place: number, shift: number): Point => [
    at(side, place)[0] + shift,
    at(side, place)[1] + (side === 0 ? 1 : -1) * (CHIP_HEIGHT / 2 + 2),
  ];
  const shapes: Shape[] = [];
  const description: string[] = [];
  rows.forEach((row, side) =>
    row.forEach(({ chip, firstMatch, crosses }, place) => {
      shapes.push({
        ...chipBox(`${side}:${chip.node}`, at(side, place), chip, crosses ? 'head' : 'held', {
          words: [wordOf(chip)],
          width: cell - 12,
        }),
        target: undefined,
      });
      if (firstMatch < 0) return;
      const shift = side === 0 ? -5 : 5;
      shapes.push({
        type: 'line',
        key: `${side}:${chip.node}>`,
        points: [rim(side, place, shift), rim(1 - side, firstMatch, shift)],
        hasArrow: true,
        stroke: { tone: chip.q ?? 'ink', width: crosses ? 2.4 : 0.8 },
      });
      description.push(`The first match of ${nameOf(chip)} is ${nameOf(rows[1 - side][firstMatch].chip)}.`);
    }),
  );
  return { width: span + cell + 2 * MARGIN, height: 2 * (CHIP_HEIGHT + MARGIN) + GAP, shapes, description };
}
