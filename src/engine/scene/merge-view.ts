import type { Frame } from '../recording/state.ts';
import type { StructureView } from './structure-views.ts';

/** The second phase of a two-phase join, while it runs and once the run has ended with it. */
export interface MergeView {
  /** The ids of each leaf's paths, and last of the matches. */
  readonly tables: readonly number[];
  /** Whether this step drops the paths that are marked. */
  readonly isDropping: boolean;
}

export function mergeView(structures: readonly StructureView[], top: Frame | null): MergeView | null {
  const tables = structures.filter((view) => view.kind === 'table');
  const last = tables.findLastIndex(({ symbol, isMerging }) => symbol === 'paths' && isMerging);
  if (last < 0 || !top) return null;
  let frame: Frame | null = top;
  while (frame && frame.line.procedure.name !== 'mergeAllPathSolutions') frame = frame.caller;
  const isOver = !top.caller && tables.every(({ symbol, isMerging }) => symbol !== 'paths' || isMerging);
  if (!frame && !isOver) return null;
  const first = tables.findLastIndex(({ symbol }, index) => index < last && symbol !== 'paths') + 1;
  return {
    tables: tables.slice(first, last + 2).map(({ id }) => id),
    isDropping: top.line.id === 'join.drop',
  };
}
