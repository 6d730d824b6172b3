import type { XmlDocument } from '../../../document/document.ts';
import { NO_NODE, type NodeId } from '../../../document/node-table.ts';
import { compareValues, rounded, type Figure, type Match } from '../../../languages/pattern/groups.ts';
import type { Aggregate, Having } from '../../../languages/pattern/syntax.ts';
import { toNumber } from '../../../streams/value-test.ts';
import { figureText } from './grouping-display.ts';

/** What one aggregate needs to know of the rows of a group so far (sections 5.4.2 and 5.4.4). */
export class Statistics {
  private count = 0;
  private numbers = 0;
  private sum = 0;
  private min = Infinity;
  private max = -Infinity;
  /** Only for distinct: the values, or the objects, seen. */
  private readonly seen: Set<string | NodeId> | null;
  /** Only for the aggregates that go by rank or frequency. */
  private readonly frequencies: Map<string, number> | null;

  constructor(
    private readonly doc: XmlDocument,
    readonly aggregate: Aggregate,
  ) {
    this.seen = aggregate.isDistinct ? new Set() : null;
    this.frequencies = ['median', 'mode', 'maxN', 'minN'].includes(aggregate.name) ? new Map() : null;
  }

  add(match: Match): void {
    const { q } = this.aggregate;
    const node = match[q.id];
    if (node === NO_NODE) return;
    const text = this.doc.value(node);
    const identity = q.children.length > 0 ? node : text;
    if (this.seen?.has(identity)) return;
    this.seen?.add(identity);
    this.count += 1;
    this.frequencies?.set(text, (this.frequencies.get(text) ?? 0) + 1);
    const number = this.aggregate.name === 'count' ? NaN : toNumber(text);
    if (Number.isNaN(number)) return;
    this.numbers += 1;
    this.sum += number;
    this.min = Math.min(this.min, number);
    this.max = Math.max(this.max, number);
  }

  /** The state in a few words. Those that go by rank are not worked out before the group ends. */
  get running(): string {
    const { text } = this.aggregate;
    return this.frequencies ? `${text} of ${this.count}` : `${text} ${figureText(this.figure)}`;
  }

  get figure(): Figure {
    const {
      aggregate: { name, n },
      numbers,
    } = this;
    if (name === 'count') return this.count;
    if (name === 'sum') return rounded(this.sum);
    if (name === 'avg' || name === 'min' || name === 'max')
      return numbers === 0 ? null : name === 'avg' ? rounded(this.sum / numbers) : this[name];

    const sorted = [...(this.frequencies ?? [])].sort(([a], [b]) => compareValues(a, b));
    if (name === 'mode')
      return sorted.length === 0 ? null : sorted.reduce((best, each) => (each[1] > best[1] ? each : best))[0];
    // Numbers sort before all other texts.
    const ranked = sorted
      .flatMap(([text, times]) => Array<number>(times).fill(toNumber(text)))
      .slice(0, numbers);
    if (name === 'median')
      return numbers === 0 ? null : rounded((ranked[(numbers - 1) >> 1] + ranked[numbers >> 1]) / 2);
    return (name === 'maxN' ? ranked.reverse() : ranked).slice(0, n);
  }
}

/** Section 5.4.3: whether more rows cannot make the condition true again. A sum only grows if no value is negative. */
export function isAntiMonotonic(
  { aggregate: { name }, operator }: Having,
  hasNegatives: () => boolean,
): boolean {
  if (operator.startsWith('>')) return name === 'min';
  return (
    operator.startsWith('<') && (name === 'count' || name === 'max' || (name === 'sum' && !hasNegatives()))
  );
}
