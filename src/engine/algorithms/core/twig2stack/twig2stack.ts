import { hasOutput, subtree } from '../../../query/query.ts';
import type { Element } from '../../../streams/element.ts';
import { Cursor } from '../../../structures/cursor.ts';
import { Forest } from '../../../structures/forest.ts';
import { Sequence } from '../../../structures/sequence.ts';
import { Stack } from '../../../structures/stack.ts';
import { call, type Steps } from '../../../trace/moment.ts';
import type { Algorithm } from '../../algorithm.ts';
import { PAPERS } from '../../papers.ts';
import { Matches } from '../../shared/matches.ts';
import { argMin, equip } from '../../shared/twig.ts';
import { returnsAboveTopBranch, TopDown } from './early.ts';
import { enumTwig2Stack } from './enumeration.ts';
import { examples } from './examples.ts';
import { atMain as at, listing } from './listing.ts';
import { matchOneNode } from './matching.ts';
import { isVisitedUnreturned, type Node } from './node.ts';
import { sotOf } from './sot.ts';

/** `nodes` is in pre-order. With `topDown` this is the hybrid that enumerates early. */
function* twig2Stack(
  nodes: readonly Node[],
  docPath: Stack,
  topDown: TopDown | null,
  matches: Matches,
): Steps {
  /** For each entry of docPath, that element as read from each stream that it is in. */
  const open: Element[][] = [];

  function* close(): Steps {
    const readings = open.pop() ?? [];
    for (const e of readings) {
      const q = nodes[e.stream];
      if (topDown && !(yield* topDown.close(q))) continue;
      yield at.match({ q, e, shared: readings.length > 1 });
      yield* call(matchOneNode(e, q));
      if (topDown) yield* topDown.outputIfComplete(q, e);
    }
  }

  for (;;) {
    const next = argMin(nodes, (q) => q.cursor.head.start).cursor.head;
    while (docPath.top && !docPath.top.contains(next)) {
      const e = docPath.pop();
      yield next.isEnd ? at.drain({ e }) : at.pop({ e, next });
      yield* close();
    }
    if (next.isEnd) break;
    const readings = nodes.filter((q) => q.cursor.head.node === next.node).map((q) => q.cursor.take());
    const above = docPath.top;
    docPath.push(next);
    yield at.push({ e: next, above });
    open.push(topDown ? yield* topDown.open(readings) : readings);
  }

  if (!topDown) {
    const [root] = nodes;
    yield at.enumerate({ q: root });
    yield* call(enumTwig2Stack(root, sotOf(root.forest.trees), matches, true));
    for (const q of nodes) q.sot?.assign([]);
  }
  yield at.done({ count: matches.count });
}

export const twig2stack: Algorithm = {
  id: 'twig2stack',
  name: 'Twig²Stack',
  family: 'Core',
  summary:
    'Decides each element as it closes and stores the matches in trees of stacks, so no path is listed or joined.',
  paper: `${PAPERS.twig2stack}, sections 3 and 4`,
  reconstruction: 'The paper gives optional edges, existence checking and early enumeration in prose only.',
  accepts: ['path', 'twig', 'optional', 'group'],
  options: {
    existence: {
      label: 'Existence checking',
      values: { on: 'keep only tree tops where nothing is returned', off: 'keep everything' },
    },
    enumeration: {
      label: 'Enumerate',
      values: { end: 'at the end', early: 'early, with PathStack as a filter' },
    },
  },
  listing,
  examples,
  start(trace, options) {
    const { query } = trace.problem;
    const docPath = new Stack(trace, null, null, 'docPath');
    const root: Node = equip(query, (q) => ({
      cursor: new Cursor(trace, q),
      forest: new Forest(trace, q),
      sot: hasOutput(q) ? new Sequence(trace, q, 'SOT') : null,
      checksExistence: options.existence === 'on' && !hasOutput(q),
    }));
    const nodes = subtree(root);
    const isEarly = options.enumeration === 'early';
    const isOrderly = !nodes.some(isVisitedUnreturned) && !(isEarly && returnsAboveTopBranch(query));
    const matches = new Matches(trace, { distinct: isOrderly, sorted: isOrderly });
    return {
      main: twig2Stack(nodes, docPath, isEarly ? new TopDown(trace, nodes, matches) : null, matches),
      matches,
    };
  },
};
