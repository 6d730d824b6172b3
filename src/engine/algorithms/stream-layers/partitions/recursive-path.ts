// A recursive path: a path of tags with its repeats folded away. What a repeat allowed is kept as an arrow from its last
// position to its first, which survives later folds even where brackets could not show it.

export type Arrow = readonly [from: number, to: number];

export interface RecursivePath {
  /** Indexes of the document's names. */
  readonly tags: readonly number[];
  /** Besides these, each position leads to the next. */
  readonly arrows: readonly Arrow[];
}

/** One fold: `copies` runs of `length` tags, from position `at` of `before`, become one. */
export interface Fold {
  readonly before: readonly number[];
  readonly at: number;
  readonly length: number;
  readonly copies: number;
}

export function withArrows(arrows: readonly Arrow[], more: readonly Arrow[]): Arrow[] {
  const all = [...arrows];
  for (const [from, to] of more)
    if (to !== from + 1 && !all.some(([a, b]) => a === from && b === to)) all.push([from, to]);
  return all;
}

/** Folds repeats of one tag, then of two, and so on, each time the leftmost first. `spend` is told of the comparisons. */
export function folded(
  path: readonly number[],
  spend?: (comparisons: number) => void,
): RecursivePath & { folds: Fold[] } {
  let tags = path;
  let arrows: readonly Arrow[] = [];
  const folds: Fold[] = [];
  for (let length = 1; 2 * length <= tags.length; length++) {
    // `run` counts how many tags in a row equal the one `length` before.
    for (let next = length, run = 0; next < tags.length; next++) {
      run = tags[next] === tags[next - length] ? run + 1 : 0;
      if (run < length) continue;
      const at = next + 1 - 2 * length;
      while (next + 1 < tags.length && tags[next + 1] === tags[next + 1 - length]) next += 1;
      const copies = Math.floor((next + 1 - at) / length);
      const end = at + copies * length;
      const moved = (position: number): number =>
        position < at
          ? position
          : position < end
            ? at + ((position - at) % length)
            : position - (copies - 1) * length;
      folds.push({ before: tags, at, length, copies });
      arrows = withArrows(
        [[at + length - 1, at]],
        arrows.map(([from, to]) => [moved(from), moved(to)]),
      );
      tags = tags.toSpliced(at + length, (copies - 1) * length);
      spend?.(tags.length + arrows.length ** 2);
      [next, run] = [Math.max(length, at) - 1, 0];
    }
    spend?.(tags.length);
  }
  return { tags, arrows, folds };
}

/** The positions that can be the parent, or if `isDeep` an ancestor, of one of `positions`. */
export function positionsAbove(
  { arrows }: RecursivePath,
  positions: readonly number[],
  isDeep: boolean,
): number[] {
  const parentsOf = (position: number): number[] => [
    ...(position > 0 ? [position - 1] : []),
    ...arrows.filter(([, to]) => to === position).map(([from]) => from),
  ];
  const found = new Set(positions.flatMap(parentsOf));
  if (isDeep) for (const position of found) for (const parent of parentsOf(position)) found.add(parent);
  return [...found].sort((a, b) => a - b);
}

/** As in the paper, /A(/B/C)+, where the arrows nest. One that crosses another is listed after the path, as 3↺2. */
export function printRecursivePath({ tags, arrows }: RecursivePath, nameOf: (tag: number) => string): string {
  const crosses = ([end, start]: Arrow): boolean =>
    start > end || arrows.some(([b, a]) => a < start && start <= b && b < end);
  const spans = arrows.filter((arrow) => !crosses(arrow));
  const steps = tags.map((tag, position) => {
    const opened = spans.filter(([end, start]) => start === position && end > start);
    const closed = spans.filter(([end]) => end === position).sort((a, b) => b[1] - a[1]);
    return `${'('.repeat(opened.length)}/${nameOf(tag)}${closed.map(([, start]) => (start === position ? '+' : ')+')).join('')}`;
  });
  return (
    steps.join('') +
    arrows
      .filter(crosses)
      .map(([from, to]) => ` ${from + 1}↺${to + 1}`)
      .join('')
  );
}
