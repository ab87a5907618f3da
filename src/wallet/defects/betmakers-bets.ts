import { sharesFor } from '../alterations/wallet-variant.js';
import { wrapSportsbook, wrapStep } from '../alterations/wrap-sportsbook.js';
import type { Player } from '../ledger/player.js';
import { clamp } from '../money/amounts.js';
import type { SportsCall } from '../sports/sports-calls.js';
import { balanceFor, into } from '../sports/sports-steps.js';
import type { Alteration } from '../wallet-parts.js';
import { largest32BitCents } from './amounts.js';
import { createPollingLock } from './polling-lock.js';
import { raceWindow } from './race-window.js';

const providers = ['betmakers'];

const readBeforeReserve = new WeakMap<SportsCall, Player | undefined>();

const checkStaleFunds = [
  wrapSportsbook(async (call, next, foundation) => {
    readBeforeReserve.set(call, await foundation.ledger.findPlayer(call.playerId));
    await raceWindow(foundation);
    return next(call);
  }),
  wrapStep('reserve', (next) => (call, bet, player) => {
    const step = next(call, bet, player);
    if (step !== 'insufficient-funds') return step;
    const { cash, bonus } = readBeforeReserve.get(call) ?? player;
    return next(call, bet, { ...player, cash, bonus });
  }),
];

const queueForSeconds: Alteration = {
  sportsbook(next, foundation) {
    const withLock = createPollingLock(5500, foundation);
    return (call) => withLock(call.playerId, () => next(call));
  },
};

const refuseLockedPlayers = wrapSportsbook(async (call, next, { ledger }) =>
  (await ledger.findPlayer(call.playerId))?.blocked ? { refusal: 'player-blocked' } : next(call),
);

const admitOneOpenBet = wrapStep(
  'reserve',
  (next) => (call, bet, player) => (player.held > 0n ? 'bet-exists' : next(call, bet, player)),
);

const acknowledgeUnknownPlayers = wrapSportsbook(async (call, next) => {
  const result = await next(call);
  return 'refusal' in result && result.refusal === 'unknown-player'
    ? { outcome: 'applied' }
    : result;
});

const refundAnyonesBet = wrapSportsbook(async (call, next, { database }) => {
  if (call.kind !== 'refundBet') return next(call);
  const foreign = await database.sql
    .selectFrom('sports_bets')
    .select('id')
    .where('id', '=', call.betId)
    .where('player_id', '!=', call.playerId)
    .executeTakeFirst();
  return next(foreign ? { ...call, kind: 'credit' } : call);
});

export const betmakersBetDefects = sharesFor(providers, [
  { name: 'lost-update' },
  { name: 'overdraft-race', alter: checkStaleFunds },
  { name: 'missed-deadline', alter: queueForSeconds },
  {
    name: 'forgotten-reversal',
    alter: wrapStep(
      'confirm',
      (next) => (call, bet, player) =>
        bet?.status === 'refunded' ? { change: into(bet, -call.amount) } : next(call, bet, player),
    ),
  },
  {
    name: 'double-reversal',
    alter: wrapStep(
      'refundBet',
      (next) => (call, bet, player) =>
        bet?.status === 'refunded' ? { change: into(bet, call.amount) } : next(call, bet, player),
    ),
  },
  {
    name: 'wrong-reversal',
    alter: wrapStep('debit', () => (call) => ({ change: into(call, call.amount) })),
  },
  {
    name: 'clawback-lost',
    alter: wrapStep('debit', (next) => (call, bet, player) => {
      const amount = clamp(call.amount, 0n, balanceFor(call, player));
      return next({ ...call, amount }, bet, player);
    }),
  },
  {
    name: 'adjustment-cuts-stake',
    summary: 'Any credit is taken for a partial refund, and lessens what a refund gives back',
    alter: wrapStep(
      'credit',
      (next) => (call, bet, player) =>
        next({ ...call, transactionType: 'betpartialrefund' }, bet, player),
    ),
  },
  { name: 'settlement-blocked', alter: refuseLockedPlayers },
  {
    name: 'stake-not-blocked',
    alter: wrapStep(
      'reserve',
      (next) => (call, bet, player) => next(call, bet, { ...player, blocked: false }),
    ),
  },
  {
    name: 'overdraft-allowed',
    alter: wrapStep(
      'reserve',
      (next) => (call, bet, player) => next(call, bet, { ...player, ...into(call, call.amount) }),
    ),
  },
  { name: 'rigid-round', alter: admitOneOpenBet },
  { name: 'wrong-owner', alter: refundAnyonesBet },
  { name: 'unknown-player-accepted', alter: acknowledgeUnknownPlayers },
  {
    name: 'overflow',
    alter: wrapStep(
      'settleBet',
      (next) => (call, bet, player) =>
        next(
          { ...call, amount: clamp(call.amount, 0n, largest32BitCents - player.cash) },
          bet,
          player,
        ),
    ),
  },
]);
