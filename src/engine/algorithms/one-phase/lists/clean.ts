import { subtree } from '../../../query/query.ts';
import { call, type Moment, type Steps } from '../../../steps/moment.ts';
import type { Twig } from '../../shared/twig.ts';
import { lackingChild, withSiblingLinks, type Listed } from './intervals.ts';
import { clean } from './listing.ts';

/** The postorder check of lists that were filled in pre-order, called on the caller's line `step`. */
export function* cleanLists(root: Twig<Listed>, step: (args: { kept: number }) => Moment): Steps {
  if (root.isLeaf) return;
  yield step({ kept: subtree(root).reduce((sum, q) => sum + q.store.held, 0) });
  yield* call(removeUnmatched(root));
}

function* removeUnmatched(root: Twig<Listed>): Steps {
  const { at } = clean;
  for (const q of subtree(root).reverse()) {
    if (q.isLeaf) continue;
    const { store } = q;
    yield at.list({ q, size: store.held });
    for (const entry of [...store.lists.values()].flat()) {
      const e = entry.element;
      store.pointAt(entry);
      if (q.children.some((child) => child.linksSiblings))
        store.setIntervals(entry, withSiblingLinks(q, e, entry.intervals));
      const lacking = lackingChild(q, e, entry.intervals, true);
      if (lacking) store.remove(entry);
      yield (lacking ? at.remove : at.keep)({ q, e, lacking });
    }
    store.pointAt(null);
  }
}
