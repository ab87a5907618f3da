import type { Sql } from '../database/database.js';
import { prepareQuery } from '../database/prepare-query.js';

interface SessionKey {
  provider: string;
  playerId: string;
  sessionId: string;
}

export interface GameSession {
  gameUuid?: string;
  expired: boolean;
}

const selectSession = prepareQuery((sql, key: SessionKey) =>
  sql
    .selectFrom('game_sessions')
    .select(['game_uuid', 'expired'])
    .where('player_id', '=', key.playerId)
    .where('provider', '=', key.provider)
    .where('id', '=', key.sessionId),
);

export async function findSession(sql: Sql, key: SessionKey): Promise<GameSession | undefined> {
  const [row] = (await selectSession(sql, key)).rows;
  return row && { gameUuid: row.game_uuid ?? undefined, expired: row.expired === 1 };
}

export async function openSession(
  sql: Sql,
  key: SessionKey,
  gameUuid: string | undefined,
): Promise<GameSession> {
  await sql
    .insertInto('game_sessions')
    .values({
      player_id: key.playerId,
      provider: key.provider,
      id: key.sessionId,
      game_uuid: gameUuid ?? null,
      expired: 0,
    })
    .onConflict((conflict) => conflict.doNothing())
    .execute();
  return { gameUuid, expired: false };
}

export async function expireSessions(sql: Sql, playerId: string): Promise<void> {
  await sql
    .updateTable('game_sessions')
    .set({ expired: 1 })
    .where('player_id', '=', playerId)
    .execute();
}
