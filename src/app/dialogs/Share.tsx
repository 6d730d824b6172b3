import { useEffect, useState, type ReactElement } from 'react';
import { escapeAttribute } from '../../engine/document/escape.ts';
import { Dialog } from '../common/Dialog.tsx';
import { saveLesson } from '../lesson/lesson-actions.ts';
import { currentLink, urlOf } from '../state/address.ts';
import { holdsDocument } from '../state/link-setup.ts';
import { app } from '../state/store.ts';
import { attempt } from '../state/sync.ts';

async function copied(text: string): Promise<string> {
  try {
    await navigator.clipboard.writeText(text);
    return 'Copied.';
  } catch {
    return 'The browser does not allow copying. Select the text and copy it.';
  }
}

function Copyable({
  label,
  text,
  copiesAtOnce = false,
}: {
  label: string;
  text: string;
  copiesAtOnce?: boolean;
}): ReactElement {
  const [outcome, setOutcome] = useState('');
  useEffect(() => {
    if (copiesAtOnce) void copied(text).then(setOutcome);
  }, [text, copiesAtOnce]);
  return (
    <div className="stack">
      <h3>{label}</h3>
      <textarea aria-label={label} readOnly rows={3} value={text} onFocus={({ target }) => target.select()} />
      <div className="buttons">
        <button onClick={() => void copied(text).then(setOutcome)}>Copy the {label.toLowerCase()}</button>
        <span aria-live="polite">{outcome}</span>
      </div>
    </div>
  );
}

export default function Share(): ReactElement {
  const [link] = useState(() => ({ ...currentLink(), embed: false }));
  if (!holdsDocument(link)) {
    const { setup, shown } = app();
    const moment = {
      title: setup.source.name ?? 'moment',
      bookmarks: [{ setup, step: shown?.scenes[0].step ?? 0, note: '' }],
    };
    return (
      <Dialog title="Share">
        <p>
          This document is too large for a link. A lesson file holds it with the query and the step, and opens
          at this very moment.
        </p>
        <div className="buttons">
          <button className="primary" onClick={() => attempt(saveLesson(moment))}>
            Save this moment as a file
          </button>
        </div>
      </Dialog>
    );
  }
  const snippet = `<iframe src="${escapeAttribute(urlOf({ ...link, embed: true }))}" title="Twigscope" width="100%" height="640" allow="fullscreen" style="border: 1px solid #c3c7cd"></iframe>`;
  return (
    <Dialog title="Share">
      <p>The link holds the document, the query and the step. It is all after the #, so no server sees it.</p>
      <Copyable label="Link" text={urlOf(link)} copiesAtOnce />
      <Copyable label="Embed snippet" text={snippet} />
    </Dialog>
  );
}
