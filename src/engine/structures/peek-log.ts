import { firstIndex } from '../common/binary-search.ts';

/**
 * When each element of a stream was looked at, on one pass. Looks are numbered from 1. It only grows, so all states
 * share it, and each knows how many looks it has seen.
 */
export class PeekLog {
  private size = 0;
  /** By index in the stream: its first look, or 0. Most cursors never need it. */
  private firsts: Int32Array | undefined;
  private readonly repeats = new Map<number, number[]>();

  constructor(private readonly length: number) {}

  /** A replayed look is in the log already. */
  note(look: number, index: number): void {
    if (look <= this.size) return;
    this.size = look;
    const firsts = (this.firsts ??= new Int32Array(this.length));
    if (firsts[index] === 0) firsts[index] = look;
    else if (!this.repeats.get(index)?.push(look)) this.repeats.set(index, [look]);
  }

  /** How many of the first `looks` went to this element. */
  count(index: number, looks: number): number {
    const first = this.firsts?.[index];
    if (!first || first > looks) return 0;
    const repeats = this.repeats.get(index) ?? [];
    return 1 + firstIndex(repeats.length, (place) => repeats[place] > looks);
  }
}
