import type { QueryNode } from '../query/query.ts';
import type { Recording } from '../recording/recording.ts';
import type { Frame, RunState } from '../recording/state.ts';
import type { Tree } from '../structures/forest.ts';
import type { StateOf } from '../structures/kinds.ts';
import type { Declaration } from '../trace/declaration.ts';
import { isQueryNode } from '../trace/value.ts';

/** Enough for any lecture example. A longer run is taken to go on as it began. */
export const PROFILED_STEPS = 4000;

/** What the screen must know of a whole run beforehand, so that nothing jumps while it goes on. */
export interface RunProfile {
  /** By structure id: the most entries of a stack, and the most rows of a forest. */
  readonly peaks: readonly number[];
  /** The names of the procedures that run, and of those among them that recurse down the twig. */
  readonly procedures: readonly string[];
  readonly recursive: readonly string[];
  /** Whether some step picks the query node that goes next, and whether that recursion does. */
  readonly picksNodes: boolean;
  readonly recursionPicks: boolean;
  /** Whether a cursor ever passes an element over. */
  readonly skips: boolean;
}

export const NO_PROFILE: RunProfile = {
  peaks: [],
  procedures: [],
  recursive: [],
  picksNodes: false,
  recursionPicks: false,
  skips: false,
};

/** The query node that a call is about: the first among its parameters. */
export function nodeOfCall({ line, variables }: Frame): QueryNode | undefined {
  return Object.keys(line.procedure.parameters ?? {})
    .map((key) => variables[key] ?? null)
    .find(isQueryNode);
}

/** In the page, more of a stack or a forest than this is folded. */
const MOST_ROWS = 7;

/** An empty stack counts as less than an entry, and the drop to the trees below it as the rest. */
export const FOREST_ROWS = { empty: 0.7, drop: 0.5 };

function rowsOf({ top, children }: Tree<unknown>, most: number): number {
  let own = top ? 0 : FOREST_ROWS.empty;
  for (let entry = top; entry && own < most; entry = entry.below) own += 1;
  if (children.length === 0 || own >= most) return own;
  return (
    own +
    FOREST_ROWS.drop +
    Math.max(...children.slice(-MOST_ROWS).map((child) => rowsOf(child, most - own - FOREST_ROWS.drop)))
  );
}

function sizeOf({ kind, id }: Declaration, { structures }: RunState): number {
  if (kind === 'stack') return Math.min((structures[id] as StateOf<'stack'>).size, MOST_ROWS);
  const changed = kind === 'forest' && (structures[id] as StateOf<'forest'>).last();
  return changed ? rowsOf(changed, MOST_ROWS) : 0;
}

const isBelow = (q: QueryNode | null, above: QueryNode): boolean =>
  q !== null && (q.parent?.id === above.id || isBelow(q.parent, above));

/** Whether the call was made, perhaps through one other procedure, by its own procedure on a node above. */
function recursesDown(frame: Frame): boolean {
  const q = nodeOfCall(frame);
  return [frame.caller, frame.caller?.caller].some((caller) => {
    const above = caller?.line.procedure.name === frame.line.procedure.name && nodeOfCall(caller);
    return q && above && isBelow(q, above);
  });
}

export function profileOf(recording: Recording): RunProfile {
  const { declarations } = recording;
  const peaks = declarations.map(() => 0);
  const [procedures, recursive, pickers] = [new Set<string>(), new Set<string>(), new Set<string>()];
  let skips = false;
  for (const state of recording.states(1, Math.min(recording.length, PROFILED_STEPS))) {
    const { moment, frame } = state;
    if (!moment || !frame) continue;
    const { name } = moment.line.procedure;
    for (const { structure } of moment.events)
      peaks[structure] = Math.max(peaks[structure], sizeOf(declarations[structure], state));
    skips ||= moment.events.some(
      (event) =>
        (event.type === 'cursor.advance' && event.skipped) ||
        event.type === 'cursor.leap' ||
        event.type === 'list.remove',
    );
    procedures.add(name);
    if (!recursive.has(name) && recursesDown(frame)) recursive.add(name);
    if (
      moment.line.decides?.(moment.args).some(({ topic, answer }) => topic === 'next' && isQueryNode(answer))
    )
      pickers.add(name);
  }
  // Where one recursion picks the next node, that is the one to follow.
  const picking = [...recursive].filter((name) => pickers.has(name));
  return {
    peaks,
    procedures: [...procedures],
    recursive: picking.length > 0 ? picking : [...recursive],
    picksNodes: pickers.size > 0,
    recursionPicks: picking.length > 0,
    skips: skips || !recording.hasEnded || recording.length > PROFILED_STEPS,
  };
}
