import type { ReactElement, ReactNode } from 'react';
import { PAGES, setUi, type PageName } from '../state/ui.ts';
import { Choices } from './Choices.tsx';
import { Dialog } from './Dialog.tsx';
import './page.css';

/** Else the first tab would get the focus, and look chosen. */
const focus = (page: HTMLElement | null): void => page?.setAttribute('autofocus', '');

/** The pages about the subject as a whole share one frame, and lead to one another. */
export function Page({ name, children }: { name: PageName; children: ReactNode }): ReactElement {
  return (
    <Dialog
      title={PAGES[name]}
      tools={<Choices label="Page" choices={PAGES} value={name} onChange={(dialog) => setUi({ dialog })} />}
    >
      <div className="page" ref={focus} tabIndex={-1}>
        {children}
      </div>
    </Dialog>
  );
}
