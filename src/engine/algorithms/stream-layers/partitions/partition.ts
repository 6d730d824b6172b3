import { LIMITS } from '../../../common/limits.ts';
import { shortened } from '../../../common/words.ts';
import { derived, type XmlDocument } from '../../../document/document.ts';
import { groupBy, type Groups } from '../../../document/groups.ts';
import { pathSummaryOf, type Path, type PathSummary } from '../../../document/path-summary.ts';
import { tooLong } from '../../../trace/trace.ts';
import { folded, printRecursivePath, withArrows, type RecursivePath } from './recursive-path.ts';

export type Scheme = 'tag-level' | 'pps' | 'rps' | 'rps-depth';

/** Depth-split streams part the paths in which something repeats more often than this from the others. */
const MOST_REPEATS = 2;
const LONGEST_NAME = 26;

/** The document's nodes cut into streams. In every scheme, a stream is all the nodes of some paths of the summary. */
export class Partition {
  readonly summary: PathSummary;
  readonly streamOfPath: Int32Array;
  readonly members: Groups;
  /** By stream, numbered by first appearance. Only recursive path streams have `forms`: their general forms. */
  readonly firstPaths: Path[] = [];
  readonly forms: (RecursivePath & { readonly isDeep: boolean })[] = [];
  private comparisons = 0;

  constructor(
    readonly doc: XmlDocument,
    readonly scheme: Scheme,
  ) {
    const summary = (this.summary = pathSummaryOf(doc));
    const streams = new Map<string | number, number>();
    this.streamOfPath = Int32Array.from(summary.name, (name, path) => {
      if (path % 50_000 === 49_999) doc.onProgress?.(path / summary.size);
      const form = this.isRecursive ? this.formOf(path) : null;
      const key = form
        ? `${form.tags.join()}${form.isDeep ? '+' : ''}`
        : scheme === 'pps'
          ? path
          : name * (LIMITS.depth + 2) + summary.level[path];
      const stream = streams.get(key) ?? this.firstPaths.push(path) - 1;
      streams.set(key, stream);
      if (form)
        this.forms[stream] = {
          ...form,
          arrows: withArrows(this.forms.at(stream)?.arrows ?? [], form.arrows),
        };
      return stream;
    });
    this.members = groupBy(doc.table.size, this.size, (node) => this.streamOf(node));
  }

  get isRecursive(): boolean {
    return this.scheme === 'rps' || this.scheme === 'rps-depth';
  }

  get size(): number {
    return this.firstPaths.length;
  }

  /** -1 for text that has no label. */
  streamOf(node: number): number {
    return this.streamOfPath[this.summary.pathOf[node]] ?? -1;
  }

  /** For each path of the summary, whether it is in one of these streams. */
  pathsIn(streams: readonly number[]): Uint8Array {
    const isWanted = new Uint8Array(this.size);
    for (const stream of streams) isWanted[stream] = 1;
    return Uint8Array.from(this.streamOfPath, (stream) => isWanted[stream]);
  }

  /** The streams that hold a marked path, in order. */
  streamsOf(paths: Uint8Array): number[] {
    const isMet = new Uint8Array(this.size);
    paths.forEach((isMarked, path) => (isMet[this.streamOfPath[path]] |= isMarked));
    return [...isMet.keys()].filter((stream) => isMet[stream]);
  }

  nameOf(stream: number): string {
    const { summary, scheme } = this;
    const path = this.firstPaths[stream];
    if (scheme === 'tag-level')
      return `${shortened(summary.tagOf(path), 14)} at level ${summary.level[path]}`;
    const form = this.forms.at(stream);
    const repeats =
      scheme === 'rps-depth' && form?.arrows.length
        ? form.isDeep
          ? ` {${MOST_REPEATS + 1},}`
          : ` {1,${MOST_REPEATS}}`
        : '';
    return this.print(form ?? { tags: summary.namesTo(path), arrows: [] }) + repeats;
  }

  /** A long path shows its end. */
  print(form: RecursivePath): string {
    const text = printRecursivePath(form, (tag) => shortened(this.doc.table.names[tag], 8));
    return text.length > LONGEST_NAME ? `…${text.slice(1 - LONGEST_NAME)}` : text;
  }

  private formOf(path: Path): Partition['forms'][number] {
    const { tags, arrows, folds } = folded(this.summary.namesTo(path), (comparisons) => {
      if ((this.comparisons += comparisons) > LIMITS.rescanned)
        throw tooLong(
          'tags to fold its paths',
          'Data this deep and irregular is better served by tag streams.',
        );
    });
    return {
      tags,
      arrows,
      isDeep: this.scheme === 'rps-depth' && folds.some(({ copies }) => copies > MOST_REPEATS),
    };
  }
}

const made = derived(() => new Map<Scheme, Partition>());

/** Built on first use. */
export function partitionOf(doc: XmlDocument, scheme: Scheme): Partition {
  const partition = made(doc).get(scheme) ?? new Partition(doc, scheme);
  made(doc).set(scheme, partition);
  return partition;
}
