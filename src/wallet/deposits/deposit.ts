import type { Ledger } from '../ledger/ledger.js';
import type { Account } from '../ledger/player.js';
import type { Transaction } from '../ledger/transactions.js';

/** Books a payment as cash, once for each of the player's payment ids. */
export type Deposit = (playerId: string, amount: bigint, paymentId: string) => Promise<unknown>;

/** Sees each deposit once, in the database transaction that books it. */
export type DepositWatcher = (account: Account, deposit: Transaction) => Promise<void>;

export function createDeposit(ledger: Ledger, watchers: DepositWatcher[]): Deposit {
  return (playerId, amount, paymentId) =>
    ledger.withPlayer(playerId, async (account) => {
      const key = { provider: 'cashier', externalId: `${playerId}:${paymentId}`, kind: 'deposit' };
      if (await ledger.findRepeat(account.sql, key)) return;
      const change = { cash: amount, bonus: 0n };
      const deposit = await ledger.post(account, { ...key, amount, change });
      for (const watch of watchers) await watch(account, deposit);
    });
}
