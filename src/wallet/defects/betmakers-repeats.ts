import { randomUUID } from 'node:crypto';
import { recentMemory } from '../alterations/recent-memory.js';
import { sharesFor } from '../alterations/wallet-variant.js';
import { wrapSportsbook } from '../alterations/wrap-sportsbook.js';
import { noFunds } from '../ledger/player.js';
import { findBet } from '../sports/sports-bets.js';
import type { SportsCall, SportsResult } from '../sports/sports-calls.js';
import { balanceFor, into } from '../sports/sports-steps.js';
import type { Alteration, Foundation } from '../wallet-parts.js';
import { raceWindow } from './race-window.js';

const providers = ['betmakers'];

function isRepeat(result: SportsResult): boolean {
  return 'outcome' in result && result.outcome === 'repeated';
}

/** Posts a call's change a second time, as a wallet does that fails to recognise a repeat. */
export async function postAgain(call: SportsCall, { ledger }: Foundation): Promise<void> {
  await ledger.withPlayer(call.playerId, async (account) => {
    const first = await ledger.findRepeat(account.sql, call);
    if (first) await ledger.post(account, { ...first, externalId: randomUUID() });
  });
}

export function applyRepeatsIf(condition: (call: SportsCall) => boolean): Alteration {
  return wrapSportsbook(async (call, next, foundation) => {
    const result = await next(call);
    if (isRepeat(result) && condition(call)) await postAgain(call, foundation);
    return result;
  });
}

const applyRacingCopies = wrapSportsbook(async (call, next, foundation) => {
  const seen = await foundation.ledger.findRepeat(foundation.database.sql, call);
  await raceWindow(foundation);
  const result = await next(call);
  if (!seen && isRepeat(result)) await postAgain(call, foundation);
  return result;
});

const refuseRepeats = wrapSportsbook(async (call, next) => {
  const result = await next(call);
  return isRepeat(result) ? { refusal: 'id-reused' } : result;
});

const checkFundsFirst = wrapSportsbook(async (call, next, { ledger }) => {
  const result = await next(call);
  if (!isRepeat(result) || call.kind !== 'reserve') return result;
  const player = await ledger.findPlayer(call.playerId);
  const isShort = player && call.amount > balanceFor(call, player);
  return isShort ? { refusal: 'insufficient-funds' } : result;
});

/** Takes a call for a repeat of the player's earlier call with the same key. */
function keyedOn(keyOf: (call: SportsCall) => string): Alteration {
  return {
    sportsbook(next) {
      const firsts = recentMemory<SportsCall>();
      return async (call) => {
        const key = `${call.playerId} ${keyOf(call)}`;
        const first = firsts.get(key) ?? call;
        const isSameCall = first.kind === call.kind && first.externalId === call.externalId;
        const result = await next(isSameCall ? call : first);
        if ('outcome' in result && !firsts.has(key)) firsts.set(key, call);
        return result;
      };
    },
  };
}

const applyReusedIds = wrapSportsbook(async (call, next) => {
  const result = await next(call);
  const isReused = 'refusal' in result && result.refusal === 'id-reused';
  return isReused ? next({ ...call, externalId: randomUUID() }) : result;
});

const chargeLateConfirms = wrapSportsbook(async (call, next, { ledger }) => {
  const result = await next(call);
  if (call.kind !== 'confirm' || !isRepeat(result)) return result;
  await ledger.withPlayer(call.playerId, async (account) => {
    if ((await findBet(account, call.betId))?.status !== 'settled') return;
    const change = into(call, -call.amount);
    await ledger.post(account, { ...call, externalId: randomUUID(), change });
  });
  return result;
});

/** A winning settlement is recorded, and then fails before its money is written. */
const splitCommit = wrapSportsbook(async (call, next, { ledger }) => {
  if (call.kind !== 'settleBet' || call.amount === 0n) return next(call);
  const isCutShort = await ledger.withPlayer(call.playerId, async (account) => {
    if (await ledger.findRepeat(account.sql, call)) return false;
    await ledger.post(account, { ...call, roundId: call.betId, change: noFunds });
    return true;
  });
  return isCutShort ? { refusal: 'failure' } : next(call);
});

export const betmakersRepeatDefects = sharesFor(providers, [
  { name: 'replay-applied', alter: applyRepeatsIf(() => true) },
  { name: 'refund-replay-applied', alter: applyRepeatsIf(({ kind }) => kind === 'refundBet') },
  { name: 'replay-race', alter: applyRacingCopies },
  { name: 'wrong-replay-answer', alter: refuseRepeats },
  { name: 'guard-before-replay', alter: checkFundsFirst },
  {
    name: 'key-collision',
    alter: keyedOn(({ kind, betId, amount }) => [kind, betId, amount].join()),
  },
  {
    name: 'id-shared-across-calls',
    summary:
      "A confirm or refund that shares its reserve's id is taken for a repeat of the reserve",
    alter: keyedOn(({ externalId }) => externalId),
  },
  { name: 'conflicting-replay', alter: applyReusedIds },
  { name: 'final-state-reopened', alter: chargeLateConfirms },
  { name: 'split-commit', alter: splitCommit },
]);
