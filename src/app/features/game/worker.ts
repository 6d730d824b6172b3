import { playGame, type GameMove, type GameState } from '../../../engine/optimality/game.ts';
import type { OpenSession } from '../../worker/protocol.ts';

export const play = (_: OpenSession, level: number, moves: readonly GameMove[]): GameState =>
  playGame(level, moves);
