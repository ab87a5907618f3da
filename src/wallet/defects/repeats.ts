import { randomUUID } from 'node:crypto';
import { casinoProviders } from '../alterations/casino-providers.js';
import { recentMemory } from '../alterations/recent-memory.js';
import { sessionOf } from '../alterations/session-of.js';
import { sharesFor } from '../alterations/wallet-variant.js';
import { wrapPlay } from '../alterations/wrap-play.js';
import { isReversal, parentIdOf, type Play } from '../casino/casino-calls.js';
import { casinoRules } from '../casino/casino-rules.js';
import type { Alteration } from '../wallet-parts.js';
import { applyAgain, applyRepeatsIf, isRepeat } from './apply-again.js';
import { raceWindow } from './race-window.js';
import { splitCommit } from './split-commit.js';

/** Takes a call for a repeat of the player's earlier call of that kind with the same key. */
function keyedOn(keyOf: (play: Play) => string | undefined): Alteration {
  return {
    casino(casino) {
      const firsts = recentMemory<Play>();
      async function play(call: Play) {
        const key = keyOf(call);
        if (key === undefined) return casino.play(call);
        const scopedKey = JSON.stringify([call.playerId, call.kind, key]);
        const first = firsts.get(scopedKey);
        if (first) return casino.play(first.externalId === call.externalId ? call : first);
        const result = await casino.play(call);
        if ('outcome' in result) firsts.set(scopedKey, call);
        return result;
      }
      return { ...casino, play };
    },
  };
}

export const repeatDefects = sharesFor(casinoProviders, [
  {
    name: 'replay-applied',
    summary: 'A repeated call moves money again',
    alter: applyRepeatsIf(() => true),
  },
  {
    name: 'refund-replay-applied',
    summary: 'A repeated refund or rollback moves money again',
    alter: applyRepeatsIf(isReversal),
  },
  {
    name: 'replay-race',
    summary: 'Copies of a call that overlap are all applied',
    alter: wrapPlay(async (play, next, foundation) => {
      const seen = await foundation.ledger.findRepeat(foundation.database.sql, play);
      await raceWindow(foundation);
      const result = await next(play);
      return !seen && isRepeat(result) ? applyAgain(play, result, next, foundation) : result;
    }),
  },
  {
    name: 'replay-new-id',
    summary: 'A repeat moves no money, but is answered with a new wallet id',
    alter: wrapPlay(async (play, next) => {
      const result = await next(play);
      if (!isRepeat(result)) return result;
      return { ...result, transaction: { ...result.transaction, id: randomUUID() } };
    }),
  },
  {
    name: 'guard-before-replay',
    summary: 'Funds, lock and session are checked before a repeated bet is recognised',
    alter: wrapPlay(async (play, next, foundation) => {
      const result = await next(play);
      if (!isRepeat(result) || play.kind !== 'bet' || play.amount === 0n) return result;
      const refusal = casinoRules.checkStake(
        result.player,
        play,
        await sessionOf(play, foundation),
      );
      return refusal ? { refusal } : result;
    }),
  },
  {
    name: 'key-collision',
    summary: 'Two equal bets or wins in one round are taken for one',
    alter: keyedOn((play) =>
      isReversal(play) || !play.roundId ? undefined : `${String(play.amount)} ${play.roundId}`,
    ),
  },
  {
    name: 'refund-keyed-on-parent',
    summary: 'A second partial refund of a bet is taken for a repeat of the first',
    providers: ['softbet'],
    alter: keyedOn((play) => (play.provider === 'softbet' ? parentIdOf(play) : undefined)),
  },
  {
    name: 'id-case-folded',
    summary: 'Ids that differ only in case or trailing spaces are taken for one',
    providers: ['softbet'],
    alter: keyedOn((play) => play.externalId.toLowerCase().trimEnd()),
  },
  {
    name: 'id-truncated',
    summary: 'Ids that share their first 24 digits are taken for one',
    providers: ['slotegrator'],
    alter: keyedOn((play) =>
      play.provider === 'slotegrator' ? play.externalId.slice(0, 24) : undefined,
    ),
  },
  {
    name: 'conflicting-replay',
    summary: 'An id that is reused with other content moves money',
    alter: wrapPlay(async (play, next) => {
      const result = await next(play);
      const isReused = 'refusal' in result && result.refusal === 'id-reused';
      return isReused ? next({ ...play, externalId: randomUUID() }) : result;
    }),
  },
  {
    name: 'split-commit',
    summary: 'Some wins fail after being recorded, and their resend succeeds without the money',
    alter: splitCommit,
  },
]);
