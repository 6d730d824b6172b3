import type { Steps } from '../../../steps/moment.ts';
import { Element } from '../../../streams/element.ts';
import type { Trace } from '../../../trace/trace.ts';
import { argMax } from '../../shared/twig.ts';
import { isPrefix } from '../path-match.ts';
import { atRules, atSkip } from './listing.ts';
import { mb, streamsOf, type Node } from './node.ts';

/** Whose skipElement is meant: TJFaster's, or OTJFaster's rules 1 and 2. */
export type Skipping = 'tjfaster' | 'otjfaster';

/** Lets the streams below a branching node jump to the first place where a new element of it could match. */
export function* skipElement({ problem }: Trace, q: Node, whose: Skipping, isIndexed: boolean): Steps {
  const at = whose === 'tjfaster' ? atSkip : atRules;
  const outermost = q.set?.members.at(0);
  if (outermost && whose === 'otjfaster') {
    yield atRules.wait({ q });
    return;
  }
  const leader = argMax(q.leaves, ({ stream }) => stream?.order ?? 0);
  const [leading] = streamsOf(leader);
  const a = leading.cursor.atEnd
    ? Infinity
    : whose === 'tjfaster'
      ? leading.highestFor(q)
      : mb(leader, q)[0].node;
  const target = a === Infinity ? Element.end(q.id) : Element.of(problem.doc, q.id, a);
  yield at.target({ q, leader, head: leading.cursor.head, target });
  for (const stream of streamsOf(q)) {
    const { head } = stream;
    if (!head || head.node >= a || (outermost && isPrefix(outermost, head))) continue;
    yield at.jump({ q, leaf: stream.q, skipped: stream.forward(a, isIndexed), target });
    yield* stream.locate();
  }
}
