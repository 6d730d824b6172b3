import type { EntryView, StoreListView } from '../../engine/scene/store-view.ts';
import { nameOf, wordOf } from '../chip.ts';
import type { Box, Shape } from '../shapes.ts';
import { haloOf, text } from '../text.ts';

export const LANE = 14;

/** A list as it is drawn. */
export interface Tray {
  readonly view: StoreListView;
  readonly boxes: readonly Box[];
  readonly left: number;
  readonly right: number;
}

/**
 * The intervals that lead into a list of `q`, as brackets above y = 0, each named after its owner. An open one is
 * dashed. Where more overlap than there are lanes, those of the entries that the step is about come first.
 */
export function brackets(
  owners: readonly EntryView[],
  q: number | null,
  { view, boxes, left, right }: Tray,
  lanes: number,
): { shapes: Shape[]; description: string[] } {
  const [first, last] = [view.before, view.before + boxes.length - 1];
  const all = owners.flatMap((owner) =>
    owner.intervals
      .filter((each) => each.q === q && each.list === view.list && !owner.isRemoved)
      .filter(({ from, to }) => from <= to && from <= last && to >= first)
      .map((interval) => ({ ...interval, chip: owner.chip, isLit: owner.isPointedAt || owner.chip.inFocus })),
  );
  type Bracket = (typeof all)[number];
  const overlaps = (a: Bracket, b: Bracket): boolean => a.from <= b.to && b.from <= a.to;
  const chosen: Bracket[] = [];
  for (const bracket of all.toSorted((a, b) => Number(b.isLit) - Number(a.isLit)))
    if (chosen.filter((other) => overlaps(bracket, other)).length < lanes) chosen.push(bracket);

  const laneOf = new Map<Bracket, number>();
  const shapes = chosen
    .sort((a, b) => b.chip.level - a.chip.level)
    .flatMap((bracket): Shape[] => {
      const { from, to, chip, isOpen, isLit } = bracket;
      const lane = Math.max(
        0,
        ...[...laneOf].map(([other, taken]) => (overlaps(bracket, other) ? taken + 1 : 0)),
      );
      laneOf.set(bracket, lane);
      const edge = (index: number, side: number): number =>
        boxes[index - first].at[0] + (side * boxes[index - first].width) / 2;
      const [x0, x1, y] = [
        from < first ? left : edge(from, -1),
        to > last ? right : edge(to, 1),
        -9 - lane * LANE,
      ];
      const key = `interval${q}:${chip.node}`;
      const name = text(`${key}:name`, [(x0 + x1) / 2, y - 1], [wordOf(chip, 3)], { size: 14, bold: isLit });
      const line: Shape = {
        type: 'line',
        key,
        points: [
          [x0, y + 6],
          [x0, y],
          [x1, y],
          [x1, isOpen ? y : y + 6],
        ],
        stroke: { tone: chip.q ?? 'ink', width: isLit ? 2.6 : 1.3, dashed: isOpen },
      };
      return [line, haloOf(name), name];
    });
  const nameAt = (index: number): string =>
    index < first || index > last ? `entry ${index + 1}` : nameOf(view.entries[index - first].chip);
  const description = all.map(
    ({ chip, from, to, isOpen }) =>
      `${nameOf(chip)} has the ${isOpen ? 'open ' : ''}interval from ${nameAt(from)} to ${nameAt(to)}.`,
  );
  return { shapes, description };
}
