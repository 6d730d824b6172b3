import { findBadCase, type Finding, type Goal } from '../../../engine/compare/bad-case.ts';
import type { Task } from '../../../engine/session/task.ts';
import type { OpenSession } from '../../worker/protocol.ts';

export const search = ({ session }: OpenSession, goal: Goal): Task<Finding> =>
  findBadCase(session.answer.problem.query, goal);
