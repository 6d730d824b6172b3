import type { PanelName } from '../panels.ts';
import type { Size } from '../shapes.ts';
import { LISTING_TEXTS, listingHeight } from './listing-size.ts';
import type { Needs } from './needs.ts';
import { folded, type Arrangement, type Form, type Pane } from './plan.ts';

/** The height of a panel's title, and the border. panels.css has the same. */
export const PANEL_HEAD = 25;

/** The usual one first. The document stays at the top left in all, so that its editor does not move while one types. */
export const ARRANGEMENTS: readonly Arrangement[] = [
  ['row', ['column', ['row', 'document', 'twig'], 'streams', 'structures'], ['column', 'listing', 'results']],
  [
    'row',
    ['column', ['row', 'document', 'twig'], ['row', 'streams', 'structures']],
    ['column', 'listing', 'results'],
  ],
  [
    'row',
    ['column', ['row', ['column', 'document', 'streams'], 'twig'], 'structures'],
    ['column', 'listing', 'results'],
  ],
  ['row', ['column', 'document', 'streams', 'structures'], ['column', ['row', 'twig', 'listing'], 'results']],
  ['row', ['column', ['row', 'document', 'twig'], 'listing', 'results'], ['column', 'streams', 'structures']],
  ['row', ['column', ['row', 'document', 'twig'], 'structures'], ['column', 'listing', 'streams', 'results']],
  ['column', ['row', 'document', 'twig', 'listing'], ['row', ['column', 'streams', 'structures'], 'results']],
  ['column', ['row', 'document', 'twig', 'listing'], ['row', 'streams', 'structures', 'results']],
  ['column', ['row', 'document', 'streams', 'twig'], ['row', 'structures', 'listing', 'results']],
  [
    'row',
    ['column', 'document', 'twig'],
    ['column', 'streams', 'structures'],
    ['column', 'listing', 'results'],
  ],
  [
    'row',
    ['column', 'document', 'streams'],
    ['column', 'twig', 'structures'],
    ['column', 'listing', 'results'],
  ],
  ['column', ['row', 'document', 'twig'], 'streams', 'structures', ['row', 'listing', 'results']],
  ['column', 'document', 'streams', ['row', 'twig', 'structures'], ['row', 'listing', 'results']],
  ['row', ['column', 'document', 'streams', 'structures'], ['column', 'twig', 'listing', 'results']],
];

/** A figure's forms as those of its panel. One that no room holds is shown all the same, and can be panned. */
export function figureForms(forms: readonly Form[], room: Size, leastWidth = 150): Form[] {
  const own = forms.map((form) => ({
    ...form,
    width:
      Math.min(room.width, leastWidth) > form.width + 2 ? Math.min(room.width, leastWidth) : form.width + 2,
    height: form.height + PANEL_HEAD,
  }));
  if (own.some(({ width, height }) => width <= room.width && height <= room.height)) return own;
  return own.map((form) => ({
    ...form,
    width: Math.min(form.width, room.width),
    height: Math.min(form.height, room.height),
    cost: form.cost + 50 * Math.max(form.width / room.width, form.height / room.height),
  }));
}

/** Hierarchical stacks are what their runs are about, and get room before all else. */
const spacious = (forms: readonly Form[]): Form[] =>
  forms.flatMap((form) => [
    { ...form, cost: form.cost + 16 },
    { ...form, width: Math.ceil(form.width * 1.4) },
  ]);

function listingForms({ procedures }: Needs, room: Size): Form[] {
  const whole = [320, 370, 420, 480].flatMap((width) =>
    LISTING_TEXTS.map((size, index) => ({
      width,
      height: Math.ceil(listingHeight(procedures, width, size)) + PANEL_HEAD,
      cost: 9 * index + (480 - width) / 60,
    })),
  );
  // The running procedure no longer fits, and scrolls.
  return [...whole, { width: Math.min(340, room.width), height: Math.min(210, room.height), cost: 50 }];
}

const RESULTS: readonly Form[] = [
  { width: 470, height: 210, cost: 0 },
  { width: 470, height: 150, cost: 3 },
  { width: 400, height: 150, cost: 6 },
  { width: 400, height: 112, cost: 10 },
  { width: 330, height: 112, cost: 16 },
];

/** The panels of one run, each with what it costs to fold it. The document's head is wide if it `hasTools`. */
export function panesOf(needs: Needs, room: Size, hasTools = true): Record<PanelName, Pane> {
  const pane = (forms: readonly Form[], foldCost: number, width: number, height: number): Pane => ({
    forms: [...forms, folded(foldCost)],
    growth: { width, height },
  });
  // A cramped tree is better than none.
  const narrow = figureForms(needs.document, room).map((form) => ({ ...form, cost: form.cost + 15 }));
  return {
    document: pane([...figureForms(needs.document, room, 375), ...(hasTools ? [] : narrow)], 60, 1, 1),
    twig: pane(figureForms(needs.twig, room), needs.hasCalls ? 110 : 62, 0.7, 1),
    streams: pane(figureForms(needs.streams, room), needs.hasForests ? 40 : 85, 1.5, 0.8),
    structures: pane(
      figureForms(needs.hasForests ? spacious(needs.structures) : needs.structures, room),
      400,
      1,
      needs.hasForests ? 1 : 0.3,
    ),
    listing: pane(listingForms(needs, room), 100, 0.3, 0.1),
    results: pane(
      RESULTS.map((form) => ({ ...form, width: Math.min(form.width, room.width) })),
      needs.isLarge ? 58 : 34,
      0.4,
      1.2,
    ),
  };
}

/** The same pane, which may not be folded. */
export const pinned = ({ forms, growth }: Pane): Pane => ({
  growth,
  forms: forms.map((form) => (form.width === 0 ? folded(1e4) : form)),
});
