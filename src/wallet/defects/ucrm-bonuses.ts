import { randomUUID } from 'node:crypto';
import { replacing } from '../alterations/replacing.js';
import { sharesFor } from '../alterations/wallet-variant.js';
import { wrapPlay } from '../alterations/wrap-play.js';
import { findOpenBonuses, isOpen, saveBonus } from '../bonuses/bonus.js';
import { addBonusMoney } from './ucrm-grants.js';

const providers = ['ucrm'];

/** A cancellation goes to the open bonus at this place among the player's, whichever it names. */
const cancelAt = (index: number) =>
  replacing('bonusLife', ({ end }) => ({
    async end(account, bonus, ending, reason) {
      const open = ending === 'cancelled' ? await findOpenBonuses(account) : [];
      return end(account, open.at(index) ?? bonus, ending, reason);
    },
  }));

export const ucrmBonusDefects = sharesFor(providers, [
  {
    name: 'cancel-hits-oldest',
    summary: 'A cancellation ends the oldest bonus, whichever it names',
    alter: cancelAt(0),
  },
  {
    name: 'cancel-hits-newest',
    summary: 'A cancellation ends the newest bonus, whichever it names',
    alter: cancelAt(-1),
  },
  {
    name: 'bonus-overwritten',
    summary: 'A second bonus overwrites the record of the first',
    alter: replacing('bonusLife', ({ credit }) => ({
      async credit(account, bonus) {
        await account.sql
          .deleteFrom('bonuses')
          .where('player_id', '=', bonus.playerId)
          .where('status', '=', 'active')
          .execute();
        return credit(account, bonus);
      },
    })),
  },
  {
    name: 'bonus-state',
    summary: 'A repeated bet counts towards wagering again',
    alter: wrapPlay(async (play, next, { ledger }) => {
      const result = await next(play);
      if ('outcome' in result && result.outcome === 'repeated' && play.kind === 'bet') {
        await ledger.withPlayer(play.playerId, async (account) => {
          const [bonus] = await findOpenBonuses(account);
          if (!bonus) return;
          const [wagered, progress] = [bonus.wagered + play.amount, bonus.progress + play.amount];
          await saveBonus(account, { ...bonus, wagered, progress });
        });
      }
      return result;
    }),
  },
  {
    name: 'bonus-status-stale',
    summary: 'A bonus that has ended is still described as active',
    alter: replacing('ucrm', ({ described }) => ({
      described: (bonus) => described({ ...bonus, status: 'active' }),
    })),
  },
  {
    name: 'bonus-made-up',
    summary: 'A bonus that does not exist is described as expired',
    alter: replacing('ucrm', ({ refused }) => ({
      refused: (refusal) =>
        refusal.code === 'NOT_FOUND'
          ? { status: 200, body: { status: 'expired' } }
          : refused(refusal),
    })),
  },
  {
    name: 'bonus-completed-early',
    summary: 'A bonus turns into cash when half of its wagering is done',
    alter: replacing('ucrm', ({ readGrant }) => ({
      readGrant: (json) => ({ ...readGrant(json), required: readGrant(json).required / 2n }),
    })),
  },
  {
    name: 'bonus-never-expires',
    summary: 'A bonus outlives its expiry',
    alter: replacing('bonuses', () => ({ expireDue: () => Promise.resolve() })),
  },
  {
    name: 'expired-bonus-spendable',
    summary: 'A bonus is marked as expired, and its money stays',
    alter: replacing('bonusRules', ({ changeAtEnd }) => ({
      changeAtEnd: (ending, left) => changeAtEnd(ending, ending === 'expired' ? 0n : left),
    })),
  },
  {
    name: 'max-bet-ignored',
    summary: 'A bet above a bonus’s maximum is accepted, and the bonus stays',
    alter: replacing('bonusRules', () => ({ isOverMaxBet: () => false })),
  },
  {
    name: 'cancel-takes-cash',
    summary: 'A cancellation takes the player’s cash along with the bonus',
    alter: replacing('bonusLife', ({ end }, { ledger }) => ({
      async end(account, bonus, ending, reason) {
        const { cash } = account.player;
        if (ending === 'cancelled' && cash > 0n) {
          const key = { provider: 'bonuses', externalId: randomUUID(), kind: 'debit' };
          await ledger.post(account, {
            ...key,
            amount: cash,
            change: { cash: -cash, bonus: 0n },
          });
        }
        return end(account, bonus, ending, reason);
      },
    })),
  },
  {
    name: 'final-state-reopened',
    alter: replacing('bonusLife', ({ end }) => ({
      end: (account, bonus, ending, reason) =>
        !isOpen(bonus) && ending === 'cancelled'
          ? saveBonus(account, { ...bonus, status: ending })
          : end(account, bonus, ending, reason),
    })),
  },
  {
    name: 'double-reversal',
    alter: replacing('bonuses', ({ find, cancel }, foundation) => ({
      async cancel(id, reason) {
        const bonus = await find(id);
        if (bonus?.status === 'cancelled') {
          await addBonusMoney(foundation, bonus.playerId, -bonus.amount);
        }
        return cancel(id, reason);
      },
    })),
  },
]);
