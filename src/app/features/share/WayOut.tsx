import type { ReactNode } from 'react';
import { currentLink, urlOf } from '../../state/address.ts';
import { useApp } from '../../state/store.ts';
import { useUi } from '../../state/ui.ts';

/** The link out of an embedded page. It follows the step, so that the full app opens at the same moment. */
export function WayOut(): ReactNode {
  useApp((state) => state.step);
  if (useUi((state) => state.isPresenting)) return null;
  return (
    <a href={urlOf({ ...currentLink(), embed: false })} target="_blank" rel="noreferrer">
      Open in Twigscope
    </a>
  );
}
