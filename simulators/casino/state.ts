import type { Collection } from '../../src/core/index.js';
import type { MoneyCall } from './call.js';

export interface Session {
  id: string;
  playerId: string;
  currency: string;
  gameUuid: string;
  /** When the operator launched it, in real time. Absent if the simulator opened it itself. */
  launchedAtMs?: number;
}

/** The session that a player's next calls go out under. */
export interface CurrentSession {
  playerId: string;
  session: Session;
  /** The round of the last bet, until a call closes it. */
  openRoundId?: string;
}

export interface CasinoTransaction {
  call: MoneyCall;
  scopeId: string;
  createdAtMs: number;
  /** `stuck` is a call that the provider has stopped resending, leaving its player unsettled. */
  status: 'pending' | 'accepted' | 'refused' | 'failed' | 'stuck';
  tries: number;
  code?: string;
  /** From the reply that accepted it. */
  balance?: string;
  walletId?: string;
}

export interface CasinoState {
  sessions: Collection<Session>;
  sessionByPlayer: Collection<CurrentSession>;
  transactions: Collection<CasinoTransaction>;
}

export function casinoState(provider: string): CasinoState {
  return {
    sessions: { name: `${provider}.sessions`, groupOf: ({ playerId }) => playerId },
    sessionByPlayer: { name: `${provider}.seats` },
    transactions: { name: `${provider}.transactions`, groupOf: ({ call }) => call.player.id },
  };
}
