import type { Steps } from '../../../steps/moment.ts';
import type { Algorithm } from '../../algorithm.ts';
import { PAPERS } from '../../papers.ts';
import { examples } from '../examples.ts';
import { entryOf, type Join } from '../join.ts';
import { planListing } from '../plan-listing.ts';
import { asPlan } from '../plan.ts';
import { ancListing, atAnc, atDesc, descListing } from './listing.ts';

/** The cursor of the DList is the bookmark. */
function* mergeByAncestor(join: Join): Steps {
  const at = atAnc;
  const { aList, dList } = join;
  for (;;) {
    const a = yield* entryOf(join, aList, aList.position, at.pull);
    if (a.isEnd) break;
    yield at.next({ a });
    while ((yield* entryOf(join, dList, dList.position, at.pull)).start <= a.start)
      yield at.bookmark({ a, d: dList.advance('take') });
    for (let index = dList.position; ; index++) {
      const d = yield* entryOf(join, dList, index, at.pull);
      if (d.start > a.end) {
        yield at.stop({ a, d });
        break;
      }
      dList.peek(index);
      yield a.reaches(join.axis, d) ? at.pair(join.output(aList.position, index)) : at.miss({ a, d });
    }
    aList.advance('take');
  }
  yield at.finish({ upper: aList.q, lower: dList.q });
}

/** The cursor of the AList is the bookmark. */
function* mergeByDescendant(join: Join): Steps {
  const at = atDesc;
  const { aList, dList } = join;
  for (;;) {
    const d = yield* entryOf(join, dList, dList.position, at.pull);
    if (d.isEnd) break;
    yield at.next({ d });
    while ((yield* entryOf(join, aList, aList.position, at.pull)).end < d.start)
      yield at.bookmark({ a: aList.advance('take'), d });
    for (let index = aList.position; ; index++) {
      const a = yield* entryOf(join, aList, index, at.pull);
      if (a.start >= d.start) {
        yield at.stop({ a, d });
        break;
      }
      aList.peek(index);
      yield a.reaches(join.axis, d) ? at.pair(join.output(index, dList.position)) : at.miss({ a, d });
    }
    dList.advance('take');
  }
  yield at.finish({ upper: aList.q, lower: dList.q });
}

export const treeMergeAnc: Algorithm = {
  id: 'tree-merge-anc',
  name: 'Tree-Merge-Anc',
  summary:
    'For each ancestor, scans the descendants from a bookmark, so nested ancestors scan the same ones again.',
  lineage: {
    from: ['traversal'],
    fixes: 'A walk visits much that the query never names. This reads two sorted lists and nothing else.',
    optimalFor: 'One // edge',
  },
  paper: `${PAPERS.alKhalifa}, section 3.1`,
  reconstruction:
    'The listing is missing from our copy of the paper, and is rebuilt from the prose. So is the plan of joins.',
  listing: [planListing, ancListing],
  examples: examples.treeMergeAnc,
  ...asPlan({ sortsBy: 'ancestor', prepare: (_, join) => mergeByAncestor(join) }),
};

export const treeMergeDesc: Algorithm = {
  id: 'tree-merge-desc',
  name: 'Tree-Merge-Desc',
  summary: 'For each descendant, scans the ancestors from a bookmark, which one long ancestor can hold back.',
  lineage: {
    from: ['traversal'],
    fixes: 'As Tree-Merge-Anc, for a next join that needs its pairs in the order of the descendants.',
    optimalFor: null,
  },
  paper: `${PAPERS.alKhalifa}, section 3.1`,
  reconstruction: 'The paper gives the plan of joins in prose only.',
  listing: [planListing, descListing],
  examples: examples.treeMergeDesc,
  ...asPlan({ sortsBy: 'descendant', prepare: (_, join) => mergeByDescendant(join) }),
};
