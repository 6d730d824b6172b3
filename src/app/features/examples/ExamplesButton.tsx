import type { ReactElement } from 'react';
import { openDialog } from '../../state/ui.ts';

export function ExamplesButton(): ReactElement {
  return <button onClick={openDialog('examples')}>Examples</button>;
}
