import { casinoProviders as providers } from '../casino/casino-providers.js';
import type { Ledger } from '../ledger/ledger.js';
import { total, type Account, type Player } from '../ledger/player.js';
import type { VariantShare } from '../wallet-variant.js';
import { raceWindow } from './race-window.js';

/** Computes the new balance from one that was read before the lock was taken. */
function loseUpdates(ledger: Ledger): Ledger {
  const readEarly = new WeakMap<Account, Player | undefined>();
  return {
    ...ledger,
    async withPlayer(id, work) {
      const player = await ledger.findPlayer(id);
      await raceWindow();
      return ledger.withPlayer(id, (account) => {
        readEarly.set(account, player);
        return work(account);
      });
    },
    post(account, posting) {
      if (total(posting.change) !== 0n) {
        account.player = readEarly.get(account) ?? account.player;
        readEarly.delete(account);
      }
      return ledger.post(account, posting);
    },
  };
}

export const concurrencyDefects: VariantShare[] = [
  {
    name: 'lost-update',
    summary: 'Calls that overlap overwrite each other’s balance',
    providers,
    alter: { ledger: loseUpdates },
  },
];
