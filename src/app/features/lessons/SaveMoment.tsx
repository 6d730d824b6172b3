import type { ReactElement } from 'react';
import { app } from '../../state/store.ts';
import { attempt } from '../../state/sync.ts';
import { saveLesson } from './lesson-actions.ts';

function saveMoment(): void {
  const { setup, shown } = app();
  const bookmarks = [{ setup, step: shown?.scenes[0].step ?? 0, note: '' }];
  attempt(saveLesson({ title: setup.source.name ?? 'moment', bookmarks }));
}

export default function SaveMoment(): ReactElement {
  return (
    <div className="buttons">
      <button className="primary" onClick={saveMoment}>
        Save this moment as a file
      </button>
    </div>
  );
}
