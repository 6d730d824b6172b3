import { kindOfName, TEXT_NAME, type NodeKind, type NodeTable } from './node-table.ts';

const NONE = new Int32Array(0);

/** The nodes of each name and of each kind, in document order: what streams are made from. */
export class NameIndex {
  private readonly ids = new Map<string, number>();
  private readonly byName: Int32Array;
  private readonly offsets: Int32Array;
  private readonly views: (Int32Array | undefined)[] = [];
  private readonly byKind = new Map<NodeKind, Int32Array>();

  constructor(private readonly table: NodeTable) {
    const { size, names, name } = table;
    names.forEach((each, id) => this.ids.set(each, id));
    const offsets = new Int32Array(names.length + 1);
    for (let node = 0; node < size; node++) offsets[name[node] + 1] += 1;
    for (let id = 0; id < names.length; id++) offsets[id + 1] += offsets[id];
    const next = offsets.slice();
    const byName = new Int32Array(size);
    for (let node = 0; node < size; node++) byName[next[name[node]]++] = node;
    this.offsets = offsets;
    this.byName = byName;
  }

  /** `name` is "a", "@id" or `TEXT_NAME`. A name gives the same array every time. */
  named(name: string): Int32Array {
    const id = this.ids.get(name);
    return id === undefined
      ? NONE
      : (this.views[id] ??= this.byName.subarray(this.offsets[id], this.offsets[id + 1]));
  }

  ofKind(kind: NodeKind): Int32Array {
    if (kind === 'text') return this.named(TEXT_NAME);
    let nodes = this.byKind.get(kind);
    if (!nodes) {
      const { size, names, name } = this.table;
      const wanted = names.map((each) => kindOfName(each) === kind);
      nodes = new Int32Array(
        names.reduce((sum, each, id) => sum + (wanted[id] ? this.named(each).length : 0), 0),
      );
      for (let node = 0, filled = 0; node < size; node++) if (wanted[name[node]]) nodes[filled++] = node;
      this.byKind.set(kind, nodes);
    }
    return nodes;
  }
}
