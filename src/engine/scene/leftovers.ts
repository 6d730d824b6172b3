import type { Recording } from '../recording/recording.ts';
import type { RunState } from '../recording/state.ts';
import type { DiagramState } from '../structures/diagram.ts';
import type { Declaration } from '../trace/declaration.ts';
import { nodeOfCall } from './profile.ts';

/** Of a longer round, only these last steps are looked through. */
const MOST_STEPS = 600;

function isCurrent({ id, q, lasts }: Declaration, recording: Recording, now: RunState): boolean {
  if (!lasts || now.step === 0) return true;
  if (lasts === 'round') {
    const from = recording.rounds.startOf(recording.rounds.roundAt(now.step));
    return (
      now.step - from > MOST_STEPS ||
      [...recording.states(from, now.step)].some(({ moment }) =>
        moment?.events.some(({ structure }) => structure === id),
      )
    );
  }
  for (let { frame } = now; frame; frame = frame.caller)
    if (frame.line.procedure.name === lasts.call && nodeOfCall(frame)?.id === q) return true;
  return false;
}

/** The state without what an earlier round or call has left written, which would be read as true of this one. */
export function withoutLeftovers(recording: Recording, now: RunState): RunState {
  const structures = now.structures.map((state, id) => {
    const declaration = recording.declarations[id];
    if (isCurrent(declaration, recording, now)) return state;
    if (declaration.kind === 'sequence') return [];
    const { nodes } = state as DiagramState;
    return { nodes, notes: nodes.map(() => ''), active: -1 };
  });
  return { ...now, structures };
}
