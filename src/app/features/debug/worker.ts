import { allStops, nextStop, type Breakpoints } from '../../../engine/debug/breakpoints.ts';
import { profileOf, type Profile } from '../../../engine/debug/element-profile.ts';
import { storyOf, type Story } from '../../../engine/debug/story.ts';
import type { Task } from '../../../engine/session/task.ts';
import type { OpenSession } from '../../worker/protocol.ts';

export const stopAfter = (
  { session }: OpenSession,
  breakpoints: Breakpoints,
  from: number,
  direction: 1 | -1,
): Task<number | null> => nextStop(session.runs[0], breakpoints, from, direction);

export const stops = (
  { session }: OpenSession,
  breakpoints: Breakpoints,
): Task<{ count: number; marks: number[] }> => allStops(session.runs[0], breakpoints);

export const profile = ({ session: { answer } }: OpenSession, node: number): Profile | undefined =>
  node < answer.problem.doc.table.size ? profileOf(answer, node) : undefined;

export const story = ({ session }: OpenSession, node: number): Task<Story> => storyOf(session.runs[0], node);
