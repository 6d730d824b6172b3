import { PANELS } from '../panels.ts';
import type { Size } from '../shapes.ts';
import { PANEL_HEAD, pinned } from './panes.ts';
import { bestPlan, panesIn, type Arrangement, type Pane, type Plan } from './plan.ts';

/** The bar under the panels, which has the current line and the names of folded panels. On a phone it has two lines. */
const barHeight = ({ width }: Size): number => (width < 600 ? 44 : 28);
const MOST_ZOOM = 3;
/** A table gains more by rows than by size. */
const MOST_TABLE_ZOOM = 1.5;

export interface Wishes {
  /** The panels to show, if there is room. */
  readonly wanted: readonly string[];
  /** Those that must not be folded. */
  readonly needed: readonly string[];
  readonly maximised: string | null;
  /** Whether the current line is in view without the listing. */
  readonly showsLine: boolean;
}

export interface Choice {
  readonly plan: Plan;
  readonly panes: Readonly<Record<string, Pane>>;
  /** What the panels have, without the bar. */
  readonly room: Size;
  readonly folded: readonly string[];
  readonly hasLine: boolean;
  /** How much a maximised panel is magnified, to fill the screen. */
  readonly zoom: number;
}

/** Lays out a screen. The bar takes its room only if something is to be said in it. */
export function chooseLayout(
  arrangements: readonly Arrangement[],
  panesFor: (room: Size) => Readonly<Record<string, Pane>>,
  whole: Size,
  { wanted, needed, maximised, showsLine }: Wishes,
): Choice {
  function attempt(room: Size): Choice {
    const isWanted = (name: string): boolean =>
      maximised ? name === maximised : wanted.includes(name) || !(name in PANELS);
    const panes = Object.fromEntries(
      Object.entries(panesFor(room)).flatMap(([name, pane]) =>
        isWanted(name) ? [[name, maximised || needed.includes(name) ? pinned(pane) : pane]] : [],
      ),
    );
    const plan = bestPlan(maximised ? [maximised] : arrangements, panes, room) ?? {
      ...room,
      cost: 0,
      parts: [],
    };
    const shown = panesIn(plan).map(({ pane }) => pane);
    const zoom = maximised
      ? Math.max(
          1,
          Math.min(
            maximised === 'results' ? MOST_TABLE_ZOOM : MOST_ZOOM,
            room.width / plan.width,
            (room.height - PANEL_HEAD) / (plan.height - PANEL_HEAD),
          ),
        )
      : 1;
    const folded = Object.keys(panes).filter((name) => !shown.includes(name));
    return {
      plan,
      panes,
      room,
      folded,
      hasLine: !(showsLine && !maximised) && !shown.includes('listing'),
      zoom,
    };
  }
  const first = attempt(whole);
  return first.folded.length > 0 || first.hasLine
    ? attempt({ ...whole, height: whole.height - barHeight(whole) })
    : first;
}
