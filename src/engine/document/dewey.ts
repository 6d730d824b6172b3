import { derived, type XmlDocument } from './document.ts';
import { NO_NODE, type NodeId } from './node-table.ts';

/**
 * Dewey and extended Dewey labels. A label is its parent's label and one more number, and is stored just so, which keeps
 * memory linear however deep the document is. A label is known by the id of its node, and ids are in label order.
 */
export class DeweyLabels {
  /** The transducer. Its states are tags; from each, the number x leads to entry x mod n of its n child tags. */
  readonly childTags: readonly (readonly number[])[];
  readonly rootTag: number;
  private readonly prefix: Int32Array;
  private readonly last: Int32Array;
  private readonly plain: Int32Array;
  private readonly extended: Float64Array;

  constructor(doc: XmlDocument) {
    const { table } = doc;
    const { size, name, parent, level } = table;
    // The child tags of each tag, by first appearance.
    const places = table.names.map((): Map<number, number> | undefined => undefined);
    const placesUnder = (node: NodeId): Map<number, number> =>
      (places[name[parent[node]]] ??= new Map<number, number>());
    for (let node = 1; node < size; node++) {
      if (doc.isLabelled(node) && !placesUnder(node).has(name[node]))
        placesUnder(node).set(name[node], placesUnder(node).size);
    }
    this.childTags = places.map((each) => [...(each?.keys() ?? [])]);
    this.rootTag = name[0];
    this.prefix = parent;
    this.last = table.last;
    this.plain = new Int32Array(size).fill(1, 0, 1);
    this.extended = new Float64Array(size);

    const latestAt: NodeId[] = [];
    for (let node = 1; node < size; node++) {
      if (!doc.isLabelled(node)) continue;
      const latest = latestAt.at(level[node]) ?? 0;
      const hasLeft = latest > parent[node];
      const left = hasLeft ? this.extended[latest] : -1;
      const siblings = placesUnder(node);
      const remainder = siblings.get(name[node]) ?? 0;
      this.extended[node] = remainder + siblings.size * (Math.floor((left - remainder) / siblings.size) + 1);
      this.plain[node] = hasLeft ? this.plain[latest] + 1 : 1;
      latestAt[level[node]] = node;
    }
  }

  /** The labels that begin this one, from the root's to itself. */
  prefixesOf(label: NodeId): NodeId[] {
    const prefixes = [];
    for (let each = label; each !== NO_NODE; each = this.prefix[each]) prefixes.push(each);
    return prefixes.reverse();
  }

  /** The labels that begin with this one have the ids up to here, which makes the test for a prefix one comparison. */
  lastBeginningWith(label: NodeId): NodeId {
    return this.last[label];
  }

  numbersOf(prefixes: readonly NodeId[], kind: 'plain' | 'extended' = 'extended'): number[] {
    return prefixes.map((label) => this[kind][label]);
  }

  /** Runs the transducer: the tag of each prefix of a label, from its numbers alone. */
  decode(numbers: readonly number[]): number[] {
    const tags = [this.rootTag];
    for (let depth = 1; depth < numbers.length; depth++) {
      const choices = this.childTags[tags[depth - 1]];
      tags.push(choices[numbers[depth] % choices.length]);
    }
    return tags;
  }
}

export const deweyOf = derived((doc) => new DeweyLabels(doc));

/** How many of a label's last numbers are shown. */
export const LABEL_SHOWN = 7;

/** The end of a label, or of its tag path, that has `length` parts in all. */
export function printLabel(
  parts: readonly (number | string)[],
  length = parts.length,
  separator = '.',
): string {
  return (length > LABEL_SHOWN ? '…' : '') + parts.slice(-LABEL_SHOWN).join(separator);
}
