import type { DocumentEdit, Placement } from '../../engine/document/edit.ts';
import type { QueryEdit } from '../../engine/query/edit.ts';
import { edit } from './editing.ts';
import { enqueue } from './playback.ts';
import { app, inform } from './store.ts';
import { studio, sync } from './sync.ts';
import { setUi, ui, type Selection } from './ui.ts';

// Edits made in the two trees. They wait for one another, since each applies to the text that the last one left.

/** The figures show the last input that worked, so they cannot edit a text that has moved on. */
async function isFresh(): Promise<boolean> {
  await sync();
  const { shown, setup } = app();
  if (shown?.setup !== setup)
    inform('The figures show the last input that worked. Mend the text first, or undo.');
  return shown?.setup === setup;
}

/** The selected node keeps its number unless something is deleted or moved. */
function applyKeepingSelection(change: Parameters<typeof edit>[0], { type }: DocumentEdit | QueryEdit): void {
  const { selection } = ui();
  edit(change);
  if (type !== 'delete' && type !== 'move') setUi({ selection });
}

export function editTwig(change: QueryEdit): void {
  enqueue(async () => {
    if (!(await isFresh())) return;
    applyKeepingSelection(
      { query: await studio.ask((worker) => worker.editQuery(app().setup.query, change)) },
      change,
    );
  });
}

export function editTree(change: DocumentEdit): void {
  enqueue(async () => {
    const { source } = app().setup;
    if (source.kind === 'file')
      return inform('This document is too large to edit. Cut out a part of it first.');
    if (!(await isFresh())) return;
    const { xml, origins } = await studio.ask((worker) => worker.editDocument(source.xml, change));
    applyKeepingSelection(
      { source: { kind: 'text', xml, name: source.name, edit: { of: source.xml, origins } } },
      change,
    );
  });
}

/** Moves an element or a query node to another of its kind. */
export async function moveTo(moved: Selection, target: Selection, placement: Placement): Promise<void> {
  if (moved.type === 'query-node' && target.type === 'query-node')
    return editTwig({ type: 'move', q: moved.q, target: target.q });
  if (moved.type !== 'element' || target.type !== 'element') return;
  const [from, to] = await studio.ask((worker) =>
    Promise.all([worker.profile(moved.node), worker.profile(target.node)]),
  );
  if (!from?.element || !to?.element)
    return inform('Only elements can be moved in the tree. Move attributes and text in the XML.');
  editTree({ type: 'move', element: from.element, target: to.element, placement });
}
