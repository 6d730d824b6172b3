import type { ReactElement } from 'react';
import type { Choice } from '../../../engine/session/session.ts';
import { open } from '../../state/editing.ts';
import { setupOf } from '../../state/setup.ts';
import { app } from '../../state/store.ts';
import { attempt } from '../../state/sync.ts';
import { workerSide } from '../../state/worker-side.ts';

export const inWorker = workerSide<typeof import('./worker.ts')>('repairs');

export async function openRepair(
  line: string,
  { algorithm, options }: Choice = app().shown?.setup ?? app().setup,
): Promise<void> {
  const example = await inWorker.example({ algorithm, options }, line);
  open(setupOf(algorithm, example), example.step);
}

export function RepairLink({ line }: { line: string }): ReactElement {
  return (
    <button className="link" onClick={() => attempt(openRepair(line))}>
      Open the example
    </button>
  );
}
