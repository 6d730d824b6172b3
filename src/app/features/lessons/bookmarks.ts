import type { Topic } from '../../../engine/steps/decisions.ts';
import { sameRuns, type Setup } from '../../state/setup.ts';

/** A whole moment, so that a lesson can go from one example or algorithm to another, and no edit can spoil it. */
export interface Bookmark {
  readonly setup: Setup;
  readonly step: number;
  readonly note: string;
  /** Whether visiting it starts an exercise. */
  readonly predict?: boolean;
  /** What that exercise asks about; everything, if this is absent. */
  readonly topics?: readonly Topic[];
}

export interface Lesson {
  readonly title: string;
  readonly bookmarks: readonly Bookmark[];
}

export const NO_LESSON: Lesson = { title: '', bookmarks: [] };

/** The index of the bookmark at this moment, or -1. */
export function bookmarkAt({ bookmarks }: Lesson, setup: Setup, step: number, likely: number): number {
  const isHere = (bookmark?: Bookmark): boolean => bookmark?.step === step && sameRuns(bookmark.setup, setup);
  return isHere(bookmarks[likely]) ? likely : bookmarks.findIndex(isHere);
}
