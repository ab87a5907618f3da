import { randomUUID } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import { alsoInUcrm, replacing, wrapGrant } from '../alterations/ucrm-variant.js';
import { findBonus, saveBonus } from '../bonuses/bonus.js';
import { noFunds } from '../ledger/player.js';
import { UcrmRefusal } from '../ucrm/ucrm-replies.js';
import type { Foundation } from '../wallet-parts.js';
import { raceWindow } from './race-window.js';

const pastDeadlineMs = 11_000;

/** Changes the bonus balance behind the bonus engine's back. */
export function addBonusMoney({ ledger }: Foundation, playerId: string, amount: bigint) {
  const key = { provider: 'bonuses', externalId: randomUUID(), kind: 'credit' };
  return ledger.withPlayer(playerId, (account) =>
    ledger.post(account, { ...key, amount, change: { cash: 0n, bonus: amount } }),
  );
}

export const ucrmGrantDefects = [
  alsoInUcrm('lost-update'),
  alsoInUcrm(
    'replay-applied',
    wrapGrant(async (terms, next, base) => {
      const earlier = await findBonus(base.database.sql, 'grant_id', terms.grantId);
      if (!earlier) return next(terms);
      await addBonusMoney(base, earlier.playerId, earlier.amount);
      return { bonus: { ...earlier, id: randomUUID() } };
    }),
  ),
  alsoInUcrm(
    'replay-race',
    wrapGrant(async (terms, next, { database }) => {
      if (await findBonus(database.sql, 'grant_id', terms.grantId)) return next(terms);
      await raceWindow();
      const result = await next(terms);
      return 'bonus' in result ? result : next({ ...terms, grantId: randomUUID() });
    }),
  ),
  alsoInUcrm(
    'guard-before-replay',
    wrapGrant(async (terms, next, { ledger }) =>
      (await ledger.findPlayer(terms.playerId))?.blocked
        ? { refusal: 'player-blocked' }
        : next(terms),
    ),
  ),
  alsoInUcrm(
    'key-collision',
    wrapGrant(async (terms, next, { database }) => {
      const twin = await database.sql
        .selectFrom('bonuses')
        .select('id')
        .where('player_id', '=', terms.playerId)
        .where('amount', '=', String(terms.amount))
        .executeTakeFirst();
      return twin ? { refusal: 'duplicate' } : next(terms);
    }),
  ),
  alsoInUcrm(
    'conflicting-replay',
    wrapGrant(async (terms, next, base) => {
      const earlier = await findBonus(base.database.sql, 'grant_id', terms.grantId);
      if (!earlier || earlier.amount === terms.amount) return next(terms);
      await addBonusMoney(base, terms.playerId, terms.amount);
      return { bonus: earlier };
    }),
  ),
  alsoInUcrm(
    'split-commit',
    replacing('bonusLife', (_life, { ledger }) => ({
      async credit(account, bonus) {
        const key = { provider: 'bonuses', externalId: bonus.id, kind: 'credit' };
        await ledger.post(account, { ...key, amount: bonus.amount, change: noFunds });
        return saveBonus(account, { ...bonus, status: 'active' });
      },
    })),
    wrapGrant(async (terms, next) => {
      const result = await next(terms);
      if ('refusal' in result) return result;
      throw new UcrmRefusal(500, 'INTERNAL_ERROR', 'The balance could not be written.');
    }),
  ),
  alsoInUcrm(
    'missed-deadline',
    replacing('bonuses', ({ grant }) => {
      const waiting = new Set<string>();
      return {
        async grant(terms) {
          if (waiting.has(terms.playerId)) {
            await sleep(pastDeadlineMs, undefined, { ref: false });
            throw new UcrmRefusal(503, 'INTERNAL_ERROR', 'The wait for a lock timed out.');
          }
          waiting.add(terms.playerId);
          await raceWindow();
          waiting.delete(terms.playerId);
          return grant(terms);
        },
      };
    }),
  ),
  alsoInUcrm(
    'stake-not-blocked',
    replacing('bonusRules', ({ checkGrant }) => ({
      checkGrant: (player, terms, open) => checkGrant({ ...player, blocked: false }, terms, open),
    })),
  ),
  alsoInUcrm(
    'wrong-owner',
    wrapGrant(async (terms, next, { ledger }) => {
      const player = await ledger.findPlayer(terms.playerId);
      return next({ ...terms, currency: player?.currency ?? terms.currency });
    }),
  ),
  alsoInUcrm(
    'unknown-player-accepted',
    wrapGrant(async (terms, next, { ledger }) => {
      await ledger.openAccount(terms.playerId, terms.currency, noFunds);
      return next(terms);
    }),
  ),
];
