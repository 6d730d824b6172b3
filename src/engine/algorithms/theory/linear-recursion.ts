import { derived, type XmlDocument } from '../../document/document.ts';
import type { NodeId } from '../../document/node-table.ts';
import { call, type Steps } from '../../steps/moment.ts';
import { elementOf, type Problem } from '../../streams/streams.ts';
import { Cursor } from '../../structures/cursor.ts';
import { Illustration } from '../../structures/illustration.ts';
import { Stack } from '../../structures/stack.ts';
import { toWords } from '../../trace/phrase.ts';
import type { PictureNode } from '../../trace/picture.ts';
import type { Trace } from '../../trace/trace.ts';
import { twigStack } from '../core/twigstack/twigstack.ts';
import type { Matches } from '../shared/matches.ts';
import { PathMerger } from '../shared/merge.ts';
import { withStructures } from '../shared/twig.ts';
import { atTransform as at } from './listing.ts';

const MOST_TOLD = 20;
const WHOLE = 20;

/** For each node, whether a tag comes again at or below it that is already open above it. */
const leadsToRepeat = derived((doc) => {
  const { size, name, parent, level, last, names } = doc.table;
  const open = names.map((): NodeId[] => []);
  /** The level of the highest ancestor that something in the subtree is the nearest repeat of. */
  const highest = Int32Array.from(level);
  for (let node = 0; node < size; node++) {
    const peers = open[name[node]];
    while (peers.length > 0 && last[peers[peers.length - 1]] < node) peers.pop();
    if (peers.length > 0) highest[node] = level[peers[peers.length - 1]];
    peers.push(node);
  }
  for (let node = size - 1; node > 0; node--)
    highest[parent[node]] = Math.min(highest[parent[node]], highest[node]);
  return Uint8Array.from(highest, (own, node) => Number(own < level[node]));
});

function reordered(doc: XmlDocument, node: NodeId): NodeId[] {
  const marks = leadsToRepeat(doc);
  return [...doc.children(node)].sort((a, b) => marks[a] - marks[b]);
}

/** The same nodes under the labels of the reordered tree. They keep their ids, so results need no mapping back. */
const transformedOf = derived((doc) => {
  const [start, end] = [doc.labels.start.slice(), doc.labels.end.slice()];
  for (const node of doc.index.ofKind('element')) {
    let position = start[node];
    for (const child of reordered(doc, node)) {
      const width = doc.labels.end[child] - doc.labels.start[child];
      start[child] = position + Number(doc.isLabelled(child));
      position = end[child] = start[child] + width;
    }
  }
  return doc.withLabels({ start, end });
});

export function transformedProblem({ doc, query, streams }: Problem): Problem {
  const transformed = transformedOf(doc);
  const { start } = transformed.labels;
  return {
    doc: transformed,
    query,
    streams: streams.map((stream) => stream.toSorted((a, b) => start[a] - start[b])),
  };
}

/** Proposition 3: TwigStack, on a problem that `transformedProblem` made. */
export function transformAndJoin(trace: Trace): { main: Steps; matches: Matches } {
  const { problem } = trace;
  const { doc } = problem;
  const picture = new Illustration<[upTo: NodeId]>(trace, 'reordered tree', (upTo) => {
    const isWhole = doc.index.ofKind('element').length <= WHOLE;
    const drawn = (node: NodeId, depth: number): PictureNode => {
      const children = (node <= upTo ? reordered(doc, node) : [...doc.children(node)]).filter(
        (child) => doc.kind(child) === 'element',
      );
      const e = elementOf(problem, node);
      return {
        key: String(node),
        words: toWords(doc, e),
        q: e.q ?? null,
        link: 'plain',
        note: '',
        look: doc.table.parent[node] === upTo && leadsToRepeat(doc)[node] ? 'active' : 'plain',
        children: (isWhole ? children : depth === 0 ? children.slice(-6) : []).map((child) =>
          drawn(child, depth + 1),
        ),
      };
    };
    return { kind: 'diagram', roots: [drawn(isWhole || upTo >= doc.table.size ? 0 : upTo, 0)] };
  });
  const root = withStructures<{ cursor: Cursor; stack: Stack }>(problem.query, (q, parent) => ({
    cursor: new Cursor(trace, q),
    stack: new Stack(trace, q, parent?.stack),
  }));
  const merger = new PathMerger(trace);

  function* main(): Steps {
    const marks = leadsToRepeat(doc);
    let [moves, isLinear] = [0, true];
    for (const node of doc.index.ofKind('element')) {
      const children = [...doc.children(node)].filter((child) => doc.isLabelled(child));
      const marked = children.filter((child) => marks[child]);
      isLinear &&= marked.length <= 1;
      if (
        children.slice(children.length - marked.length).every((child) => marks[child]) ||
        ++moves > MOST_TOLD
      )
        continue;
      picture.show(node);
      yield at.move({
        parent: elementOf(problem, node),
        moved: marked.slice(0, 4).map((child) => elementOf(problem, child)),
      });
    }
    picture.show(doc.table.size);
    yield at.renumber({ moves, isLinear });
    yield* call(twigStack(root, merger));
  }
  return { main: main(), matches: merger.matches };
}
