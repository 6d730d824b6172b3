import type { Size } from '../shapes.ts';
import type { Direction, Pane, Plan } from './plan.ts';

export interface Place extends Size {
  readonly x: number;
  readonly y: number;
}

/** The line before a part of a row or a column. */
export interface Border extends Place {
  readonly id: string;
  readonly direction: Direction;
}

/** No border is dragged so far that less is left of a part. */
const LEAST = 40;

function growthOf(plan: Plan, panes: Readonly<Record<string, Pane>>, side: keyof Size): number {
  return plan.pane
    ? panes[plan.pane].growth[side]
    : Math.max(0, ...(plan.parts ?? []).map((part) => growthOf(part, panes, side)));
}

const firstPane = (plan: Plan): string => plan.pane ?? firstPane(plan.parts?.[0] ?? plan);

/** Shares out the spare room. `drags` says, by id, how far the viewer has moved each border from there. */
export function placesOf(
  whole: Plan,
  panes: Readonly<Record<string, Pane>>,
  room: Size,
  drags: Readonly<Record<string, number>> = {},
): { places: Map<string, Place>; borders: Border[] } {
  const places = new Map<string, Place>();
  const borders: Border[] = [];
  function place(plan: Plan, within: Place): void {
    const { pane, direction = 'row', parts = [] } = plan;
    if (pane) return void places.set(pane, within);
    const [side, at] = direction === 'row' ? (['width', 'x'] as const) : (['height', 'y'] as const);
    const weights = parts.map((part) => part[side] * growthOf(part, panes, side));
    const share = (within[side] - plan[side]) / weights.reduce((sum, weight) => sum + weight, 0);
    const end = within[at] + within[side];
    let [from, planned] = [within[at], within[at]];
    parts.forEach((part, index) => {
      const id = index + 1 < parts.length ? firstPane(parts[index + 1]) : undefined;
      planned += part[side] + weights[index] * share;
      const to =
        id === undefined
          ? end
          : drags[id]
            ? Math.max(from + LEAST, Math.min(planned + drags[id], end - LEAST * (parts.length - index - 1)))
            : planned;
      place(part, { ...within, [at]: from, [side]: to - from });
      if (id !== undefined) borders.push({ ...within, id, direction, [at]: to, [side]: 0 });
      from = to;
    });
  }
  place(whole, { x: 0, y: 0, width: room.width, height: room.height });
  return { places, borders };
}
