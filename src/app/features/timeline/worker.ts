import { shapeOf, type Stretch } from '../../../engine/scene/run-shape.ts';
import type { OpenSession } from '../../worker/protocol.ts';

export function shape({ session }: OpenSession): Stretch[] {
  const [{ recording }] = session.runs;
  return recording ? shapeOf(recording) : [];
}
