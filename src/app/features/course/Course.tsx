import type { ReactElement } from 'react';
import { attempt } from '../../state/sync.ts';
import { closeDialog } from '../../state/ui.ts';
import { download } from '../../ui/files.ts';
import { Page } from '../../ui/Page.tsx';
import { lessonFile, LESSONS, startLesson } from './lessons.ts';
import { useCourse } from './progress.ts';

export default function Course(): ReactElement {
  const done = useCourse((state) => state.done);
  const next = LESSONS.find(({ id }) => !done.includes(id));
  return (
    <Page name="course">
      <p>
        From labels to one-phase joins, in eight short lessons. Each ends in an exercise. A lecturer can save
        any of them, open it as a lesson, and change it.
      </p>
      <ol className="course">
        {LESSONS.map((lesson, index) => (
          <li key={lesson.id}>
            <button
              className={lesson === next ? 'primary' : undefined}
              onClick={() => attempt(startLesson(lesson.id).then(closeDialog))}
            >
              {index + 1}. {lesson.title}
            </button>
            <span>
              {lesson.about} {done.includes(lesson.id) && <strong className="good">✓ done</strong>}
            </span>
            <button
              className="quiet"
              aria-label={`Save lesson ${index + 1} to a file`}
              onClick={() => download(`${lesson.id}.twigscope.json`, lessonFile(lesson))}
            >
              Save
            </button>
          </li>
        ))}
      </ol>
    </Page>
  );
}
