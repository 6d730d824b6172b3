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

/** As `firstIndex`, by strides that double outwards from `near`: the cost goes by the distance, not by the length. */
export function firstIndexNear(near: number, length: number, passes: (index: number) => boolean): number {
  let low = Math.min(near, length);
  let high = low;
  for (let stride = 1; low > 0 && passes(low - 1); stride *= 2) {
    high = low - 1;
    low = Math.max(0, low - stride);
  }
  for (let stride = 1; high < length && !passes(high); stride *= 2) {
    low = high + 1;
    high = Math.min(length, high + stride);
  }
  return low + firstIndex(high - low, (offset) => passes(low + offset));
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
