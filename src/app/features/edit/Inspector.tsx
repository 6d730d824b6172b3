import { lazy, Suspense, type ReactNode } from 'react';
import type { SlotProps } from '../../state/feature.ts';
import { useApp } from '../../state/store.ts';

const QueryNodeCard = lazy(() => import('./QueryNodeCard.tsx'));
const ElementEdits = lazy(() => import('./ElementEdits.tsx'));

export function Inspector({ selection }: SlotProps['inspector']): ReactNode {
  const twig = useApp((state) => state.shown?.outline.twig);
  const node = selection.type === 'query-node' && twig?.at(selection.q);
  return twig && node && <QueryNodeCard key={node.id} node={node} twig={twig} />;
}

/** The card around it stays in view, and keeps the focus, while this loads. */
export function ElementTools(props: SlotProps['elementTools']): ReactNode {
  return (
    <Suspense>
      <ElementEdits {...props} />
    </Suspense>
  );
}
