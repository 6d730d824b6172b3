import { useSyncExternalStore, type ReactElement } from 'react';
import { PANELS, type PanelName } from '../../figures/panels.ts';
import { layoutOf, phoneLayoutOf } from '../panels/layout.tsx';
import { features } from '../state/feature.ts';
import { useApp } from '../state/store.ts';
import { setUi, useUi } from '../state/ui.ts';
import { Choices } from '../ui/Choices.tsx';
import { ErrorBoundary } from '../ui/ErrorBoundary.tsx';
import { Slot } from '../ui/Slot.tsx';
import { Split } from '../ui/Split.tsx';

const narrow = matchMedia('(max-width: 760px), (max-height: 440px)');
function watchWidth(onChange: () => void): () => void {
  narrow.addEventListener('change', onChange);
  return () => narrow.removeEventListener('change', onChange);
}

export function Workspace(): ReactElement {
  const shown = useApp((state) => state.shown);
  const isStale = useApp((state) => state.problems.length > 0 && state.shown !== null);
  const { phoneTab, selection, isPresenting, presentedPanels } = useUi();
  const isNarrow = useSyncExternalStore(watchWidth, () => narrow.matches);
  const wanted = isPresenting ? presentedPanels : (Object.keys(PANELS) as PanelName[]);
  const layout =
    features
      .map((feature) => shown && feature.layout?.(shown, wanted, isNarrow ? phoneTab : null))
      .find(Boolean) ?? (isNarrow ? phoneLayoutOf(shown, phoneTab) : layoutOf(shown, wanted, isPresenting));
  return (
    <main className={isStale ? 'stale' : undefined}>
      {isNarrow && (
        <Choices
          label="Panel"
          choices={PANELS}
          value={phoneTab}
          onChange={(tab) => setUi({ phoneTab: tab })}
        />
      )}
      <div className="panels">
        <Split layout={layout} />
      </div>
      <ErrorBoundary>{selection && <Slot name="inspector" selection={selection} />}</ErrorBoundary>
    </main>
  );
}
