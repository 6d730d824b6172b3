import { create } from 'zustand';

// docs/formats.md describes the record.
const KEY = 'twigscope:course:1';

export interface CourseProgress {
  /** Whether a newcomer has taken or declined the offer. */
  readonly isAnswered: boolean;
  /** The ids of the lessons whose exercise was finished, and of the one that is open. */
  readonly done: readonly string[];
  readonly open: string | null;
}

function stored(): CourseProgress {
  try {
    const { isAnswered, done, open } = JSON.parse(localStorage.getItem(KEY) ?? '') as CourseProgress;
    return { isAnswered, done: [...done], open };
  } catch {
    return { isAnswered: false, done: [], open: null };
  }
}

const before = stored();

/** The lesson that was open when the page was last left. */
export const interrupted = before.open;

export const useCourse = create<CourseProgress>(() => ({ ...before, open: null }));

export function setProgress(change: Partial<CourseProgress>): void {
  useCourse.setState(change);
  try {
    localStorage.setItem(KEY, JSON.stringify(useCourse.getState()));
  } catch {
    // The course works without a memory.
  }
}
