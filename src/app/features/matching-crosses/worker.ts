import { analyseCrosses, type Analysis } from '../../../engine/optimality/crosses.ts';
import type { Task } from '../../../engine/session/task.ts';
import type { OpenSession } from '../../worker/protocol.ts';

export const crosses = ({ session }: OpenSession): Task<Analysis> => analyseCrosses(session.answer);
