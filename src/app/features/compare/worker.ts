import { measureAll, type Measures } from '../../../engine/compare/measure.ts';
import { firstDifference, type Difference } from '../../../engine/compare/side-by-side.ts';
import type { Task } from '../../../engine/session/task.ts';
import type { OpenSession } from '../../worker/protocol.ts';

export const difference = ({ session }: OpenSession): Task<Difference | null> =>
  firstDifference(session.runs);

export const totals = ({ session }: OpenSession): Task<Measures[]> =>
  measureAll(session.answer, session.outline.runs);
