import { randomUUID } from 'node:crypto';
import { findOpenBonuses, isOpen, saveBonus } from '../bonuses/bonus.js';
import { alsoInUcrm, replacing, ucrmVariant } from '../alterations/ucrm-variant.js';
import { wrapPlay } from '../alterations/wrap-play.js';
import { addBonusMoney } from './ucrm-grants.js';

/** A cancellation goes to the open bonus at this place among the player's, whichever it names. */
const cancelAt = (index: number) =>
  replacing('bonusLife', ({ end }) => ({
    async end(account, bonus, ending, reason) {
      const open = ending === 'cancelled' ? await findOpenBonuses(account) : [];
      return end(account, open.at(index) ?? bonus, ending, reason);
    },
  }));

export const ucrmBonusDefects = [
  ucrmVariant(
    'cancel-hits-oldest',
    'A cancellation ends the oldest bonus, whichever it names',
    cancelAt(0),
  ),
  ucrmVariant(
    'cancel-hits-newest',
    'A cancellation ends the newest bonus, whichever it names',
    cancelAt(-1),
  ),
  ucrmVariant(
    'bonus-overwritten',
    'A second bonus overwrites the record of the first',
    replacing('bonusLife', ({ credit }) => ({
      async credit(account, bonus) {
        await account.sql
          .deleteFrom('bonuses')
          .where('player_id', '=', bonus.playerId)
          .where('status', '=', 'active')
          .execute();
        return credit(account, bonus);
      },
    })),
  ),
  ucrmVariant(
    'bonus-state',
    'A repeated bet counts towards wagering again',
    wrapPlay(async (play, next, { ledger }) => {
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
  ),
  ucrmVariant(
    'bonus-status-stale',
    'A bonus that has ended is still described as active',
    replacing('ucrm', ({ described }) => ({
      described: (bonus) => described({ ...bonus, status: 'active' }),
    })),
  ),
  ucrmVariant(
    'bonus-made-up',
    'A bonus that does not exist is described as expired',
    replacing('ucrm', ({ refused }) => ({
      refused: (refusal) =>
        refusal.code === 'NOT_FOUND'
          ? { status: 200, body: { status: 'expired' } }
          : refused(refusal),
    })),
  ),
  ucrmVariant(
    'bonus-completed-early',
    'A bonus turns into cash when half of its wagering is done',
    replacing('ucrm', ({ readGrant }) => ({
      readGrant: (json) => ({ ...readGrant(json), required: readGrant(json).required / 2n }),
    })),
  ),
  ucrmVariant(
    'bonus-never-expires',
    'A bonus outlives its expiry',
    replacing('bonuses', () => ({ expireDue: () => Promise.resolve() })),
  ),
  ucrmVariant(
    'max-bet-ignored',
    'A bet above a bonus’s maximum is accepted, and the bonus stays',
    replacing('bonusRules', () => ({ isOverMaxBet: () => false })),
  ),
  ucrmVariant(
    'cancel-takes-cash',
    'A cancellation takes the player’s cash along with the bonus',
    replacing('bonusLife', ({ end }, { ledger }) => ({
      async end(account, bonus, ending, reason) {
        const { cash } = account.player;
        if (ending === 'cancelled' && cash > 0n) {
          const key = { provider: 'bonuses', externalId: randomUUID(), kind: 'debit' };
          await ledger.post(account, { ...key, amount: cash, change: { cash: -cash, bonus: 0n } });
        }
        return end(account, bonus, ending, reason);
      },
    })),
  ),
  alsoInUcrm(
    'final-state-reopened',
    replacing('bonusLife', ({ end }) => ({
      end: (account, bonus, ending, reason) =>
        !isOpen(bonus) && ending === 'cancelled'
          ? saveBonus(account, { ...bonus, status: ending })
          : end(account, bonus, ending, reason),
    })),
  ),
  alsoInUcrm(
    'double-reversal',
    replacing('bonuses', ({ find, cancel }, base) => ({
      async cancel(id, reason) {
        const bonus = await find(id);
        if (bonus?.status === 'cancelled') await addBonusMoney(base, bonus.playerId, -bonus.amount);
        return cancel(id, reason);
      },
    })),
  ),
];
