import type { ReactElement } from 'react';
import { exampleOf } from '../state/setup.ts';
import { useApp, type Shown } from '../state/store.ts';
import { Words } from '../ui/Words.tsx';

function Opening({ shown: { setup, outline } }: { shown: Shown }): ReactElement {
  const catalogue = useApp((state) => state.catalogue);
  const [{ refusal, name }] = outline.runs;
  if (refusal) return <>{refusal.reason}</>;
  const summary = catalogue.find(({ id }) => id === setup.algorithm)?.summary;
  return (
    <>
      {exampleOf(catalogue, setup)?.watch ?? `${name}: ${summary}`}{' '}
      <span className="muted">Press → to step.</span>
    </>
  );
}

function sentenceOf(shown: Shown, run: number): ReactElement | string | undefined {
  const { step, narration } = shown.scenes[run];
  if (step > 0) return <Words words={narration} />;
  return run === 0 ? <Opening shown={shown} /> : shown.outline.runs[run].refusal?.reason;
}

/** In a comparison there are two, of which only the first speaks up by itself. */
export function Narration(): ReactElement {
  const shown = useApp((state) => state.shown);
  return (
    <div className="narrations">
      <p className="narration" role="status" aria-label="Narration">
        <span>{shown && sentenceOf(shown, 0)}</span>
      </p>
      {shown && shown.scenes.length > 1 && (
        <p className="narration" role="group" aria-label="What the other algorithm does">
          <span>{sentenceOf(shown, 1)}</span>
        </p>
      )}
    </div>
  );
}
