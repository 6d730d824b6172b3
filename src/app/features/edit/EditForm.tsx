import { useState, type ReactElement } from 'react';
import type { Placement } from '../../../engine/document/edit.ts';
import { useUi } from '../../state/ui.ts';
import { useMoving } from './tree-edits.ts';

interface EditProps {
  readonly placements: readonly Placement[];
  readonly onEdit: (type: 'add' | 'rename', name: string) => void;
  /** None for the only root. */
  readonly onDelete: (() => void) | undefined;
  readonly onAddQuery?: (name: string) => void;
}

export function EditForm({ placements, onEdit, onDelete, onAddQuery }: EditProps): ReactElement {
  const [name, setName] = useState('');
  const selection = useUi((state) => state.selection);
  const moving = useMoving(({ moved, placement }) => (moved === selection ? placement : null));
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
              onClick={() =>
                useMoving.setState({ moved: moving === placement ? null : selection, placement })
              }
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
