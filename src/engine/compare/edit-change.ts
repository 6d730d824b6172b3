import type { Answer } from '../answer/answer.ts';
import type { XmlDocument } from '../document/document.ts';
import type { NodeId } from '../document/node-table.ts';
import { DEFAULT_VIEWPORT, SceneContext } from '../scene/context.ts';
import { cellViews, type CellView } from '../scene/table-view.ts';
import { toCell, type Row } from '../streams/rows.ts';

/** Larger answers are compared by their counts alone. */
const MOST_COMPARED = 20_000;
const MOST_SHOWN = 6;

/** For each element of an edited document, by its number less one: its number before the edit, or 0 if it is new. */
export type Origins = readonly number[];

export interface Rows {
  readonly count: number;
  readonly first: readonly (readonly CellView[])[];
}

export interface Change {
  readonly gained: Rows;
  readonly lost: Rows;
  /** The columns compared, if the two queries do not return the same ones. */
  readonly over: readonly string[] | null;
}

/** For an edit of the text: the elements before and after the stretch that changed are taken to be the same. */
export function guessOrigins(before: XmlDocument, after: XmlDocument): Origins {
  const [old, now] = [before, after].map((doc) =>
    Array.from(doc.index.ofKind('element'), (node) => `${doc.name(node)} ${doc.table.level[node]}`),
  );
  const sameName = (a: string, b: string): boolean => a.split(' ')[0] === b.split(' ')[0];
  const shorter = Math.min(old.length, now.length);
  let head = 0;
  let tail = 0;
  while (head < shorter && old[head] === now[head]) head++;
  while (tail < shorter - head && sameName(old[old.length - 1 - tail], now[now.length - 1 - tail])) tail++;
  return now.map((_, index) =>
    index < head ? index + 1 : index >= now.length - tail ? index + 1 + old.length - now.length : 0,
  );
}

export function inverted(origins: Origins, elementsBefore: number): Origins {
  const inverse = Array<number>(elementsBefore).fill(0);
  origins.forEach((origin, index) => origin > 0 && (inverse[origin - 1] = index + 1));
  return inverse;
}

/** The rows that an edit gained and lost. Without `origins` the document is the same. */
export function changeBetween(before: Answer, after: Answer, origins?: Origins): Change | null {
  const [oldLabels, newLabels] = [before, after].map(({ problem }) =>
    problem.query.columns.map((q) => q.label),
  );
  const shared = newLabels.filter((label) => oldLabels.includes(label));
  const hasSeveral = [before, after].some(
    ({ problem }) => problem.query.parts.length > 1 || problem.query.program,
  );
  if (hasSeveral || shared.length === 0 || before.count > MOST_COMPARED || after.count > MOST_COMPARED)
    return null;

  const [old, now] = [before, after].map((answer) => {
    const { doc, query } = answer.problem;
    const places = shared.map((label) => query.columns.findIndex((q) => q.label === label));
    const asBefore = (node: NodeId): string =>
      String(toCell(doc, node)).replace(/^\d+/, (number) =>
        answer === after && origins ? String(origins[Number(number) - 1] || `new ${number}`) : number,
      );
    const rows = new Map<string, Row>();
    for (const whole of answer.rows(query.parts[0])) {
      const row = places.map((place) => whole[place]);
      rows.set(
        JSON.stringify(row.map((slot) => (typeof slot === 'number' ? asBefore(slot) : slot?.map(asBefore)))),
        row,
      );
    }
    return {
      rows,
      context: new SceneContext(answer, DEFAULT_VIEWPORT, []),
      columns: places.map((place) => query.columns[place].id),
    };
  });
  const only = (own: typeof old, other: typeof old): Rows => {
    const rows = [...own.rows].filter(([key]) => !other.rows.has(key));
    return {
      count: rows.length,
      first: rows.slice(0, MOST_SHOWN).map(([, row]) => cellViews(own.context, row, own.columns)),
    };
  };
  const isWhole = shared.length === oldLabels.length && shared.length === newLabels.length;
  return { gained: only(now, old), lost: only(old, now), over: isWhole ? null : shared };
}
