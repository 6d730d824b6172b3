import { useEffect, useId, useRef, type ReactElement, type ReactNode } from 'react';
import { closeDialog } from '../state/ui.ts';
import { Banner } from './Banner.tsx';
import { IconButton } from './Icon.tsx';

/** A modal dialog, open for as long as it is rendered. */
export function Dialog({
  title,
  tools,
  children,
}: {
  title: string;
  tools?: ReactNode;
  children: ReactNode;
}): ReactElement {
  const dialog = useRef<HTMLDialogElement>(null);
  const heading = useId();
  useEffect(() => {
    const opener = document.activeElement;
    dialog.current?.showModal();
    return () => {
      if (opener instanceof HTMLElement) opener.focus();
    };
  }, []);
  return (
    <dialog
      ref={dialog}
      aria-labelledby={heading}
      onCancel={closeDialog}
      onMouseDown={(event) => event.target === dialog.current && closeDialog()}
    >
      <div className="dialog-head">
        <h2 id={heading}>{title}</h2>
        {tools}
        <IconButton icon="close" label="Close" onClick={closeDialog} />
      </div>
      <div className="dialog-body" tabIndex={0}>
        {children}
      </div>
      <Banner />
    </dialog>
  );
}
