import { useState, type ReactElement } from 'react';
import { counted } from '../../../engine/common/words.ts';
import { attempt } from '../../state/sync.ts';
import { IconButton } from '../../ui/Icon.tsx';
import { keptLessons } from './lesson-storage.ts';
import { deleteKeptLesson, openKeptLesson, openLessonKey } from './lesson.ts';

const when = (time: number): string =>
  new Date(time).toLocaleString('en-GB', { dateStyle: 'medium', timeStyle: 'medium' });

/** The lessons that another has taken the place of, in this tab or any other. */
export function KeptLessons(): ReactElement | null {
  const [, setDeleted] = useState<string>();
  const others = keptLessons().filter(({ key }) => key !== openLessonKey());
  if (others.length === 0) return null;
  return (
    <section className="stack" aria-label="Other lessons in this browser">
      <h3>Other lessons in this browser</h3>
      {others.map(({ key, title, bookmarks, changedAt }) => {
        const name = title || bookmarks.find(({ note }) => note)?.note || 'Untitled';
        return (
          <div key={key} className="bookmark">
            <button className="link" onClick={() => attempt(openKeptLesson(key))}>
              {name}
            </button>
            <span className="muted">
              {counted(bookmarks.length, 'bookmark')}
              {changedAt !== undefined && `, ${when(changedAt)}`}
            </span>
            <IconButton
              icon="close"
              label={`Delete ${name}`}
              onClick={() => attempt(deleteKeptLesson(key).then(() => setDeleted(key)))}
            />
          </div>
        );
      })}
    </section>
  );
}
