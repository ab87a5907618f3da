import { randomBytes } from 'node:crypto';
import type { components } from '../../generated/hooks.js';
import { expireSessions, openSession } from '../casino/game-sessions.js';
import type { Launcher } from '../casino/launcher.js';
import type { Database } from '../database/database.js';
import type { Deposit } from '../deposits/deposit.js';
import type { Ledger } from '../ledger/ledger.js';
import type { Funds, Player } from '../ledger/player.js';
import { currencyDecimals } from '../money/currencies.js';

export type Launchers = Partial<Record<string, Launcher>>;

/** What a tester may do to the wallet. A production wallet has none of this. */
export interface Hooks {
  currencies: string[];
  createPlayer: (currency: string, funds: Funds) => Promise<components['schemas']['Player']>;
  findPlayer: (id: string) => Promise<Player | undefined>;
  launchers: Launchers;
  saveSession: (player: Player, provider: string, id: string, gameUuid: string) => Promise<unknown>;
  deposit?: Deposit;
  block?: (player: Player) => Promise<unknown>;
  expireSessions?: (player: Player) => Promise<unknown>;
}

export function createHooks(
  { sql }: Database,
  ledger: Ledger,
  launchers: Launchers,
  deposit: Deposit,
  issueToken?: (playerId: string) => Promise<string>,
): Hooks {
  return {
    currencies: [...currencyDecimals.keys()],

    async createPlayer(currency, funds) {
      const id = `p_${randomBytes(10).toString('hex')}`;
      await ledger.openAccount(id, currency, funds);
      return { id, token: await issueToken?.(id) };
    },

    findPlayer: ledger.findPlayer,
    launchers,
    deposit,

    saveSession: (player, provider, sessionId, gameUuid) =>
      openSession(sql, { provider, playerId: player.id, sessionId }, gameUuid),

    block: (player) =>
      sql.updateTable('players').set({ blocked: 1 }).where('id', '=', player.id).execute(),

    expireSessions: (player) => expireSessions(sql, player.id),
  };
}
