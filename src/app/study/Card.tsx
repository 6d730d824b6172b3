import { useEffect, useRef, useState, type ReactElement, type ReactNode } from 'react';
import type { Placement } from '../../engine/document/edit.ts';
import { IconButton } from '../common/Icon.tsx';
import { deselect, setUi, useUi } from '../state/ui.ts';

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

interface EditProps {
  readonly placements: readonly Placement[];
  readonly onEdit: (type: 'add' | 'rename', name: string) => void;
  /** None for the only root. */
  readonly onDelete: (() => void) | undefined;
  readonly onAddQuery?: (name: string) => void;
}

export function Edit({ placements, onEdit, onDelete, onAddQuery }: EditProps): ReactElement {
  const [name, setName] = useState('');
  const moving = useUi((state) => state.moving);
  return (
    <>
      <form className="buttons" onSubmit={(event) => (event.preventDefault(), onEdit('add', name.trim()))}>
        <input
          aria-label="Name"
          placeholder="name"
          size={8}
          value={name}
          autoCapitalize="off"
          spellCheck={false}
          onChange={({ target }) => setName(target.value)}
        />
        <button disabled={name.trim() === ''}>Add child</button>
        <button type="button" disabled={name.trim() === ''} onClick={() => onEdit('rename', name.trim())}>
          Rename
        </button>
        <button type="button" disabled={!onDelete} onClick={onDelete}>
          Delete
        </button>
        {onAddQuery && (
          <button type="button" disabled={name.trim() === ''} onClick={() => onAddQuery(name.trim())}>
            Add query
          </button>
        )}
      </form>
      {onDelete && placements.length > 0 && (
        <div className="buttons">
          {placements.map((placement) => (
            <button
              key={placement}
              aria-pressed={moving === placement}
              onClick={() => setUi({ moving: moving === placement ? null : placement })}
            >
              Move {placement}…
            </button>
          ))}
          <span className="muted" aria-live="polite">
            {moving ? `Now choose what to move it ${moving}.` : 'or drag it'}
          </span>
        </div>
      )}
    </>
  );
}
