import { valueOfEntry } from '../../src/engine/structures/output.ts';

// For each kind of structure, its contents as read from the live object and from the replayed state.

const tree = (edgeOf) =>
  function read({ id, top, children, left, right, size }) {
    const entries = [];
    for (let entry = top; entry; entry = entry.below) entries.push([entry.element, entry.edges.map(edgeOf)]);
    return { id, entries, left, right, size, children: children.map(read) };
  };

const rows = (log, length) => Array.from({ length }, (_, row) => log.row(row));

const byStart = (a, b) => a.element.start - b.element.start;

/** A linked store is live in the order of arrival, and replayed in the order of its links. */
const liveStore = ({ lists, tails, declaration }) => [
  [...lists]
    .sort(([a], [b]) => a - b)
    .map(([list, entries]) => [
      list,
      (declaration.style === 'linked' ? entries.toSorted(byStart) : entries).map(
        ({ element, intervals, up, beside, isRemoved }) => ({
          element,
          intervals,
          up: up?.element ?? null,
          beside: beside?.element ?? null,
          isRemoved,
        }),
      ),
    ]),
  [...tails].map(([list, { index }]) => [list, index]).sort(),
];

const ids = (nodes) => nodes.map(({ id }) => id);
const rowsOfVariables = (rows) =>
  rows.map(({ parts, target }) => [parts.map((part) => part.label ?? part), target]);

export const CONTENTS = {
  store: [
    liveStore,
    ({ lists, tails }) => [
      [...lists].sort(([a], [b]) => a - b),
      [...tails].filter(([, index]) => index !== null).sort(),
    ],
  ],
  output: [
    (live) => live.rows.map((row) => row.map(valueOfEntry)),
    (state) => state.rows.slice(0, state.length),
  ],
  illustration: [(live) => live.place, (state) => state],
  variables: [(live) => rowsOfVariables(live.rows), (state) => rowsOfVariables(state.toArray())],
  'match-sets': [
    (live) =>
      live.sets.map(({ owner, own, inherited }) => ({ owner, own: ids(own), inherited: ids(inherited) })),
    (state) => state.toArray(),
  ],
  transducer: [(live) => live.state, (state) => state],
  'entry-notes': [(live) => live.notes, (state) => state.toArray()],
  cursor: [(live) => live.position, (state) => state.position],
  diagram: [(live) => [live.nodes, live.notes], (state) => [state.nodes, state.notes]],
  'xb-tree': [(live) => [live.level, live.index], (state) => [state.level, state.index]],
  'held-pairs': [
    (live) =>
      live.rows.map((row) =>
        [row.self, row.inherit].map((chain) => [chain.size, [...chain].slice(0, 3).map(({ pair }) => pair)]),
      ),
    (state) => state.toArray().map((row) => [row.self, row.inherit].map(({ size, first }) => [size, first])),
  ],
  stack: [(live) => live.entries, (state) => state.toArray()],
  list: [(live) => [live.elements, live.position], (state) => [state.elements.toArray(), state.position]],
  forest: [
    (live) => live.trees.map(tree(({ q, tree: { id, top } }) => [q.id, id, top?.element ?? null])),
    (state) => state.toArray().map(tree((end) => end)),
  ],
  sequence: [(live) => live.elements, (state) => state],
  table: [
    (live) => [rows(live.log, live.log.length), String(live.unlisted), live.isSorted, live.marked],
    (state) => [rows(state.log, state.length), String(state.unlisted), state.order !== null, state.marked],
  ],
};
