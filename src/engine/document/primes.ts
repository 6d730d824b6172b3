import { counted } from '../common/words.ts';
import { derived, type XmlDocument } from './document.ts';
import type { NodeId } from './node-table.ts';

/** The label of a node with more descendants than this is remembered. */
const LARGE = 1000;

function firstPrimes(count: number): number[] {
  // The n-th prime is below n (ln n + ln ln n), from n = 6 on.
  const bound = count < 6 ? 12 : Math.ceil(count * (Math.log(count) + Math.log(Math.log(count))));
  const isComposite = new Uint8Array(bound + 1);
  const primes = [];
  for (let number = 2; primes.length < count; number++) {
    if (isComposite[number]) continue;
    primes.push(number);
    for (let multiple = number * number; multiple <= bound; multiple += number) isComposite[multiple] = 1;
  }
  return primes;
}

/** By halves, which keeps a product of many factors fast. */
export function productOf(factors: readonly number[]): bigint {
  if (factors.length < 2) return BigInt(factors.at(0) ?? 1);
  const half = factors.length >> 1;
  return productOf(factors.slice(0, half)) * productOf(factors.slice(half));
}

/** Child prime labels. They are big integers, since fourteen child tags already exceed a double. */
export class PrimeLabels {
  /** Of each tag, in order of first appearance. Attributes and text count as tags. */
  private readonly primes = new Map<string, number>();
  /** For a tag that the document lacks: it divides no label. */
  private readonly spare: number;
  private readonly large = new Map<NodeId, bigint>();

  constructor(private readonly doc: XmlDocument) {
    const tags = doc.table.names
      .map((name) => ({ name, first: doc.index.named(name).find((node) => doc.isLabelled(node)) ?? -1 }))
      .filter(({ first }) => first >= 0)
      .sort((a, b) => a.first - b.first);
    const primes = firstPrimes(tags.length + 1);
    tags.forEach(({ name }, index) => this.primes.set(name, primes[index]));
    this.spare = primes[tags.length];
  }

  get tags(): string[] {
    return [...this.primes.keys()];
  }

  primeOf(tag: string): number {
    return this.primes.get(tag) ?? this.spare;
  }

  /** The primes of the node's distinct child tags, least first. */
  factorsOf(node: NodeId): number[] {
    const { doc } = this;
    const factors = new Set<number>();
    for (const child of doc.children(node))
      if (doc.isLabelled(child)) factors.add(this.primeOf(doc.name(child)));
    return [...factors].sort((a, b) => a - b);
  }

  labelOf(node: NodeId): bigint {
    const label = this.large.get(node) ?? productOf(this.factorsOf(node));
    if (this.doc.table.last[node] - node > LARGE) this.large.set(node, label);
    return label;
  }
}

export const primesOf = derived((doc) => new PrimeLabels(doc));

/** A product with more than `most` digits shows its ends and its length. */
export function printProduct(product: bigint, most = 24): string {
  const digits = String(product);
  if (digits.length <= most) return digits;
  const ends = `${digits.slice(0, most / 4)}…${digits.slice(-most / 4)}`;
  return most < 12 ? ends : `${ends} (${counted(digits.length, 'digit')})`;
}
