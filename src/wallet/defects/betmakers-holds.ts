import { inBetmakers, wrapStep } from '../alterations/wrap-sportsbook.js';
import { noFunds } from '../ledger/player.js';
import type { SportsRefusal } from '../sports/sports-calls.js';
import { into, type SportsStep } from '../sports/sports-steps.js';
import type { Alteration } from '../wallet-parts.js';

/** The same decision about the bet, with other money. */
function moving(step: SportsStep | SportsRefusal, change: Partial<SportsStep['change']>) {
  return typeof step === 'string' ? step : { ...step, change: { ...step.change, ...change } };
}

const letCasinoSpendHolds: Alteration = {
  casinoRules: (rules) => ({
    ...rules,
    checkStake: (player, bet, session) =>
      rules.checkStake({ ...player, cash: player.cash + player.held }, bet, session),
  }),
};

export const betmakersHoldDefects = [
  inBetmakers(
    'hold-accounting',
    wrapStep('confirm', (next) => (call, bet, player) => moving(next(call, bet, player), noFunds)),
    'The part of a stake that was held but not accepted is kept',
  ),
  inBetmakers(
    'hold-charged-twice',
    wrapStep(
      'confirm',
      (next) => (call, bet, player) =>
        moving(next(call, bet, player), bet?.status === 'held' ? into(bet, -call.amount) : {}),
    ),
    'A stake is taken when it is reserved, and again when it is confirmed',
  ),
  inBetmakers(
    'hold-leaked',
    wrapStep(
      'refundBet',
      (next) => (call, bet, player) =>
        moving(next(call, bet, player), bet?.status === 'held' ? noFunds : {}),
    ),
    'The refund of a bet that was never confirmed releases nothing',
  ),
  inBetmakers(
    'hold-spendable',
    letCasinoSpendHolds,
    'A casino bet can spend money that a sports bet holds',
  ),
  inBetmakers(
    'resettlement',
    wrapStep(
      'settleBet',
      (next) => (call, bet, player) =>
        bet?.status === 'settled' ? { change: noFunds } : next(call, bet, player),
    ),
    'A corrected result is acknowledged, but not paid',
  ),
  inBetmakers(
    'cash-bonus-mixed',
    wrapStep(
      'refundBet',
      (next) => (call, bet, player) => next(call, bet && { ...bet, isBonus: false }, player),
    ),
    'The stake of a bonus bet is refunded in cash',
  ),
  inBetmakers(
    'winnings-to-bonus',
    wrapStep(
      'settleBet',
      (next) => (call, bet, player) => moving(next(call, bet, player), into(call, call.amount)),
    ),
    'The winnings of a bonus bet are paid into the bonus balance',
  ),
];
