import type { ReactElement } from 'react';
import { Words } from '../common/Words.tsx';
import { exampleOf } from '../state/setup.ts';
import { useApp, type Shown } from '../state/store.ts';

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

export function Narration(): ReactElement {
  const shown = useApp((state) => state.shown);
  const scene = shown?.scenes[0];
  return (
    <p className="narration" role="status" aria-label="Narration">
      <span>
        {shown && scene && (scene.step === 0 ? <Opening shown={shown} /> : <Words words={scene.narration} />)}
      </span>
    </p>
  );
}
