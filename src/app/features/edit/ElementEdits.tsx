import type { ReactElement } from 'react';
import { useApp } from '../../state/store.ts';
import { attempt } from '../../state/sync.ts';
import { EditForm } from './EditForm.tsx';
import { cutOut, editTree } from './tree-edits.ts';

export default function ElementEdits({ node, element }: { node: number; element: number }): ReactElement {
  const isEditable = useApp((state) => state.setup.source.kind === 'text');
  return (
    <>
      <div className="buttons">
        <button onClick={() => attempt(cutOut(node))}>Cut out this part</button>
      </div>
      {isEditable && (
        <EditForm
          placements={['into', 'before', 'after']}
          onEdit={(type, name) => editTree({ type, element, name })}
          onDelete={element === 1 ? undefined : () => editTree({ type: 'delete', element })}
        />
      )}
    </>
  );
}
