import type { EntryView } from '../../engine/scene/store-view.ts';
import { chipBox, chipWidth, nameOf, wordOf } from '../chip.ts';
import type { Box, Point } from '../shapes.ts';
import { entryKey } from './block.ts';

/** The caption gives the tag in full. */
const NAME = 4;

export const entryWidth = ({ chip }: EntryView): number => Math.max(34, chipWidth([wordOf(chip, NAME)]));

/** An entry of a store: solid while it is being read, and dashed once it is removed. */
export function entryBox(store: number, entry: EntryView, at: Point, part: string): Box {
  const { chip, isRemoved, isPointedAt } = entry;
  return chipBox(
    entryKey(store, chip.node),
    at,
    chip,
    isRemoved ? 'skipped' : isPointedAt ? 'head' : 'held',
    {
      words: [wordOf(chip, NAME)],
      width: entryWidth(entry),
      part,
    },
  );
}

export function describeEntry({ chip, isRemoved, isTail, isPointedAt }: EntryView): string {
  const marks = [isRemoved && 'removed', isTail && 'the tail', isPointedAt && 'being read'].filter(
    (mark) => mark,
  );
  return nameOf(chip) + (marks.length > 0 ? ` (${marks.join(', ')})` : '');
}
