import type { Caller } from '../casino/casino-calls.js';
import { findSession, type GameSession } from '../casino/game-sessions.js';
import type { Foundation } from '../wallet-parts.js';

export async function sessionOf(
  { provider, playerId, sessionId }: Caller,
  { database }: Foundation,
): Promise<GameSession | undefined> {
  if (sessionId === undefined) return undefined;
  return findSession(database.sql, { provider, playerId, sessionId });
}
