import { widthOf } from '../../src/figures/text.ts';

/** The corners of a line, or enough points of a curve to stand for it. */
export function cornersOf({ points, isCurve }) {
  if (!isCurve) return points;
  const weights = (t) => [(1 - t) ** 3, 3 * t * (1 - t) ** 2, 3 * t * t * (1 - t), t ** 3];
  return Array.from({ length: 13 }, (_, index) =>
    [0, 1].map((axis) => weights(index / 12).reduce((sum, weight, at) => sum + weight * points[at][axis], 0)),
  );
}

/** The middle of the part of a segment that lies in a rectangle, if any does. */
function within(from, to, { at, width, height }) {
  let [enters, leaves] = [0, 1];
  for (const [axis, half] of [width / 2, height / 2].entries()) {
    const span = to[axis] - from[axis] || 1e-9;
    const [a, b] = [-half, half].map((side) => (at[axis] + side - from[axis]) / span);
    [enters, leaves] = [Math.max(enters, Math.min(a, b)), Math.min(leaves, Math.max(a, b))];
  }
  return enters < leaves
    ? from.map((start, axis) => start + ((to[axis] - start) * (enters + leaves)) / 2)
    : null;
}

/** Where a text surely has ink: widths are estimated generously, and small letters are low. */
function inkOf({ key, at: [x, y], anchor = 'middle', label: { words, size } }) {
  const width = widthOf(words, size);
  return {
    key,
    at: [x + width * { start: 0.45, middle: 0, end: -0.45 }[anchor], y],
    width: width * 0.85,
    height: size * 0.6,
  };
}

/** The texts that a line strikes through, where no filled box drawn later hides the line. */
function struck(texts, shapes) {
  return shapes.flatMap((line, order) => {
    if (line.type !== 'line' || line.stroke.tone === 'glow') return [];
    const corners = cornersOf(line);
    const [top, bottom] = [Math.min, Math.max].map((pick) => pick(...corners.map(([, y]) => y)));
    const isHidden = ([x, y]) =>
      shapes.some(
        ({ fill, at, width, height }, later) =>
          later > order && fill && Math.abs(x - at[0]) <= width / 2 && Math.abs(y - at[1]) <= height / 2,
      );
    const isStruck = (ink) =>
      ink.at[1] + ink.height / 2 > top &&
      ink.at[1] - ink.height / 2 < bottom &&
      corners.slice(1).some((to, index) => {
        const point = within(corners[index], to, ink);
        return point && !isHidden(point);
      });
    return texts.filter(isStruck).map(({ key }) => `${line.key} strikes ${key}`);
  });
}

/** A name may be written again in its own place, in front of a line. */
function overprinted(texts) {
  const faults = [];
  for (const [index, a] of texts.entries())
    for (let before = 0; before < index; before++) {
      const b = texts[before];
      if (
        Math.abs(a.at[1] - b.at[1]) < (a.height + b.height) / 2 &&
        Math.abs(a.at[0] - b.at[0]) < (a.width + b.width) / 2 &&
        a.key !== `${b.key}:name`
      )
        faults.push(`${a.key} overprints ${b.key}`);
    }
  return faults;
}

/** The texts of a figure that a line or another text crosses. */
export function crossings({ shapes }) {
  const texts = shapes
    .filter(({ label }) => label)
    .map(inkOf)
    .filter(({ width }) => width > 0);
  return [...struck(texts, shapes), ...overprinted(texts)];
}
