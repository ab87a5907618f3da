import { randomUUID } from 'node:crypto';
import { casinoProviders } from '../alterations/casino-providers.js';
import { sessionOf } from '../alterations/session-of.js';
import { sharesFor } from '../alterations/wallet-variant.js';
import { wrapPlay } from '../alterations/wrap-play.js';
import { isReversal } from '../casino/casino-calls.js';
import { casinoRules } from '../casino/casino-rules.js';
import { applyAgain, applyRepeatsIf, isRepeat } from './apply-again.js';
import { raceWindow } from './race-window.js';
import { splitCommit } from './split-commit.js';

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
