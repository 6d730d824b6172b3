/** Read by index. */
export type Integers = ArrayLike<number>;

const MOST_PLAIN = 1 << 16;

/**
 * Room for integers. A short array is a plain one, since a browser takes longer to make a typed array than we take
 * to fill it. A long one is typed, since those lie outside the heap, whose size is capped.
 */
export function roomFor(length: number): number[] | Int32Array {
  return length <= MOST_PLAIN ? new Array<number>(length) : new Int32Array(length);
}

const counted: Integers[] = [[], []];

/** 0, 1, 2, …, at least `length` of them. */
export function counting(length: number): Integers {
  const kind = Number(length > MOST_PLAIN);
  if (counted[kind].length < length) {
    const numbers = roomFor(kind ? length : Math.min(2 * length, MOST_PLAIN));
    for (let number = 0; number < numbers.length; number++) numbers[number] = number;
    counted[kind] = numbers;
  }
  return counted[kind];
}

const scratch = { marks: new Int32Array(0), kept: new Int32Array(0) };

/** Working memory, which is the caller's until the next call for that name. It holds whatever was left in it. */
export function borrow(name: keyof typeof scratch, length: number): Int32Array {
  if (scratch[name].length < length) scratch[name] = new Int32Array(length);
  return scratch[name];
}
