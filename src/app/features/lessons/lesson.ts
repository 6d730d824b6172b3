import { create } from 'zustand';
import { open } from '../../state/editing.ts';
import { watchItem } from '../../state/local-storage.ts';
import { goTo } from '../../state/playback.ts';
import { sameRun, sameRuns, sameSource } from '../../state/setup.ts';
import { whyNotStored } from '../../state/storage.ts';
import { app, inform, setApp, useApp, warn } from '../../state/store.ts';
import { attempt } from '../../state/sync.ts';
import { closeDialog, setUi, ui } from '../../state/ui.ts';
import { startExercise, stopExercise } from '../practice/index.ts';
import { bookmarkAt, exerciseOf, NO_LESSON, type Bookmark, type Lesson } from './bookmarks.ts';
import {
  forgetLesson,
  forgetUnusedDocuments,
  isCurrent,
  isLessonKey,
  keptLessons,
  lastOpenKey,
  newRecord,
  recordFor,
  rememberOpen,
  storedLesson,
  storeLesson,
  type LessonRecord,
} from './lesson-storage.ts';

export const useLesson = create<{
  readonly lesson: Lesson;
  /** The bookmark last visited or added. */
  readonly index: number;
  /** The id of the lesson, if it is one of the course and not the user's own. */
  readonly borrowed: string | null;
}>(() => ({ lesson: NO_LESSON, index: -1, borrowed: null }));

/** The user's own lesson, while one of the course has its place. It stays in the browser's storage all along. */
let setAside: Lesson | undefined;

/** Where the user's own lesson is stored. Tabs that have the same one open follow each other's changes. */
let record = newRecord();

export const openLessonKey = (): string => record.key;

const ownLesson = (): Lesson => setAside ?? useLesson.getState().lesson;

export function borrowLesson(lesson: Lesson, id: string): void {
  setAside ??= useLesson.getState().lesson;
  useLesson.setState({ lesson, index: 0, borrowed: id });
}

export function returnLesson(): void {
  if (!setAside) return;
  stopExercise();
  setUi({ staging: null });
  const lesson = setAside;
  setAside = undefined;
  useLesson.setState({ lesson, index: -1, borrowed: null });
}

function warnOfLoss(error: unknown): void {
  warn(`${whyNotStored(error)} the lesson. Save it to a file before you close this page.`);
}

function store(): void {
  try {
    const stored = storeLesson(ownLesson(), record);
    rememberOpen((record = stored.record));
    // Written once more, the record tells other tabs that its documents can now be read.
    if (stored.writes.length > 0)
      Promise.all(stored.writes).then(
        () => record === stored.record && isCurrent(record) && store(),
        warnOfLoss,
      );
  } catch (error) {
    warnOfLoss(error);
  }
}

export function setLesson(lesson: Lesson, index = useLesson.getState().index): void {
  useLesson.setState({ lesson, index: Math.min(index, lesson.bookmarks.length - 1) });
  store();
}

function switchTo(lesson: Lesson, its: LessonRecord): void {
  returnLesson();
  record = its;
  setLesson(lesson, -1);
}

/** The lesson that was open keeps its record, and stays open in any other tab. */
export function replaceLesson(lesson: Lesson, message: string): void {
  const before = { lesson: ownLesson(), record };
  switchTo(lesson, recordFor(lesson));
  if (before.lesson.bookmarks.length === 0 || before.record.key === record.key) return;
  const kept = before.record.text === null ? '' : ' The old one is still listed under Lesson, in the menu.';
  inform(message + kept, { label: 'Undo', run: () => switchTo(before.lesson, before.record) });
}

export async function openKeptLesson(key: string): Promise<void> {
  const kept = await storedLesson(key);
  if (kept) switchTo(kept.lesson, kept.record);
}

export async function deleteKeptLesson(key: string): Promise<void> {
  const kept = await storedLesson(key);
  forgetLesson(key);
  if (kept)
    inform('The lesson was deleted. A tab that has it open keeps it.', {
      label: 'Undo',
      run: () => switchTo(kept.lesson, recordFor(kept.lesson)),
    });
}

export function setBookmarks(bookmarks: readonly Bookmark[], index?: number): void {
  setLesson({ ...useLesson.getState().lesson, bookmarks }, index);
}

export function changeBookmark(index: number, change: Partial<Bookmark>): void {
  const { bookmarks } = useLesson.getState().lesson;
  setBookmarks(bookmarks.with(index, { ...bookmarks[index], ...change }));
}

/** Removals that follow one another are undone together, for as long as the offer is in view. */
let removed: { readonly count: number; readonly putBack: () => void } | undefined;

export function removeBookmark(index: number): void {
  const { bookmarks } = useLesson.getState().lesson;
  const earlier = app().message?.action?.run === removed?.putBack ? removed : undefined;
  setBookmarks(bookmarks.toSpliced(index, 1));
  // What was changed in the meantime stays.
  function putBack(): void {
    returnLesson();
    setBookmarks(ownLesson().bookmarks.toSpliced(index, 0, bookmarks[index]));
    earlier?.putBack();
  }
  removed = { count: (earlier?.count ?? 0) + 1, putBack };
  inform(earlier ? `${removed.count} bookmarks were removed.` : 'The bookmark was removed.', {
    label: 'Undo',
    run: putBack,
  });
}

/** Where this moment belongs in the lesson: among the bookmarks of its run by step, and else after `index`. */
function placeOfNow(index: number): number {
  const { lesson } = useLesson.getState();
  const { setup, step } = app();
  const later = lesson.bookmarks.findIndex((each) => sameRun(each.setup, setup) && each.step > step);
  const earlier = lesson.bookmarks.findLastIndex((each) => sameRun(each.setup, setup) && each.step <= step);
  return earlier >= 0 ? earlier + 1 : later >= 0 ? later : index + 1;
}

/** For work on the user's own lesson. They are offered the way back to one of the course. */
export function turnToOwnLesson(): void {
  const { lesson, index, borrowed } = useLesson.getState();
  if (!borrowed) return;
  returnLesson();
  const goBack = (): void => (closeDialog(), borrowLesson(lesson, borrowed), visit(index));
  inform('You are now in your own lesson.', { label: 'Back to the course', run: goBack }, 'until dismissed');
}

export function addBookmark(): void {
  turnToOwnLesson();
  const { lesson, index } = useLesson.getState();
  const { shown, setup, step } = app();
  if (shown?.setup !== setup) return inform('Only input that runs can be bookmarked.');
  if (bookmarkAt(lesson, setup, step, index) < 0) {
    const place = placeOfNow(index < 0 ? lesson.bookmarks.length - 1 : index);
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
  const { lesson, borrowed } = useLesson.getState();
  const { setup, step, panels } = lesson.bookmarks[index];
  const exercise = exerciseOf(lesson.bookmarks[index]);
  const now = app().setup;
  useLesson.setState({ index });
  stopExercise();
  if (sameRuns(setup, now)) goTo(step);
  else open({ ...setup, source: sameSource(setup.source, now.source) ? now.source : setup.source }, step);
  setApp({ isPlaying: false });
  setUi({
    staging: lesson.bookmarks[index],
    ...((panels ?? ui().staging?.panels) && { phoneTab: panels?.[0] ?? null }),
  });
  // A lecturer shows the same exercise to one class after another.
  if (exercise) startExercise(exercise, borrowed ? 'always' : 'if unfinished');
}

export function visitNeighbour(direction: 1 | -1): void {
  const { lesson, index } = useLesson.getState();
  const here = setAside ? index : bookmarkAt(lesson, app().setup, app().step, index);
  const target = here >= 0 ? here + direction : placeOfNow(index) - (direction > 0 ? 0 : 1);
  if (target >= 0 && target < lesson.bookmarks.length) visit(target);
}

/** Takes a record as the user's own lesson, unless they change that while its documents are read. */
async function restore(key: string): Promise<void> {
  const before = ownLesson();
  const kept = await storedLesson(key);
  if (!kept || ownLesson() !== before) return;
  record = kept.record;
  if (setAside) setAside = kept.lesson;
  else useLesson.setState({ lesson: kept.lesson });
}

export function startLessons(): void {
  useApp.subscribe(({ setup }, before) => setup !== before.setup && ui().staging && setUi({ staging: null }));
  let latest = restore(lastOpenKey()).then(() => {
    if (record.text !== null) rememberOpen(record);
  });
  attempt(latest);
  forgetUnusedDocuments().catch(() => undefined);
  watchItem(isLessonKey, () => {
    latest = latest.then(async () => {
      if (!isCurrent(record)) await restore(record.key);
      // Another tab has deleted the record of what is open here.
      if (!isCurrent(record) && !keptLessons().some(({ key }) => key === record.key)) store();
    });
    attempt(latest);
  });
}
