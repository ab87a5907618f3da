import { recentMemory } from '../alterations/recent-memory.js';
import { replacing } from '../alterations/replacing.js';
import { sharesFor } from '../alterations/wallet-variant.js';
import { wrapStep } from '../alterations/wrap-sportsbook.js';
import { noFunds } from '../ledger/player.js';
import { sportsKinds, type SportsKind, type SportsRefusal } from '../sports/sports-calls.js';
import { into, type SportsStep, type SportsSteps } from '../sports/sports-steps.js';
import type { Alteration } from '../wallet-parts.js';

const providers = ['betmakers'];

/** The same decision about the bet, with other money. */
function moving(step: SportsStep | SportsRefusal, change: Partial<SportsStep['change']>) {
  return typeof step === 'string' ? step : { ...step, change: { ...step.change, ...change } };
}

const letCasinoSpendHolds = replacing('casinoRules', (rules) => ({
  checkStake: (player, bet, session) =>
    rules.checkStake({ ...player, cash: player.cash + player.held }, bet, session),
}));

const decideFromCopy: Alteration = {
  sportsSteps(steps) {
    const copies = recentMemory<{ cash: bigint }>();
    const keepingCopy =
      (kind: SportsKind): SportsSteps[SportsKind] =>
      (call, bet, player) => {
        const { cash } = copies.get(player.id) ?? player;
        const step = steps[kind](call, bet, { ...player, cash });
        if (typeof step !== 'string') copies.set(player.id, { cash: cash + step.change.cash });
        return step;
      };
    return Object.fromEntries(sportsKinds.map((kind) => [kind, keepingCopy(kind)])) as SportsSteps;
  },
};

export const betmakersHoldDefects = sharesFor(providers, [
  {
    name: 'hold-accounting',
    summary: 'The part of a stake that was held but not accepted is kept',
    alter: wrapStep(
      'confirm',
      (next) => (call, bet, player) =>
        moving(next(call, bet, player), bet?.status === 'held' ? noFunds : {}),
    ),
  },
  {
    name: 'hold-charged-twice',
    summary: 'A stake is taken when it is reserved, and again when it is confirmed',
    alter: wrapStep(
      'confirm',
      (next) => (call, bet, player) =>
        moving(next(call, bet, player), bet?.status === 'held' ? into(bet, -call.amount) : {}),
    ),
  },
  {
    name: 'hold-leaked',
    summary: 'The refund of a bet that was never confirmed releases nothing',
    alter: wrapStep(
      'refundBet',
      (next) => (call, bet, player) =>
        moving(next(call, bet, player), bet?.status === 'held' ? noFunds : {}),
    ),
  },
  {
    name: 'hold-spendable',
    summary: 'A casino bet can spend money that a sports bet holds',
    alter: letCasinoSpendHolds,
  },
  {
    name: 'sportsbook-stale-balance',
    summary: "Reserves are decided on the sportsbook's own copy of the balance",
    alter: decideFromCopy,
  },
  {
    name: 'resettlement',
    summary: 'A corrected result is acknowledged, but not paid',
    alter: wrapStep(
      'settleBet',
      (next) => (call, bet, player) =>
        bet?.status === 'settled' ? { change: noFunds } : next(call, bet, player),
    ),
  },
  {
    name: 'cash-bonus-mixed',
    summary: 'The stake of a bonus bet is refunded in cash',
    alter: wrapStep(
      'refundBet',
      (next) => (call, bet, player) => next(call, bet && { ...bet, isBonus: false }, player),
    ),
  },
  {
    name: 'winnings-to-bonus',
    summary: 'The winnings of a bonus bet are paid into the bonus balance',
    alter: wrapStep(
      'settleBet',
      (next) => (call, bet, player) =>
        moving(next(call, bet, player), call.isBonus ? into(call, call.amount) : {}),
    ),
  },
]);
