import type { StructureView } from '../../engine/scene/structure-views.ts';
import { CHIP_HEIGHT, nameOf } from '../chip.ts';
import type { Box, Line, Shape } from '../shapes.ts';
import { haloOf } from '../text.ts';
import { entryKey } from './block.ts';
import { bottomKey, recordKey } from './linear.ts';
import { crossedBy, route } from './route.ts';

const sharesColumn = (a: Box, b: Box): boolean => Math.abs(a.at[0] - b.at[0]) < (a.width + b.width) / 2;

const overlap = (a: Box, b: Box): boolean =>
  sharesColumn(a, b) && Math.abs(a.at[1] - b.at[1]) < (a.height + b.height) / 2;

/** The pointers between linked stacks, and between forests, given where the boxes are. One that cannot avoid a text passes behind its halo. */
export function links(
  views: readonly StructureView[],
  shapes: readonly Shape[],
): { lines: Line[]; halos: Box[]; description: string[] } {
  const boxes = new Map(shapes.flatMap((shape) => (shape.type === 'box' ? [[shape.key, shape]] : [])));
  const obstacles = [...boxes.values()].filter((box) => box.label ?? box.key.endsWith(':record'));
  const texts = shapes.flatMap((shape) => (shape.type === 'text' ? [haloOf(shape)] : []));
  obstacles.push(...texts);
  const floor = Math.max(...obstacles.map(({ at, height }) => at[1] + height / 2));
  // A pointer that ran through the first place of an empty stack would seem to come from there. Its name is beneath.
  const stacks = new Set(
    views.flatMap(({ id, kind, style }) => (kind === 'stack' && style !== 'levels' ? [`s${id}`] : [])),
  );
  for (const shape of shapes) {
    if (shape.type !== 'line' || !stacks.has(shape.key)) continue;
    const [, [left, bottom], [right]] = shape.points;
    const at = [(left + right) / 2, bottom + 15] as const;
    obstacles.push({
      type: 'box',
      key: shape.key,
      at,
      width: right - left,
      height: 2 * (CHIP_HEIGHT + 20),
      radius: 0,
    });
  }
  const lines: Line[] = [];
  const halos = new Set<Box>();
  const description: string[] = [];
  const connect = (
    name: string,
    from: Box | undefined,
    to: Box | undefined,
    look: Pick<Line, 'stroke' | 'isDouble'>,
  ): void => {
    if (!from || !to) return;
    const points = route(
      from,
      to,
      obstacles.filter((box) =>
        stacks.has(box.key)
          ? !sharesColumn(box, from) && !sharesColumn(box, to)
          : !overlap(box, from) && !overlap(box, to),
      ),
      floor,
    );
    for (const halo of crossedBy(points, texts)) halos.add(halo);
    lines.push({
      type: 'line',
      key: `${from.key}>${to.key}`,
      part: 'link',
      points,
      isCurve: true,
      hasArrow: true,
      ...look,
    });
    description.push(`${name} points at ${to.title?.replace(/ \(.*/, '') ?? 'a stack'}.`);
  };

  for (const view of views) {
    if (view.kind === 'stack' && view.link !== null) {
      for (const { chip, target } of view.entries) {
        if (target === null) continue;
        const to =
          boxes.get(recordKey(view.link, target)) ??
          boxes.get(entryKey(view.link, target)) ??
          boxes.get(bottomKey(view.link));
        connect(nameOf(chip), boxes.get(entryKey(view.id, chip.node)), to, {
          // A level buffer has many pointers, so all recede but those of the entry that the step is about.
          stroke:
            view.style === 'levels' && !chip.inFocus
              ? { tone: 'muted', width: 0.7 }
              : { tone: view.q ?? 'ink', width: 1.6 },
        });
      }
    }
    if (view.kind === 'stack' && view.style === 'levels') {
      // The second pointer of a level buffer leads to the nearest ancestor in the same buffer.
      for (const { chip } of view.entries) {
        const ancestor = view.entries.findLast(
          (entry) => entry.chip.start < chip.start && chip.end < entry.chip.end,
        )?.chip;
        const [from, to] = [chip, ancestor].map((each) => boxes.get(entryKey(view.id, each?.node ?? -1)));
        if (!from || !to) continue;
        const points = [
          [from.at[0], from.at[1] - from.height / 2],
          [to.at[0], to.at[1] + to.height / 2],
        ] as const;
        lines.push({
          type: 'line',
          key: `${from.key}^`,
          points,
          hasArrow: true,
          stroke: { tone: 'muted', dashed: true },
        });
      }
    }
    if (view.kind === 'store' && view.style === 'trees') {
      for (const { chip, intervals, isPointedAt } of view.lists.flatMap(({ entries }) => entries)) {
        for (const { q, from } of intervals) {
          const store = views.find((each) => each.kind === 'store' && each.q === q);
          const first =
            store?.kind === 'store'
              ? store.lists.at(0)?.entries.find(({ index }) => index === from)
              : undefined;
          connect(
            nameOf(chip),
            boxes.get(entryKey(view.id, chip.node)),
            boxes.get(entryKey(store?.id ?? -1, first?.chip.node ?? -1)),
            {
              stroke: { tone: view.q ?? 'ink', width: chip.inFocus || isPointedAt ? 2.2 : 1.1 },
            },
          );
        }
      }
    }
  }
  return { lines, halos: [...halos], description };
}
