import type { Steps } from '../../../steps/moment.ts';
import type { Cursor } from '../../../structures/cursor.ts';
import type { XbTree } from '../../../structures/xb-tree.ts';
import { headOf } from '../../core/twigstack/twigstack.ts';
import { askChildren, extremesOf, rivalOf } from '../../shared/get-next.ts';
import { hasEnded, type Twig } from '../../shared/twig.ts';
import { atGetNext, type Segment } from './listing.ts';

export interface Indexed {
  readonly tree: XbTree;
  readonly cursor: Cursor;
}

export function segmentOf(q: Twig<Indexed>): Segment {
  return { q, head: q.cursor.head, furthest: q.tree.furthest, span: q.tree.span, level: q.tree.level };
}

/** TwigStack's getNext, in which the head of `q` may be a segment. Those of its children must be elements. */
export function* getNext<Parts extends Indexed>(q: Twig<Parts>): Steps<Twig<Parts>> {
  const at = atGetNext;
  const { tree } = q;
  if (q.isLeaf) {
    yield at.leaf({ q, head: q.cursor.head });
    return q;
  }
  const found = yield* askChildren(q, at, hasEnded, getNext, (child) => child.tree.isPlain);
  if (found) return found;
  const { qmin, qmax, first, last } = extremesOf(q.children, headOf);
  if (q.children.length > 1) yield at.extremes({ q, qmin, qmax, first, last });

  while (tree.furthest.end < last.start) {
    const step = tree.isPlain
      ? at.skip({ q, qmax, head: q.cursor.head, last })
      : at.leap({ ...segmentOf(q), last });
    tree.advance('skip');
    yield step;
  }
  const { head } = q.cursor;
  if (head.start < first.start) {
    yield tree.isPlain ? at.returnSelf({ q, head, first, last }) : at.open({ ...segmentOf(q), first });
    return q;
  }
  yield at.returnChild({ q, qmin, head, first, rival: rivalOf(q.children, qmin, headOf) });
  return qmin;
}
