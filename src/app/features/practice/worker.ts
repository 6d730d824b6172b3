import { exerciseFor } from '../../../engine/practice/exercise.ts';
import { questionsOf, type Question } from '../../../engine/practice/questions.ts';
import type { Task } from '../../../engine/session/task.ts';
import type { Topic } from '../../../engine/steps/decisions.ts';
import type { OpenSession } from '../../worker/protocol.ts';

export const questions = (
  { session }: OpenSession,
  from: number,
  topics: readonly Topic[],
): Task<Question[]> => questionsOf(session.runs[0], from, topics);

export const exercise = ({ session }: OpenSession, seed: number): string =>
  exerciseFor(session.answer.problem.query, seed);
