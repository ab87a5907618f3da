import type { Ledger } from '../ledger/ledger.js';
import type { Account } from '../ledger/player.js';
import { KeyTakenError } from '../ledger/post.js';
import { currencyDecimals } from '../money/currencies.js';
import { findBet, saveBet, type SportsBet } from './sports-bets.js';
import type { SportsCall, SportsResult } from './sports-calls.js';
import type { SportsSteps } from './sports-steps.js';

/** Applies a call once: its record, its money and its bet change in one database transaction. */
export type Sportsbook = (call: SportsCall) => Promise<SportsResult>;

/** Told of a bet's first settlement, in the database transaction that pays it. */
export type SettlementWatcher = (account: Account, bet: SportsBet, payout: bigint) => Promise<void>;

export function createSportsbook(
  ledger: Ledger,
  steps: SportsSteps,
  isValidToken: (account: Account, token: string | undefined) => Promise<boolean>,
  watchers: SettlementWatcher[],
): Sportsbook {
  async function decide(account: Account, call: SportsCall): Promise<SportsResult> {
    const { provider, externalId, kind, amount, betId } = call;
    if (currencyDecimals.get(account.player.currency) !== 2) return { refusal: 'wrong-currency' };

    // Before any guard: a repeat succeeds even if the funds are gone or the player is now locked.
    const earlier = await ledger.findRepeat(account.sql, call);
    if (earlier) {
      const isSame =
        earlier.playerId === call.playerId &&
        earlier.roundId === betId &&
        earlier.amount === amount;
      return isSame ? { outcome: 'repeated' } : { refusal: 'id-reused' };
    }

    if (kind === 'reserve' && !(await isValidToken(account, call.token))) {
      return { refusal: 'bad-token' };
    }
    const before = await findBet(account, betId);
    const step = steps[kind](call, before, account.player);
    if (typeof step === 'string') return { refusal: step };

    const { change, bet } = step;
    await ledger.post(account, { provider, externalId, kind, amount, change, roundId: betId });
    if (bet) await saveBet(account, bet);
    if (bet?.status === 'settled' && before?.status !== 'settled') {
      for (const watch of watchers) await watch(account, bet, amount);
    }
    return { outcome: 'applied' };
  }

  return async (call) => {
    try {
      const result = await ledger.withPlayer(call.playerId, (account) => decide(account, call));
      return result ?? { refusal: 'unknown-player' };
    } catch (error) {
      if (error instanceof KeyTakenError) return { refusal: 'id-reused' };
      throw error;
    }
  };
}
