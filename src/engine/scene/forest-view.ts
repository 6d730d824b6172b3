import { firstIndex, windowAround } from '../common/binary-search.ts';
import type { Recording } from '../recording/recording.ts';
import type { Frame, RunState } from '../recording/state.ts';
import { Element } from '../streams/element.ts';
import type { EdgeEnd, ForestState, Tree } from '../structures/forest.ts';
import type { Chip, SceneContext } from './context.ts';

/** A forest with at most this many elements is shown whole. */
const SMALL = 16;
const MOST_EDGES = 12;

export interface EdgeView {
  readonly q: number;
  readonly stack: number;
  /** The node that was on top of that stack; null if it was empty. */
  readonly top: number | null;
}

export interface StackTreeView {
  readonly id: number;
  readonly left: number;
  readonly right: number;
  /** Top first. */
  readonly entries: readonly { readonly chip: Chip; readonly edges: readonly EdgeView[] }[];
  /** Whether the stack has entries beneath those shown. */
  readonly hasMore: boolean;
  readonly children: TreesView;
}

export interface TreesView {
  /** How many trees stand to the left and right of those shown. */
  readonly before: number;
  readonly after: number;
  readonly trees: readonly StackTreeView[];
}

export interface ForestView extends TreesView {
  readonly kind: 'forest';
}

/** How many trees to show at each depth, and how many entries of a stack. */
interface Budget {
  readonly trees: readonly number[];
  readonly entries: number;
}

const WHOLE: Budget = { trees: Array<number>(SMALL).fill(SMALL), entries: SMALL };
const NEAR: Budget = { trees: [2, 2], entries: 2 };
const FAR: Budget = { trees: [], entries: 2 };

/** The trees nearest to the step's element, or else the latest. */
export function forestView(context: SceneContext, forest: ForestState, q: number | null): ForestView {
  const anchor =
    (context.focus.find((element) => element.stream === q) ?? context.focus.at(0))?.end ?? Infinity;

  function treeView(tree: Tree<EdgeEnd>, budget: Budget): StackTreeView {
    const entries = [];
    let entry = tree.top;
    for (; entry && entries.length < budget.entries; entry = entry.below) {
      const { edges } = entry;
      const some =
        edges.length > MOST_EDGES
          ? [...edges.slice(0, MOST_EDGES / 2), ...edges.slice(-MOST_EDGES / 2)]
          : edges;
      entries.push({
        chip: context.hold(entry.element),
        edges: some.map(([to, stack, top]) => ({ q: to, stack, top: top?.node ?? null })),
      });
    }
    const children = treesView(tree.children.length, (index) => tree.children[index], budget);
    return { id: tree.id, left: tree.left, right: tree.right, entries, hasMore: entry !== null, children };
  }

  function treesView(length: number, treeAt: (index: number) => Tree<EdgeEnd>, budget: Budget): TreesView {
    const [most = 0, ...deeper] = budget.trees;
    const nearest = Math.max(firstIndex(length, (index) => treeAt(index).left > anchor) - 1, 0);
    const [from, to] = most === 0 ? [0, 0] : windowAround(nearest, most, length);
    const trees = Array.from({ length: to - from }, (_, index) =>
      treeView(
        treeAt(from + index),
        budget === WHOLE ? WHOLE : from + index === nearest ? { ...budget, trees: deeper } : FAR,
      ),
    );
    return { before: from, after: length - to, trees };
  }

  const isSmall = forest.size <= SMALL && forest.reduce((sum, tree) => sum + tree.size, 0) <= SMALL;
  const treeAt = (index: number): Tree<EdgeEnd> => forest.get(index) as Tree<EdgeEnd>;
  return { kind: 'forest', ...treesView(forest.size, treeAt, isSmall ? WHOLE : NEAR) };
}

/** The element whose place in the hierarchical stacks is being decided, with the edges noted for it so far. */
export interface CandidateView {
  readonly chip: Chip;
  readonly edges: readonly EdgeView[];
  readonly isRejected: boolean;
}

/** Of a longer decision, only the edges of these last steps are drawn. */
const MOST_STEPS = 200;

const elementOfCall = ({ line, variables }: Frame): Element | undefined =>
  Object.keys(line.procedure.parameters ?? {})
    .map((key) => variables[key])
    .find((value) => value instanceof Element);

/** It is the element given to the outermost open call that has one. */
export function candidateView(
  context: SceneContext,
  recording: Recording,
  { step, frame, moment }: RunState,
): CandidateView | null {
  let call: Frame | undefined;
  for (let each = frame; each; each = each.caller) if (elementOfCall(each)) call = each;
  const element = call && elementOfCall(call);
  if (!call || !element || !moment) return null;
  const edges: EdgeView[] = [];
  for (const [earlier, { line, args, events, depth, entered }] of recording.scan(step + 1, -1)) {
    // Once it is pushed, it is an entry like any other.
    if (events.some(({ type }) => type === 'forest.push')) return null;
    for (const cue of line.cues?.(args) ?? [])
      if (cue.type === 'edge' && edges.length < MOST_EDGES)
        edges.unshift({ q: cue.q, stack: cue.stack, top: cue.top?.node ?? null });
    if ((entered && depth === call.depth) || step - earlier >= MOST_STEPS) break;
  }
  const isRejected = moment.line.decides?.(moment.args).some(({ answer }) => answer === 'rejected') ?? false;
  return { chip: context.chip(element.node, element.q), edges, isRejected };
}
