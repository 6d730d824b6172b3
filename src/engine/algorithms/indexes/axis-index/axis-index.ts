import type { NodeId } from '../../../document/node-table.ts';
import type { QueryNode } from '../../../query/query.ts';
import { call, type Steps } from '../../../steps/moment.ts';
import { Element } from '../../../streams/element.ts';
import { Store, type Entry } from '../../../structures/store.ts';
import type { Trace } from '../../../trace/trace.ts';
import type { Algorithm, Example } from '../../algorithm.ts';
import { PAPERS } from '../../papers.ts';
import { enumerate, enumeratedMatches, type Wheel } from '../../shared/enumeration.ts';
import type { Matches } from '../../shared/matches.ts';
import { IndexAxes } from './index-axes.ts';
import { atMain as at, enumeration, listing } from './listing.ts';
import { PlaneAxes } from './plane-axes.ts';
import { Scanner, type Probe } from './scanner.ts';

interface Step {
  readonly q: QueryNode;
  readonly store: Store;
  /** In document order, once the step is taken. */
  reached: Entry[];
  /** The paper's result is a set of nodes. Which context each came from is kept only if an earlier step is returned. */
  readonly hits: Map<Entry, Entry[]> | null;
}

const isKept = ({ isRemoved }: Entry): boolean => !isRemoved;

function* takeStep(
  trace: Trace,
  step: Step,
  contexts: readonly (Entry | null)[],
  axis: (probe: Probe) => Steps,
): Steps {
  const { doc } = trace.problem;
  const { q, store } = step;
  const entries = new Map<NodeId, Entry>();
  for (const from of contexts) {
    const c = from?.element ?? null;
    const context = { q, c, f: c?.start ?? 0, l: c?.end ?? doc.labels.end[0] + 1 };
    const hits: Entry[] = [];
    const found = (node: NodeId): void => {
      const entry = entries.get(node) ?? store.add(Element.of(doc, q.id, node), []);
      entries.set(node, entry);
      if (step.hits) hits.push(entry);
    };
    yield at.context(context);
    yield* call(axis({ context, found }));
    trace.spendCells(hits.length);
    if (from) step.hits?.set(from, hits);
  }
  step.reached = [...entries.values()].sort((a, b) => a.element.start - b.element.start);
  yield at.sort({ q, size: entries.size });
}

function* evaluatePath(
  trace: Trace,
  steps: readonly Step[],
  axis: (probe: Probe) => Steps,
  wheels: readonly Wheel<Entry>[],
  matches: Matches,
): Steps {
  for (const [place, step] of steps.entries())
    yield* takeStep(trace, step, place === 0 ? [null] : steps[place - 1].reached, axis);
  for (let place = steps.length - 1; place > 0; place--) {
    const { q, store } = steps[place - 1];
    for (const [from, hits] of steps[place].hits ?? []) {
      if (hits.some(isKept)) continue;
      store.remove(from);
      yield at.drop({ q, c: from.element });
    }
  }
  yield at.enumerate({});
  yield* call(enumerate(wheels, enumeration.at, matches));
  yield at.done({ count: matches.count });
}

const paper = {
  source: `${PAPERS.axisIndex}, figure 1, our query`,
  xml: '<a><b><d><g/><h/></d></b><c><e/><f><i/><j/></f></c></a>',
  returns: 'last',
} as const;

const examples: readonly Example[] = [
  {
    id: 'axis-ancestors',
    title: 'Ancestors on one path',
    watch:
      'The ancestors of h are scattered in every sorted table, but the search for 6 meets them all: a at 16, b and d at 8.',
    ...paper,
    query: '//h/ancestor::*',
  },
  {
    id: 'axis-tables',
    title: 'A table for each axis',
    watch:
      'Each step with a name is one run: of XTlast for descendants and what precedes, of XTfirst for children and siblings.',
    ...paper,
    query: '//f/preceding-sibling::e/preceding::d/h',
  },
  {
    id: 'axis-wildcard',
    title: 'Descendants with no name',
    watch:
      'The forks 12 and 14 are taken whole; only at c’s own fork, 16, must a and c be told from f and j.',
    ...paper,
    query: '//c//*',
  },
  {
    id: 'axis-plane',
    title: 'The pre/post plane',
    watch:
      'The ancestors lie in one quadrant, but the index on pre must read all to the left of the context.',
    ...paper,
    query: '//i/ancestor::*',
    options: { method: 'plane' },
  },
];

export const axisIndex: Algorithm = {
  id: 'axis-index',
  name: 'Relational axis index',
  family: 'Indexes',
  summary:
    'No join: answers one step along any of the eleven axes from two sorted tables and an interval tree.',
  lineage: {
    from: ['traversal'],
    fixes: 'The pre/post plane scans much in vain, above all for ancestors.',
    optimalFor: 'One step, in pages read',
  },
  paper: `${PAPERS.axisIndex}, sections 2 to 6`,
  reconstruction:
    'The paper is all prose, and stops at one step from one context. Chaining the steps is ours.',
  accepts: ['path', 'sibling', 'axes'],
  options: {
    method: {
      label: 'Index',
      values: { index: 'XTfirst, XTlast and the RI-tree', plane: 'the baseline: Grust’s pre/post plane' },
    },
  },
  labels: ({ method }) => (method === 'plane' ? 'pre-post' : 'region'),
  readsOutOfOrder: true,
  listing,
  examples,
  start(trace, { method }) {
    const { nodes, columns } = trace.problem.query;
    const scanner = new Scanner(trace);
    const axes = method === 'plane' ? new PlaneAxes(scanner) : new IndexAxes(scanner);
    const [first, last] = [columns[0].id, columns[columns.length - 1].id];
    const steps = nodes.map((q): Step => ({
      q,
      store: new Store(trace, q),
      reached: [],
      hits: q.id > first ? new Map() : null,
    }));
    const wheels = steps.slice(first, last + 1).map((step, place): Wheel<Entry> => ({
      q: step.q,
      store: step.store,
      parent: place - 1,
      choices: (owner) => (owner ? (step.hits?.get(owner) ?? []) : step.reached).filter(isKept),
    }));
    const matches = enumeratedMatches(trace, wheels);
    return { main: evaluatePath(trace, steps, (probe) => axes.axis(probe), wheels, matches), matches };
  },
};
