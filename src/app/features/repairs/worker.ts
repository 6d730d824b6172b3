import { repairExample } from '../../../engine/repairs/repair-example.ts';
import type { Choice } from '../../../engine/session/session.ts';
import type { OpenSession } from '../../worker/protocol.ts';

export { allRepairs } from '../../../engine/repairs/repairs.ts';

export const example = (_: OpenSession, choice: Choice, line: string): ReturnType<typeof repairExample> =>
  repairExample(choice, line);
