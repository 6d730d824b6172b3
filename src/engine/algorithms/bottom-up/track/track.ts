import { subtree } from '../../../query/query.ts';
import { call, type Steps } from '../../../steps/moment.ts';
import { Cursor } from '../../../structures/cursor.ts';
import type { Entry } from '../../../structures/store.ts';
import { Variables } from '../../../structures/variables.ts';
import type { Algorithm } from '../../algorithm.ts';
import { PAPERS } from '../../papers.ts';
import { enumerate, enumeratedMatches, type Wheel } from '../../shared/enumeration.ts';
import type { Matches } from '../../shared/matches.ts';
import { withStructures, type Twig } from '../../shared/twig.ts';
import * as examples from '../examples.ts';
import { ElementForest } from './forest.ts';
import { atMain, atParse, atProBEdge, atProEdge, atRecover, listing, showSolution } from './listing.ts';

type Node = Twig<{ readonly cursor: Cursor; readonly forest: ElementForest }>;

/** For each child of `q`, the first node at or below it that branches or is a leaf. */
function directBranchOrLeaf(q: Node): Node[] {
  return q.children.map((child) => (child.children.length === 1 ? directBranchOrLeaf(child)[0] : child));
}

function* run(root: Node, edgesDone: Variables, wheels: readonly Wheel<Entry>[], matches: Matches): Steps {
  const at = atMain;
  if (root.isLeaf) {
    yield at.single({ n: root });
    yield* call(recoverForest(root));
  }
  for (const n of directBranchOrLeaf(root)) {
    yield at.parse({ n, b: root });
    yield* call(parse(n, root, edgesDone));
  }
  yield at.show({ root });
  yield* call(enumerate(wheels, showSolution.at, matches));
  yield at.done({ count: matches.count });
}

/** Builds the forests from `start` up to `b`. */
function* parse(start: Node, b: Node, edgesDone: Variables): Steps {
  const at = atParse;
  if (start.isLeaf) {
    yield at.leaf({ n: start, b });
    yield* call(recoverForest(start));
  }
  for (const next of directBranchOrLeaf(start)) {
    yield at.branch({ n: start, b, next });
    yield* call(parse(next, start, edgesDone));
  }
  for (let n = start; n !== b && n.parent; n = n.parent) {
    const p = n.parent;
    const { isBuilt } = p.forest;
    const [row, edge] = [edgesDone.rows.length, [p, n.axis === 'child' ? '/' : '//', n]];
    edgesDone.write(row, [...edge, ' …']);
    yield (isBuilt ? at.prune : at.build)({ n, p });
    yield* call(isBuilt ? proBEdge(n, p) : proEdge(n, p));
    p.forest.isBuilt = true;
    edgesDone.write(row, [...edge, ' done']);
  }
}

function* recoverForest(n: Node): Steps {
  while (!n.cursor.atEnd) {
    const { element, up } = n.forest.insert(n.cursor.take());
    yield atRecover.insert({ n, e: element, parent: up?.element ?? null });
  }
  yield atRecover.end({ n });
}

function* proEdge(n: Node, p: Node): Steps {
  const at = atProEdge;
  for (const current of n.forest.from()) {
    if (p.cursor.atEnd) break;
    const child = current.element;
    n.forest.store.pointAt(current);
    while (p.cursor.head.start < child.start) {
      const e = p.cursor.head;
      if (e.end < child.start) {
        yield at.skip({ n, p, child, e: p.cursor.skip() });
        continue;
      }
      const node = p.forest.insert(p.cursor.take());
      p.forest.point(node, n, current);
      yield at.contained({ n, p, child, e, parent: node.up?.element ?? null, isNew: true });
    }
    if (!p.cursor.atEnd) yield at.childFirst({ n, p, child, e: p.cursor.head });
  }
  n.forest.store.pointAt(null);
  p.cursor.leap();
  yield at.end({ n, p });
}

function* proBEdge(n: Node, p: Node): Steps {
  const at = atProBEdge;
  const children = n.forest.from();
  let current = children.next().value;
  for (const node of p.forest.from()) {
    const e = node.element;
    p.forest.store.pointAt(node);
    for (; current && current.element.start <= e.start; current = children.next().value) {
      n.forest.store.pointAt(current);
      yield at.childFirst({ n, p, child: current.element, e });
    }
    n.forest.store.pointAt(current ?? null);
    if (current && current.element.start < e.end) {
      p.forest.point(node, n, current);
      yield at.contained({ n, p, child: current.element, e, parent: null, isNew: false });
      continue;
    }
    const lifted = p.forest.delete(node).map(({ element }) => element);
    yield current ? at.remove({ n, p, child: current.element, e, lifted }) : at.rest({ n, p, e, lifted });
  }
  for (const { forest } of [n, p]) forest.store.pointAt(null);
  yield at.end({ n, p });
}

/** The nodes of a forest from an owner's pointer on, for as long as they lie inside it. */
function* under(q: Node, owner: Entry | null): Generator<Entry, void> {
  for (const node of q.forest.from(owner?.intervals.find(([id]) => id === q.id)?.[2])) {
    if (owner && !owner.element.contains(node.element)) return;
    yield node;
  }
}

export const track: Algorithm = {
  id: 'track',
  name: 'Track',
  family: 'Bottom-up',
  summary:
    'Has no getNext: climbs the twig from its leaves, one semi-join for each edge, and keeps the survivors in forests.',
  lineage: {
    from: ['twigstack'],
    fixes: 'getNext works from the root down, and repeats its checks for each element.',
    optimalFor: null,
  },
  paper: `${PAPERS.track}, section 4`,
  reconstruction: 'The paper gives ShowSolution in prose only.',
  accepts: ['path', 'twig'],
  options: {},
  listing,
  examples: examples.track,
  start(trace) {
    const root: Node = withStructures(trace.problem.query, (q) => ({
      cursor: new Cursor(trace, q),
      forest: new ElementForest(trace, q),
    }));
    const wheels = subtree(root).map((q): Wheel<Entry> => ({
      q,
      store: q.forest.store,
      parent: q.parent?.id ?? -1,
      choices: (owner) => under(q, owner),
      belongs: (node, owner) => owner.element.reaches(q.axis, node.element),
    }));
    const edgesDone = new Variables(trace, 'edges', 'header');
    const matches = enumeratedMatches(trace, wheels);
    return { main: run(root, edgesDone, wheels, matches), matches };
  },
};
