import { create } from 'zustand';
import type { Topic } from '../../engine/trace/decisions.ts';
import { setProgress } from '../course/progress.ts';
import { open } from '../state/editing.ts';
import { goTo } from '../state/playback.ts';
import { sameRun, sameSource, type Setup } from '../state/setup.ts';
import { app, inform, setApp, warn } from '../state/store.ts';

import { attempt } from '../state/sync.ts';
import { ALL_TOPICS, startPredicting, stopPredicting, usePredict } from '../study/predict.ts';
import { LESSON_KEY, storedLesson, storeLesson } from './lesson-storage.ts';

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

export const useLesson = create<{
  readonly lesson: Lesson;
  /** The bookmark last visited or added. */
  readonly index: number;
}>(() => ({ lesson: NO_LESSON, index: -1 }));

/** The user's own lesson, while one of the course has its place. It stays in the browser's storage all along. */
let setAside: Lesson | undefined;

export function borrowLesson(lesson: Lesson, id: string): void {
  setAside ??= useLesson.getState().lesson;
  useLesson.setState({ lesson, index: 0 });
  setProgress({ isAnswered: true, open: id });
}

export function leaveCourse(): void {
  if (!setAside) return;
  stopPredicting();
  usePredict.setState({ topics: ALL_TOPICS });
  useLesson.setState({ lesson: setAside, index: -1 });
  setAside = undefined;
  setProgress({ open: null });
}

export function setLesson(lesson: Lesson, index = useLesson.getState().index): void {
  useLesson.setState({ lesson, index: Math.min(index, lesson.bookmarks.length - 1) });
  storeLesson(lesson).catch(() =>
    warn('The browser has no room to keep the lesson. Save it to a file before you close this page.'),
  );
}

/** For changes that drop something: the user is offered it back. */
export function replaceLesson(lesson: Lesson, message: string): void {
  leaveCourse();
  const before = useLesson.getState().lesson;
  setLesson(lesson);
  if (before.bookmarks.length > 0) inform(message, { label: 'Undo', run: () => setLesson(before) });
}

export function setBookmarks(bookmarks: readonly Bookmark[], index?: number): void {
  setLesson({ ...useLesson.getState().lesson, bookmarks }, index);
}

export function setNote(index: number, note: string): void {
  const { bookmarks } = useLesson.getState().lesson;
  setBookmarks(bookmarks.with(index, { ...bookmarks[index], note }));
}

export function removeBookmark(index: number): void {
  const { lesson } = useLesson.getState();
  replaceLesson({ ...lesson, bookmarks: lesson.bookmarks.toSpliced(index, 1) }, 'The bookmark was removed.');
}

/** The index of the bookmark at this moment, or -1. */
export function bookmarkAt({ bookmarks }: Lesson, setup: Setup, step: number, likely: number): number {
  const isHere = (bookmark?: Bookmark): boolean => bookmark?.step === step && sameRun(bookmark.setup, setup);
  return isHere(bookmarks[likely]) ? likely : bookmarks.findIndex(isHere);
}

/** Where this moment belongs in the lesson: among the bookmarks of its run by step, and else after the last visited. */
function placeOfNow(): number {
  const { lesson, index } = useLesson.getState();
  const { setup, step } = app();
  const later = lesson.bookmarks.findIndex((each) => sameRun(each.setup, setup) && each.step > step);
  const earlier = lesson.bookmarks.findLastIndex((each) => sameRun(each.setup, setup) && each.step <= step);
  return earlier >= 0 ? earlier + 1 : later >= 0 ? later : index + 1;
}

export function addBookmark(): void {
  leaveCourse();
  const { lesson, index } = useLesson.getState();
  const { shown, setup, step } = app();
  if (shown?.setup !== setup) return inform('Only input that runs can be bookmarked.');
  if (bookmarkAt(lesson, setup, step, index) < 0) {
    const place = placeOfNow();
    const source =
      lesson.bookmarks.find((each) => sameSource(each.setup.source, setup.source))?.setup.source ??
      setup.source;
    setBookmarks(
      lesson.bookmarks.toSpliced(place, 0, {
        setup: { ...setup, source },
        step: Math.min(step, shown.statuses[0].length),
        note: '',
      }),
      place,
    );
  }
  requestAnimationFrame(() => document.getElementById('note')?.focus());
}

export function visit(index: number): void {
  const { setup, step, predict, topics = ALL_TOPICS } = useLesson.getState().lesson.bookmarks[index];
  const now = app().setup;
  useLesson.setState({ index });
  stopPredicting();
  if (sameRun(setup, now) && JSON.stringify(setup.compare) === JSON.stringify(now.compare)) goTo(step);
  else open({ ...setup, source: sameSource(setup.source, now.source) ? now.source : setup.source }, step);
  setApp({ isPlaying: false });
  if (!predict) return;
  usePredict.setState({ topics });
  attempt(startPredicting(step));
}

export function visitNeighbour(direction: 1 | -1): void {
  const { lesson, index } = useLesson.getState();
  const here = setAside ? index : bookmarkAt(lesson, app().setup, app().step, index);
  const target = here >= 0 ? here + direction : placeOfNow() - (direction > 0 ? 0 : 1);
  if (target >= 0 && target < lesson.bookmarks.length) visit(target);
}

export function startLesson(): void {
  const restore = async (isFirst: boolean): Promise<void> => {
    const lesson = await storedLesson(isFirst);
    if (lesson && setAside) setAside = lesson;
    else if (lesson) useLesson.setState({ lesson });
  };
  // Another tab has changed it. Without this, the next change here would write an older lesson over it.
  addEventListener('storage', ({ key }) => key === LESSON_KEY && attempt(restore(false)));
  attempt(restore(true));
}
