import { formatMoney, type Amount } from '../../core/money/amount.js';
import type { PooledPlayer } from './player-pool.js';
import type { PlayerCashier } from './player-cashier.js';

interface Watched {
  playerId: string;
  currency: string;
  opening: Amount;
  now: Amount;
}

/** Watches the balances that a wallet may keep for a player in other currencies than their own. */
export class OtherCurrencies {
  private readonly watched = new Map<string, Watched>();

  /** Before a scenario that sends these currencies. */
  async open(
    { id, currency: own }: PooledPlayer,
    playerCashier: PlayerCashier,
    currencies: string[],
  ): Promise<void> {
    for (const currency of currencies) {
      const key = `${currency} ${id}`;
      if (currency === own || this.watched.has(key)) continue;
      // An account in that currency may come into being with its first call.
      const opening = (await playerCashier.peek(currency)) ?? 0n;
      this.watched.set(key, { playerId: id, currency, opening, now: opening });
    }
  }

  async close(
    { id }: PooledPlayer,
    playerCashier: PlayerCashier,
    currencies: string[],
  ): Promise<void> {
    for (const currency of currencies) {
      const watched = this.watched.get(`${currency} ${id}`);
      if (watched) watched.now = (await playerCashier.peek(currency)) ?? watched.now;
    }
  }

  notices(): string[] {
    return [...this.watched.values()]
      .filter(({ opening, now }) => now !== opening)
      .map(
        ({ playerId, currency, opening, now }) =>
          `The run left money behind in ${currency}: ${playerId} had ${formatMoney(opening, currency)}, and now has ${formatMoney(now, currency)}.`,
      );
  }
}
