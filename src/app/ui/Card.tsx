import { useEffect, useRef, type ReactElement, type ReactNode } from 'react';
import { deselect } from '../state/ui.ts';
import { IconButton } from './Icon.tsx';

/** It floats beside the figures, which stay in use, and hands the focus back when it closes. */
export function Card({ title, children }: { title: ReactNode; children: ReactNode }): ReactElement {
  const card = useRef<HTMLElement>(null);
  useEffect(() => {
    const opener = document.activeElement;
    card.current?.focus();
    return () => {
      if (
        document.activeElement === document.body &&
        (opener instanceof SVGElement || opener instanceof HTMLElement)
      )
        opener.focus();
    };
  }, []);
  return (
    <aside
      className="inspector"
      ref={card}
      tabIndex={-1}
      aria-label="Inspector"
      onKeyDown={({ key }) => key === 'Escape' && deselect()}
    >
      <div className="dialog-head">
        <h2>{title}</h2>
        <IconButton icon="close" label="Close the inspector" shortcut="Esc" onClick={deselect} />
      </div>
      <div className="dialog-body">{children}</div>
    </aside>
  );
}
