/** The first index in [0, length) that passes, or `length`. Once an index passes, all later ones must. */
export function firstIndex(length: number, passes: (index: number) => boolean): number {
  let low = 0;
  let high = length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (passes(middle)) high = middle;
    else low = middle + 1;
  }
  return low;
}

/** The first index of a sorted array whose value is at least `value`. */
export function lowerBound(sorted: Int32Array, value: number): number {
  let low = 0;
  let high = sorted.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (sorted[middle] < value) low = middle + 1;
    else high = middle;
  }
  return low;
}

export function includesSorted(sorted: Int32Array, value: number): boolean {
  return sorted[lowerBound(sorted, value)] === value;
}

/** `size` consecutive indexes of [0, length), as evenly around `index` as the ends allow. */
export function windowAround(
  index: number,
  size: number,
  length: number,
): readonly [from: number, to: number] {
  const from = Math.max(0, Math.min(index - Math.floor(size / 2), length - size));
  return [from, Math.min(length, from + size)];
}
