/** Numbers sorted by a key, with those of one key in the order in which they came. */
export class Groups {
  constructor(
    readonly all: Int32Array,
    private readonly offsets: Int32Array,
  ) {}

  /** Where the group of that key begins in `all`. */
  offsetOf(key: number): number {
    return this.offsets[key];
  }

  of(key: number): Int32Array {
    return this.all.subarray(this.offsets[key], this.offsets[key + 1]);
  }
}

/** A counting sort of `items`, or of the numbers below it, by keys below `keys`. An item whose key is negative is left out. */
export function groupBy(items: Int32Array | number, keys: number, keyOf: (item: number) => number): Groups {
  const [list, length] = typeof items === 'number' ? [null, items] : [items, items.length];
  const offsets = new Int32Array(keys + 1);
  for (let index = 0; index < length; index++) {
    const key = keyOf(list ? list[index] : index);
    if (key >= 0) offsets[key + 1] += 1;
  }
  for (let key = 0; key < keys; key++) offsets[key + 1] += offsets[key];
  const next = offsets.slice();
  const all = new Int32Array(offsets[keys]);
  for (let index = 0; index < length; index++) {
    const item = list ? list[index] : index;
    const key = keyOf(item);
    if (key >= 0) all[next[key]++] = item;
  }
  return new Groups(all, offsets);
}
