const ROWS = 32;
const PLACES = 16;

/** The integers last seen in a block: a row for the events of a structure, or for the values of a line. Some share a row. */
export class LastIntegers {
  private readonly integers = new Array<number>(ROWS * PLACES).fill(0);
  private at = 0;

  clear(): void {
    this.integers.fill(0);
  }

  open(row: number): void {
    this.at = (row & (ROWS - 1)) * PLACES;
  }

  get expected(): number {
    return this.integers[this.at];
  }

  /** A long list stays in the row's last place, so each of its integers is set against the one before. */
  keep(integer: number): number {
    this.integers[this.at] = integer;
    if ((this.at + 1) % PLACES !== 0) this.at += 1;
    return integer;
  }
}
