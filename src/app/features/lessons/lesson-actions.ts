import { app } from '../../state/store.ts';
import { download, fileStem } from '../../ui/files.ts';
import type { Lesson } from './bookmarks.ts';
import { readLesson, writeLesson } from './lesson-file.ts';
import { replaceLesson, visit } from './lesson.ts';

export async function saveLesson(lesson: Lesson): Promise<void> {
  download(`${fileStem(lesson.title || 'lesson')}.twigscope.json`, await writeLesson(lesson));
}

export async function openLesson(file: File): Promise<void> {
  const lesson = await readLesson(file, app().catalogue);
  replaceLesson(lesson, `${file.name} took the place of the lesson that was open.`);
  if (lesson.bookmarks.length > 0) visit(0);
}
