import { lazy, type ReactNode } from 'react';
import { useApp } from '../../state/store.ts';
import type { Selection } from '../../state/ui.ts';

const ElementCard = lazy(() => import('./ElementCard.tsx'));

export function Inspector({ selection }: { selection: Selection }): ReactNode {
  const outline = useApp((state) => state.shown?.outline);
  return (
    outline &&
    selection.type === 'element' && (
      <ElementCard key={selection.node} node={selection.node} outline={outline} />
    )
  );
}
