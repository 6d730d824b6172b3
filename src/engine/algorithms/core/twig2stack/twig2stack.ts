import { hasOutput, subtree } from '../../../query/query.ts';
import { call, type Steps } from '../../../steps/moment.ts';
import type { Element } from '../../../streams/element.ts';
import { Cursor } from '../../../structures/cursor.ts';
import { Forest } from '../../../structures/forest.ts';
import { Sequence } from '../../../structures/sequence.ts';
import { Stack } from '../../../structures/stack.ts';
import type { Algorithm } from '../../algorithm.ts';
import { PAPERS } from '../../papers.ts';
import { Matches } from '../../shared/matches.ts';
import { inPostOrder } from '../../shared/post-order.ts';
import { withStructures } from '../../shared/twig.ts';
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
  /** Returns the element as read from each stream that it is in. */
  function* open(e: Element, readers: readonly Node[]): Steps<Element[]> {
    const readings = readers.map((q) => q.cursor.take());
    const above = docPath.top;
    docPath.push(e);
    yield at.push({ e, above });
    return topDown ? yield* topDown.open(readings) : readings;
  }

  function* close(popped: Element, readings: readonly Element[], next: Element): Steps {
    yield next.isEnd ? at.drain({ e: popped }) : at.pop({ e: popped, next });
    for (const e of readings) {
      const q = nodes[e.stream];
      if (topDown && !(yield* topDown.close(q))) continue;
      yield at.match({ q, e, shared: readings.length > 1 });
      yield* call(matchOneNode(e, q));
      if (topDown) yield* topDown.outputIfComplete(q, e);
    }
  }

  yield* inPostOrder(nodes, docPath, open, close);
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
  lineage: {
    from: ['twigstack'],
    fixes: 'Paths must be listed and merged, even when few nodes are returned.',
    optimalFor: 'No path is ever output; memory may grow to the whole document',
  },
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
    const root: Node = withStructures(query, (q) => ({
      cursor: new Cursor(trace, q),
      forest: new Forest(trace, q),
      sot: hasOutput(q) ? new Sequence(trace, q, 'SOT', 'EnumTwig²Stack') : null,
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
