import { firstIndex } from '../common/binary-search.ts';
import { shortened } from '../common/words.ts';
import { derived, type XmlDocument } from './document.ts';
import { groupBy, type Groups } from './groups.ts';

/** A distinct path of tags from the root. Paths are numbered by first appearance, so a parent comes before its children. */
export type Path = number;

const REPORT_EVERY = 1 << 18;

/** The DataGuide, which on a tree is also the 1-index: one node for each distinct path, with the nodes that have it. */
export class PathSummary {
  /** By node; -1 for text that has no label. */
  readonly pathOf: Int32Array;
  /** The rest are by path. `name` indexes the document's names. */
  readonly name: number[] = [];
  readonly parent: Path[] = [];
  readonly level: number[] = [];
  /** Its region label in the summary: its rank in pre-order, and that of the last path below it. */
  readonly start: Int32Array;
  readonly end: Int32Array;
  readonly members: Groups;
  readonly children: Groups;
  /** The paths that end in each name, in pre-order. */
  readonly byName: Groups;
  readonly inPreOrder: Int32Array;

  constructor(private readonly doc: XmlDocument) {
    const { size, name, parent, level, names } = doc.table;
    const known = names.map((): Map<Path, Path> | undefined => undefined);
    const pathOf = (this.pathOf = new Int32Array(size).fill(-1));
    for (let node = 0; node < size; node++) {
      if (node % REPORT_EVERY === REPORT_EVERY - 1) doc.onProgress?.(node / size);
      if (!doc.isLabelled(node)) continue;
      const above = node === 0 ? -1 : pathOf[parent[node]];
      const paths = (known[name[node]] ??= new Map<Path, Path>());
      pathOf[node] = paths.get(above) ?? this.size;
      if (pathOf[node] < this.size) continue;
      paths.set(above, this.size);
      this.name.push(name[node]);
      this.parent.push(above);
      this.level.push(level[node]);
    }
    this.members = groupBy(size, this.size, (node) => pathOf[node]);
    this.children = groupBy(this.size, this.size, (path) => this.parent[path]);

    const sizes = new Int32Array(this.size).fill(1);
    for (let path = this.size - 1; path > 0; path--) sizes[this.parent[path]] += sizes[path];
    this.start = new Int32Array(this.size);
    this.inPreOrder = new Int32Array(this.size);
    for (let path = 0; path < this.size; path++) {
      let next = this.start[path] + 1;
      this.inPreOrder[this.start[path]] = path;
      for (const child of this.children.of(path)) {
        this.start[child] = next;
        next += sizes[child];
      }
    }
    this.end = this.start.map((start, path) => start + sizes[path] - 1);
    this.byName = groupBy(this.inPreOrder, names.length, (path) => this.name[path]);
  }

  get size(): number {
    return this.name.length;
  }

  tagOf(path: Path): string {
    return this.doc.table.names[this.name[path]];
  }

  /** Its tag and its rank among the paths that end in that tag, in brackets to tell it from an element: [b2]. */
  nameOf(path: Path): string {
    const peers = this.byName.of(this.name[path]);
    const rank = firstIndex(peers.length, (index) => this.start[peers[index]] >= this.start[path]) + 1;
    return `[${shortened(this.tagOf(path), 10)}${rank}]`;
  }

  /** The names from the root down. */
  namesTo(path: Path): number[] {
    const names = [];
    for (let each = path; each >= 0; each = this.parent[each]) names.push(this.name[each]);
    return names.reverse();
  }

  /** For each path, whether one of `marked` lies just below it or, if `isDeep`, anywhere below. */
  above(marked: Uint8Array, isDeep: boolean): Uint8Array {
    const found = new Uint8Array(this.size);
    for (let path = this.size - 1; path > 0; path--)
      if (marked[path] || (isDeep && found[path])) found[this.parent[path]] = 1;
    return found;
  }

  /** For each path, whether its parent or, if `isDeep`, any ancestor is one of `marked`. */
  below(marked: Uint8Array, isDeep: boolean): Uint8Array {
    const found = new Uint8Array(this.size);
    for (let path = 1; path < this.size; path++)
      found[path] = marked[this.parent[path]] | (isDeep ? found[this.parent[path]] : 0);
    return found;
  }
}

export const pathSummaryOf = derived((doc) => new PathSummary(doc));
