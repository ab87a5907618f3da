import { randomUUID } from 'node:crypto';
import {
  SkipScenario,
  type Play,
  type Player,
  type Scope,
  type Transaction,
} from '../../src/core/index.js';
import { defaultGameUuid } from '../common/default-game.js';
import type { Dialect } from './dialect.js';
import type { CasinoState, CurrentSession, Session } from './state.js';

const MOST_SEARCHED = 100;

/** Records a session, and makes it the one that the player's next calls go out under. */
export async function openSession(
  state: CasinoState,
  tx: Transaction,
  session: Session,
): Promise<CurrentSession> {
  await tx.records.put(state.sessions, session.id, session);
  const current = { playerId: session.playerId, session };
  await tx.records.put(state.sessionByPlayer, session.playerId, current);
  return current;
}

/** Has the wallet launch a game if it can; else takes up the configured session, or opens one. */
export async function launch(
  dialect: Dialect,
  { scope, player, expectsRefusal }: Play,
  game?: string,
): Promise<Session> {
  const gameUuid = game ?? usualGame(dialect, scope);
  const launched = await player.launch?.(dialect.name, gameUuid);
  if (launched === undefined && expectsRefusal) {
    throw new SkipScenario('It needs the wallet to launch a game: add the launch hook.');
  }
  const id = launched ?? player.sessionId ?? randomUUID();
  return scope.transact(async (tx) => {
    const known = await tx.records.get(dialect.state.sessions, id);
    const session = { gameUuid, ...known, id, playerId: player.id, currency: player.currency };
    return (await openSession(dialect.state, tx, session)).session;
  });
}

/** The player's current session, which is opened for one who has none, or who names another. */
export async function currentSessionOf(
  dialect: Dialect,
  tx: Transaction,
  { scope, player }: Play,
): Promise<CurrentSession> {
  const current = await tx.records.get(dialect.state.sessionByPlayer, player.id);
  if (current && (player.sessionId ?? current.session.id) === current.session.id) return current;
  const id = player.sessionId ?? randomUUID();
  const known = await tx.records.get(dialect.state.sessions, id);
  const { currency } = player;
  const session = known ?? {
    id,
    playerId: player.id,
    currency,
    gameUuid: usualGame(dialect, scope),
  };
  return openSession(dialect.state, tx, { ...session, playerId: player.id });
}

export async function launchedPlayer(
  dialect: Dialect,
  scope: Scope,
  sinceMs: number,
): Promise<Player | undefined> {
  const sessions = await scope.transact((tx) =>
    tx.records.list(dialect.state.sessions, { newestFirst: true, limit: MOST_SEARCHED }),
  );
  const session = sessions.find(({ launchedAtMs = -1 }) => launchedAtMs >= sinceMs);
  return session && { id: session.playerId, currency: session.currency, sessionId: session.id };
}

function usualGame(dialect: Dialect, scope: Scope): string {
  return dialect.settings.of(scope.sandbox).gameUuids[0] ?? defaultGameUuid;
}

/** The fields that say whose call it is, and in which session. */
export async function addressOf(dialect: Dialect, play: Play) {
  const { session } = await play.scope.transact((tx) => currentSessionOf(dialect, tx, play));
  const { id, currency } = play.player;
  return { player: { id, currency }, sessionId: session.id, gameUuid: session.gameUuid };
}
