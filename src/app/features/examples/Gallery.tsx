import type { ReactElement } from 'react';
import { openExample } from '../../state/editing.ts';
import { useApp } from '../../state/store.ts';
import { closeDialog } from '../../state/ui.ts';
import { Dialog } from '../../ui/Dialog.tsx';
import './examples.css';

/** The examples, those of the current algorithm first. */
export default function Gallery(): ReactElement {
  const catalogue = useApp((state) => state.catalogue);
  const current = useApp((state) => state.setup.algorithm);
  const entries = catalogue.toSorted((a, b) => Number(b.id === current) - Number(a.id === current));
  return (
    <Dialog title="Examples">
      {entries.map(({ id, name, summary, examples }) => (
        <section key={id} className="gallery">
          <h3>
            {name} <span className="muted">{summary}</span>
          </h3>
          <div>
            {examples.map((example) => (
              <button
                key={example.id}
                title={example.source}
                onClick={() => (closeDialog(), openExample(example.id))}
              >
                <strong>{example.title}</strong>
                <code>{example.query}</code>
                <span>{example.watch}</span>
                <small className="muted">{example.source?.replace(/, “.*”/, '') ?? 'Our own'}</small>
              </button>
            ))}
          </div>
        </section>
      ))}
    </Dialog>
  );
}
