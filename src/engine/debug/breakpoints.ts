import type { NodeId } from '../document/node-table.ts';
import { actionOf, type Action } from '../session/actions.ts';
import type { Run } from '../session/run.ts';
import { walk, type Task } from '../session/task.ts';
import type { Moment } from '../steps/moment.ts';

export interface Breakpoints {
  /** Ids of listing lines. */
  readonly lines: readonly string[];
  /** Elements: a step stops if something happens to one of them. */
  readonly nodes: readonly NodeId[];
  readonly kinds: readonly Action[];
}

/** No timeline has room for more marks than this. */
const MOST_MARKS = 400;

export function stopsAt(run: Run, { lines, nodes, kinds }: Breakpoints, moment: Moment): boolean {
  const declarations = run.recording?.declarations ?? [];
  if (lines.includes(moment.line.id) || nodes.some((node) => actionOf(moment, declarations, node)))
    return true;
  const kind = kinds.length > 0 ? actionOf(moment, declarations) : undefined;
  return kind !== undefined && kinds.includes(kind);
}

export function nextStop(
  run: Run,
  breakpoints: Breakpoints,
  from: number,
  direction: 1 | -1,
): Task<number | null> {
  return walk(run, from, direction, (moment) => stopsAt(run, breakpoints, moment));
}

/** How many steps stop, and which. Of steps too close together to tell apart on the timeline, only one is listed. */
export function* allStops(run: Run, breakpoints: Breakpoints): Task<{ count: number; marks: number[] }> {
  let count = 0;
  let spacing = 1;
  let marks: number[] = [];
  const addTo = (kept: number[], step: number): number[] => {
    if (step - (kept.at(-1) ?? -Infinity) >= spacing) kept.push(step);
    return kept;
  };
  yield* walk(run, 0, 1, (moment, step) => {
    if (!stopsAt(run, breakpoints, moment)) return;
    count += 1;
    if (addTo(marks, step).length <= MOST_MARKS) return;
    spacing *= 2;
    marks = marks.reduce(addTo, []);
  });
  return { count, marks };
}
