import { analyseCrosses, type Analysis } from '../../../engine/optimality/crosses.ts';
import { playGame, type GameMove, type GameState } from '../../../engine/optimality/game.ts';
import type { Task } from '../../../engine/session/task.ts';
import type { OpenSession } from '../../worker/protocol.ts';

export const crosses = ({ session }: OpenSession): Task<Analysis> => analyseCrosses(session.answer);

export const play = (_: OpenSession, level: number, moves: readonly GameMove[]): GameState =>
  playGame(level, moves);
