import { randomUUID } from 'node:crypto';
import { pause } from '../alterations/pause.js';
import { replacing } from '../alterations/replacing.js';
import { sharesFor } from '../alterations/wallet-variant.js';
import { findBonus, saveBonus, type BonusTerms } from '../bonuses/bonus.js';
import type { Bonuses, GrantResult } from '../bonuses/bonuses.js';
import { noFunds } from '../ledger/player.js';
import { UcrmRefusal } from '../ucrm/ucrm-replies.js';
import type { Alteration, Foundation } from '../wallet-parts.js';
import { raceWindow } from './race-window.js';

const providers = ['ucrm'];

const pastDeadlineMs = 11_000;
const freeSpins = new WeakSet<BonusTerms>();

/** Changes the bonus balance behind the bonus engine's back. */
export function addBonusMoney({ ledger }: Foundation, playerId: string, amount: bigint) {
  const key = { provider: 'bonuses', externalId: randomUUID(), kind: 'credit' };
  return ledger.withPlayer(playerId, (account) =>
    ledger.post(account, { ...key, amount, change: { cash: 0n, bonus: amount } }),
  );
}

/** An alteration that stands between the adapter and the bonus engine's grants. */
function wrapGrant(
  wrapper: (
    terms: BonusTerms,
    next: Bonuses['grant'],
    foundation: Foundation,
  ) => Promise<GrantResult>,
): Alteration {
  return replacing('bonuses', ({ grant }, foundation) => ({
    grant: (terms) => wrapper(terms, grant, foundation),
  }));
}

export const ucrmGrantDefects = sharesFor(providers, [
  { name: 'lost-update' },
  {
    name: 'replay-applied',
    alter: wrapGrant(async (terms, next, foundation) => {
      const earlier = await findBonus(foundation.database.sql, 'grant_id', terms.grantId);
      if (!earlier) return next(terms);
      await addBonusMoney(foundation, earlier.playerId, earlier.amount);
      return { bonus: { ...earlier, id: randomUUID() } };
    }),
  },
  {
    name: 'replay-race',
    alter: wrapGrant(async (terms, next, foundation) => {
      if (await findBonus(foundation.database.sql, 'grant_id', terms.grantId)) return next(terms);
      await raceWindow(foundation);
      const result = await next(terms);
      return 'bonus' in result ? result : next({ ...terms, grantId: randomUUID() });
    }),
  },
  {
    name: 'guard-before-replay',
    alter: wrapGrant(async (terms, next, { ledger }) =>
      (await ledger.findPlayer(terms.playerId))?.blocked
        ? { refusal: 'player-blocked' }
        : next(terms),
    ),
  },
  {
    name: 'key-collision',
    alter: wrapGrant(async (terms, next, { database }) => {
      const twin = await database.sql
        .selectFrom('bonuses')
        .select('id')
        .where('player_id', '=', terms.playerId)
        .where('amount', '=', String(terms.amount))
        .executeTakeFirst();
      return twin ? { refusal: 'duplicate' } : next(terms);
    }),
  },
  {
    name: 'grant-id-truncated',
    summary: 'Grant ids are compared by their first 32 characters',
    alter: wrapGrant(async (terms, next, { database }) => {
      const others = await database.sql
        .selectFrom('bonuses')
        .select('grant_id')
        .where('player_id', '=', terms.playerId)
        .execute();
      const isTaken = others.some(({ grant_id }) =>
        grant_id.startsWith(terms.grantId.slice(0, 32)),
      );
      return isTaken ? { refusal: 'duplicate' } : next(terms);
    }),
  },
  {
    name: 'conflicting-replay',
    alter: wrapGrant(async (terms, next, foundation) => {
      const earlier = await findBonus(foundation.database.sql, 'grant_id', terms.grantId);
      if (!earlier || earlier.amount === terms.amount) return next(terms);
      await addBonusMoney(foundation, terms.playerId, terms.amount);
      return { bonus: earlier };
    }),
  },
  {
    name: 'split-commit',
    alter: [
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
    ],
  },
  {
    name: 'missed-deadline',
    alter: replacing('bonuses', ({ grant }, foundation) => {
      const waiting = new Set<string>();
      return {
        async grant(terms) {
          if (waiting.has(terms.playerId)) {
            await pause(pastDeadlineMs, foundation);
            throw new UcrmRefusal(503, 'INTERNAL_ERROR', 'The wait for a lock timed out.');
          }
          waiting.add(terms.playerId);
          await raceWindow(foundation);
          waiting.delete(terms.playerId);
          return grant(terms);
        },
      };
    }),
  },
  {
    name: 'stake-not-blocked',
    alter: replacing('bonusRules', ({ checkGrant }) => ({
      checkGrant: (player, terms, open) => checkGrant({ ...player, blocked: false }, terms, open),
    })),
  },
  {
    name: 'free-spins-unguarded',
    summary: 'Free spins take a path of their own, on which a blocked player is not looked for',
    alter: [
      replacing('ucrm', ({ readGrant }) => ({
        readGrant(json) {
          const terms = readGrant(json);
          if (JSON.stringify(json).includes('"free_spins"')) freeSpins.add(terms);
          return terms;
        },
      })),
      replacing('bonusRules', ({ checkGrant }) => ({
        checkGrant: (player, terms, open) =>
          checkGrant(freeSpins.has(terms) ? { ...player, blocked: false } : player, terms, open),
      })),
    ],
  },
  {
    name: 'wrong-owner',
    alter: wrapGrant(async (terms, next, { ledger }) => {
      const player = await ledger.findPlayer(terms.playerId);
      return next({ ...terms, currency: player?.currency ?? terms.currency });
    }),
  },
  {
    name: 'unknown-player-fails',
    summary: 'A grant to an unknown player ends in a server error, and so is retried',
    alter: wrapGrant(async (terms, next, { ledger }) => {
      if (await ledger.findPlayer(terms.playerId)) return next(terms);
      throw new UcrmRefusal(500, 'INTERNAL_ERROR', 'The player could not be loaded.');
    }),
  },
  {
    name: 'unknown-player-accepted',
    alter: wrapGrant(async (terms, next, { ledger }) => {
      await ledger.openAccount(terms.playerId, terms.currency, noFunds);
      return next(terms);
    }),
  },
]);
