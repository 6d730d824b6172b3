import type { Size } from '../shapes.ts';
import type { Needs } from './needs.ts';
import { figureForms, panesOf } from './panes.ts';
import { folded, type Arrangement, type Form, type Pane } from './plan.ts';

export const COMPARED_ARRANGEMENTS: readonly Arrangement[] = [
  ['column', ['row', 'document', 'twig', 'results'], 'sides', 'streams', 'structures'],
  ['row', ['column', 'document', 'twig', 'results'], ['column', 'sides', 'streams', 'structures']],
];

/** A side's name and counters, and its current line. */
const SIDE_HEAD = 54;
const SECOND_LINE = 16;
/** A run that is refused says why, in place of its structures. */
const REFUSAL: readonly Form[] = [{ width: 420, height: 150, cost: 0 }];

/** The panels of two runs. Both halves of a pane are as large as the larger needs, side by side or on a phone stacked. */
export function comparedPanes(
  [left, right]: readonly Needs[],
  room: Size,
  isStacked: boolean,
  hasTools = true,
): Record<string, Pane> {
  const [across, down] = isStacked ? [1, 2] : [2, 1];
  const head = { width: Math.min(room.width, 700), height: down * SIDE_HEAD, cost: 0 };
  const half = { width: room.width / across, height: (room.height - head.height) / down };
  function paired(name: 'streams' | 'structures', foldCost: number): Pane {
    const [own, other] = [left, right].map((needs) =>
      figureForms(name === 'structures' && needs.procedures.length === 0 ? REFUSAL : needs[name], half),
    );
    const forms = own.flatMap((a) =>
      other
        .filter((b) => a.viewport?.slots === b.viewport?.slots)
        .map((b) => ({
          width: across * Math.max(a.width, b.width),
          height: down * Math.max(a.height, b.height),
          cost: a.cost + b.cost,
          viewport: a.viewport,
        })),
    );
    return { forms: [...forms, folded(foldCost)], growth: { width: 1, height: 1 } };
  }
  const { document, twig, results } = panesOf(left, room, hasTools);
  return {
    document,
    twig: { ...twig, forms: [...twig.forms.slice(0, -1), folded(55)] },
    results: { ...results, forms: [{ width: Math.min(room.width, 540), height: 140, cost: 0 }, folded(70)] },
    sides: {
      forms: [
        { ...head, width: Math.min(room.width, 1150) },
        { ...head, height: head.height + (isStacked ? 0 : SECOND_LINE), cost: 25 },
        { ...head, cost: 45 },
      ],
      growth: { width: 1, height: 0.001 },
    },
    streams: paired('streams', left.hasForests || right.hasForests ? 60 : 130),
    structures: paired('structures', 300),
  };
}
