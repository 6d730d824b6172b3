import type { Steps } from '../../../steps/moment.ts';
import type { Element } from '../../../streams/element.ts';
import { HeldPairs, type Pair } from '../../../structures/held-pairs.ts';
import { Stack } from '../../../structures/stack.ts';
import type { Algorithm } from '../../algorithm.ts';
import { PAPERS } from '../../papers.ts';
import { examples } from '../examples.ts';
import { entryOf, type Join } from '../join.ts';
import { planListing } from '../plan-listing.ts';
import { asPlan } from '../plan.ts';
import { ancListing, atAnc, atDesc, descListing } from './listing.ts';

/** A pair waits with its places in the two lists. */
type Held = HeldPairs<{ readonly pair: Pair; readonly aIndex: number; readonly dIndex: number }>;

/**
 * The two joins walk the lists alike. With `held`, this is Stack-Tree-Anc: only the bottom entry's pairs go out at
 * once, and the others wait until every earlier ancestor is closed.
 */
function* stackTree(join: Join, stack: Stack, held: Held | null): Steps {
  const at = held ? atAnc : atDesc;
  const { aList, dList, axis } = join;
  /** Where each entry of the stack stands in the AList. */
  const places: number[] = [];
  for (;;) {
    const a = yield* entryOf(join, aList, aList.position, at.pull);
    const d = yield* entryOf(join, dList, dList.position, at.pull);
    const next = a.start < d.start ? a : d;
    if (stack.top && stack.top.end < next.start) {
      places.pop();
      const popped = stack.pop();
      yield at.pop({ popped, next });
      if (held) yield* handOn(join, held, popped, stack.top);
    } else if (next.isEnd) {
      break;
    } else if (next === a) {
      places.push(aList.position);
      stack.push(aList.advance('take'));
      held?.open(a);
      yield at.push({ a, d });
    } else {
      const dIndex = dList.position;
      dList.advance(stack.isEmpty ? 'skip' : 'take');
      yield at.descendant({ a, d, open: places.length });
      for (
        let index = axis === 'child' ? Math.max(places.length - 1, 0) : 0;
        index < places.length;
        index++
      ) {
        const { element } = stack.entries[index];
        if (!element.reaches(axis, d)) yield at.miss({ a: element, d });
        else if (!held || index === 0) yield at.pair(join.output(places[index], dIndex));
        else {
          held.hold(index, { pair: [element, d], aIndex: places[index], dIndex });
          yield atAnc.hold({ a: element, d, bottom: stack.entries[0].element });
        }
      }
    }
  }
  yield at.finish({ upper: aList.q, lower: dList.q });
}

/** The pairs of a popped entry go to the entry beneath it, or out if there is none. */
function* handOn(join: Join, held: Held, popped: Element, heir: Element | null): Steps {
  const pairs = held.close();
  if (heir) yield atAnc.inherit({ popped, heir, pairs: pairs.size });
  else for (const { aIndex, dIndex } of pairs) yield atAnc.release(join.output(aIndex, dIndex));
}

export const stackTreeDesc: Algorithm = {
  id: 'stack-tree-desc',
  name: 'Stack-Tree-Desc',
  summary: 'Merges two lists with the open ancestors on a stack, so that nothing is read twice.',
  lineage: {
    from: ['tree-merge-desc'],
    fixes: 'Tree-Merge reads a list again for nested ancestors. A stack lets it read each list once.',
    optimalFor: 'One edge, / or //',
  },
  paper: `${PAPERS.alKhalifa}, section 3.2.1`,
  reconstruction: 'The paper gives the / edge and the plan of joins in prose only.',
  listing: [planListing, descListing],
  examples: examples.stackTreeDesc,
  ...asPlan({
    sortsBy: 'descendant',
    prepare: (trace, join, suffix) =>
      stackTree(join, new Stack(trace, join.aList.q, null, `S${suffix}`), null),
  }),
};

export const stackTreeAnc: Algorithm = {
  id: 'stack-tree-anc',
  name: 'Stack-Tree-Anc',
  summary:
    'The stack join with self- and inherit-lists, which hold pairs back until they are in ancestor order.',
  lineage: {
    from: ['tree-merge-anc', 'stack-tree-desc'],
    fixes: 'Gives the order of the ancestors without rescans, by holding pairs back in lists.',
    optimalFor: 'One edge, / or //',
  },
  paper: `${PAPERS.alKhalifa}, section 3.2.2`,
  reconstruction: 'The paper does not print the / edge, and gives the plan of joins in prose only.',
  listing: [planListing, ancListing],
  examples: examples.stackTreeAnc,
  ...asPlan({
    sortsBy: 'ancestor',
    prepare: (trace, join, suffix) =>
      stackTree(join, new Stack(trace, join.aList.q, null, `S${suffix}`), new HeldPairs(trace, join.aList.q)),
  }),
};
