import type { Box, Point } from '../shapes.ts';

type Curve = readonly [Point, Point, Point, Point];

const SAMPLES = 24;

function pointOn([a, b, c, d]: Curve, t: number): Point {
  const u = 1 - t;
  const along = (axis: 0 | 1): number =>
    u ** 3 * a[axis] + 3 * u * u * t * b[axis] + 3 * u * t * t * c[axis] + t ** 3 * d[axis];
  return [along(0), along(1)];
}

/** How much of the curve runs through boxes, or out of the figure, which ends at `floor`. */
function collisions(curve: Curve, boxes: readonly Box[], floor: number): number {
  let count = 0;
  for (let sample = 1; sample < SAMPLES; sample++) {
    const [x, y] = pointOn(curve, sample / SAMPLES);
    const hits = ({ at, width, height }: Box): boolean =>
      Math.abs(x - at[0]) < width / 2 + 3 && Math.abs(y - at[1]) < height / 2 + 4;
    if (y < -1 || y > floor) count += SAMPLES;
    else if (boxes.some(hits)) count += 1;
  }
  return count;
}

/** A curve from one box to another: the flattest of a few that keeps clear of the boxes in between. */
export function route(from: Box, to: Box, boxes: readonly Box[], floor: number): Curve {
  const side = Math.sign(to.at[0] - from.at[0]) || 1;
  const [left, right] = [from.at[0], to.at[0]].sort((a, b) => a - b);
  const between = boxes.filter(
    (box) => box !== from && box !== to && box.at[0] >= left - 1 && box.at[0] <= right + 1,
  );
  const lifts = [0, -20, 20, -40, 40, -65, 65];
  const candidates = lifts.flatMap((out) =>
    lifts.map((into) => {
      // A steep curve leaves from, and lands on, the corner that it faces.
      const corner = (box: Box, lift: number): number =>
        box.at[1] + Math.sign(lift) * Math.min(Math.abs(lift) / 4, box.height / 2);
      const start: Point = [from.at[0] + (side * from.width) / 2, corner(from, out)];
      const end: Point = [to.at[0] - side * (to.width / 2 + 1), corner(to, into)];
      const reach = (lift: number): number =>
        lift === 0 ? (end[0] - start[0]) * 0.4 : side * Math.min(Math.abs(end[0] - start[0]) * 0.3, 24);
      const curve: Curve = [
        start,
        [start[0] + reach(out), start[1] + out],
        [end[0] - reach(into), end[1] + into],
        end,
      ];
      return { curve, bend: (Math.abs(out) + Math.abs(into)) / 100 };
    }),
  );
  let best = { curve: candidates[0].curve, cost: Infinity };
  for (const { curve, bend } of candidates) {
    if (bend >= best.cost) continue;
    const cost = collisions(curve, between, floor) + bend;
    if (cost < best.cost) best = { curve, cost };
  }
  return best.curve;
}

/** The boxes that a curve runs through, however small. */
export function crossedBy(curve: Curve, boxes: readonly Box[]): Box[] {
  const points = Array.from({ length: 3 * SAMPLES }, (_, sample) => pointOn(curve, sample / (3 * SAMPLES)));
  return boxes.filter(({ at, width, height }) =>
    points.some(([x, y]) => Math.abs(x - at[0]) < width / 2 + 1 && Math.abs(y - at[1]) < height / 2),
  );
}
