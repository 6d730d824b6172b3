import type { Viewport } from '../../engine/scene/context.ts';
import type { Size } from '../shapes.ts';

/** One way to show a pane, with the least room that it takes. A pane of no size is folded away. */
export interface Form extends Size {
  /** What the viewer loses by it. Folding the figure that matters most costs about 100. */
  readonly cost: number;
  /** What must be asked of the worker for it. */
  readonly viewport?: Partial<Viewport>;
}

export interface Pane {
  readonly forms: readonly Form[];
  /** How gladly it takes spare width, and spare height. */
  readonly growth: Size;
}

export type Direction = 'row' | 'column';

/** A pane by its name, or several arrangements side by side or one under another. */
export type Arrangement = string | readonly [Direction, ...Arrangement[]];

/** An arrangement with a form for each pane. */
export interface Plan extends Form {
  readonly pane?: string;
  readonly direction?: Direction;
  readonly parts?: readonly Plan[];
}

export const folded = (cost: number): Form => ({ width: 0, height: 0, cost });
export const isFolded = ({ width }: Size): boolean => width === 0;

/** Those that no other beats in width, height and cost at once, the cheapest first. */
function undominated<Each extends Form>(forms: Each[]): Each[] {
  const kept: Each[] = [];
  for (const form of forms.sort((a, b) => a.cost - b.cost || a.width - b.width || a.height - b.height))
    if (!kept.some(({ width, height }) => width <= form.width && height <= form.height)) kept.push(form);
  return kept;
}

/** Stockmeyer's method for slicing floor plans: the best plans of the whole are made of the best plans of its parts. */
function plansOf(arrangement: Arrangement, panes: Readonly<Record<string, Pane>>, room: Size): Plan[] {
  const fits = ({ width, height }: Size): boolean => width <= room.width && height <= room.height;
  if (typeof arrangement === 'string')
    return undominated((arrangement in panes ? panes[arrangement].forms : [folded(0)]).filter(fits)).map(
      (form) => ({ ...form, pane: arrangement }),
    );
  const [direction, ...parts] = arrangement;
  const [along, across] =
    direction === 'row' ? (['width', 'height'] as const) : (['height', 'width'] as const);
  let plans: Plan[] = [{ ...folded(0), direction, parts: [] }];
  for (const part of parts) {
    const own = plansOf(part, panes, room);
    const longer: (Form & { before: Plan; next: Plan })[] = [];
    for (const before of plans)
      for (const next of own) {
        const form = { width: 0, height: 0, cost: before.cost + next.cost, before, next };
        form[along] = before[along] + next[along];
        form[across] = Math.max(before[across], next[across]);
        if (fits(form)) longer.push(form);
      }
    plans = undominated(longer).map(({ before, next, ...form }) => ({
      ...form,
      direction,
      parts: [...(before.parts ?? []), ...(isFolded(next) ? [] : [next])],
    }));
  }
  return plans;
}

/** What an arrangement costs for each place that it stands behind the first, so that the usual one is kept if it will do. */
const NOVELTY = 1.5;

/** The plan that loses least. There is one if every pane has a form that fits, such as a folded one. */
export function bestPlan(
  arrangements: readonly Arrangement[],
  panes: Readonly<Record<string, Pane>>,
  room: Size,
): Plan | undefined {
  return arrangements
    .flatMap((arrangement, index) =>
      plansOf(arrangement, panes, room)
        .slice(0, 1)
        .map((plan) => ({ ...plan, cost: plan.cost + NOVELTY * Math.sqrt(index) })),
    )
    .sort((a, b) => a.cost - b.cost)
    .at(0);
}

export const panesIn = (plan: Plan): Plan[] => plan.parts?.flatMap(panesIn) ?? [plan];

/** What all the chosen forms ask of the worker. */
export const viewportOf = (plan: Plan): Partial<Viewport> =>
  panesIn(plan).reduce((all, { viewport }) => ({ ...all, ...viewport }), {});
