import { replacing } from '../alterations/replacing.js';
import { sharesFor } from '../alterations/wallet-variant.js';
import { wrapSportsbook, wrapStep } from '../alterations/wrap-sportsbook.js';
import { cent, majorUnit } from '../money/amounts.js';
import type { SportsCall, SportsRefusal } from '../sports/sports-calls.js';
import { balanceFor, into } from '../sports/sports-steps.js';
import { applyRepeatsIf } from './betmakers-repeats.js';

const refuseIf = (isRefused: (call: SportsCall) => boolean, refusal: SportsRefusal = 'malformed') =>
  wrapSportsbook(async (call, next) => (isRefused(call) ? { refusal } : next(call)));

/** Wants the bet to exist, and pays the player whom the call names, whoever's bet it is. */
const payAnyonesBet = (kind: 'settleBet' | 'credit') =>
  wrapSportsbook(async (call, next, { database }) => {
    if (call.kind !== kind) return next(call);
    const owners = await database.sql
      .selectFrom('sports_bets')
      .select('player_id')
      .where('id', '=', call.betId)
      .execute();
    if (owners.length === 0) return { refusal: 'unknown-bet' };
    const isOwn = owners.some((row) => row.player_id === call.playerId);
    return next(isOwn ? call : { ...call, kind: 'credit' });
  });

const refundStatedAmount = wrapStep('refundBet', (next) => (call, bet, player) => {
  const step = next(call, bet, player);
  if (typeof step === 'string' || !bet?.stake) return step;
  return { ...step, change: { ...step.change, ...into(bet, call.amount) } };
});

const refundFirstStake = [
  wrapStep('credit', (next) => (call, _bet, player) => next(call, undefined, player)),
  wrapStep(
    'refundBet',
    (next) => (call, bet, player) => next({ ...call, amount: bet?.stake ?? 0n }, bet, player),
  ),
];

const dropRefundedCents = wrapStep('refundBet', (next) => (call, bet, player) => {
  const step = next(call, bet, player);
  if (typeof step === 'string') return step;
  const { cash } = step.change;
  return { ...step, change: { ...step.change, cash: cash - (cash % majorUnit) } };
});

const capLegs = replacing('betmakers', ({ read }) => ({
  read(kind, fields) {
    const { legs = [] } = (fields.betMetadata ?? {}) as { legs?: unknown[] };
    return legs.length > 10 ? undefined : read(kind, fields);
  },
}));

const checkDebitFlag = wrapStep('debit', (next) => (call, bet, player) => {
  return bet && bet.isBonus !== call.isBonus ? 'malformed' : next(call, bet, player);
});

/** Bugs on one route, one kind of bet or one size of amount, which the usual calls pass by. */
export const betmakersPathDefects = sharesFor(
  ['betmakers'],
  [
    {
      name: 'bonus-replay-applied',
      summary: "A bonus bet's call is applied again when it is repeated",
      alter: applyRepeatsIf(({ isBonus }) => isBonus),
    },
    {
      name: 'cash-out-replay-applied',
      summary: 'A cash-out is paid again when it is repeated',
      alter: applyRepeatsIf(({ transactionType }) => transactionType === 'cashout'),
    },
    {
      name: 'bonus-stake-not-blocked',
      summary: 'A locked player can still stake bonus money on sports',
      alter: wrapStep(
        'reserve',
        (next) => (call, bet, player) =>
          next(call, bet, { ...player, blocked: player.blocked && !call.isBonus }),
      ),
    },
    {
      name: 'settlement-owner-unchecked',
      summary: "A settlement of another player's bet is paid to the player whom it names",
      alter: payAnyonesBet('settleBet'),
    },
    {
      name: 'credit-owner-unchecked',
      summary: "A credit for another player's bet is paid to the player whom it names",
      alter: payAnyonesBet('credit'),
    },
    {
      name: 'reversal-uncapped',
      summary: 'A reversal moves the amount that it states, however small the stake',
      alter: refundStatedAmount,
    },
    {
      name: 'partial-refund-forgotten',
      summary: 'A refund returns the whole stake, though a part has come back before',
      alter: refundFirstStake,
    },
    {
      name: 'refund-fraction-dropped',
      summary: 'The part of a refund below 1 is not paid',
      alter: dropRefundedCents,
    },
    {
      name: 'small-credit-refused',
      summary: 'A credit of less than 1.00 is refused',
      alter: refuseIf(({ kind, amount }) => kind === 'credit' && amount < majorUnit),
    },
    {
      name: 'thousands-refused',
      summary: 'A sports call of 1,000.00 or more is refused as malformed',
      alter: refuseIf(({ amount }) => amount >= 1000n * majorUnit),
    },
    {
      name: 'large-credit-refused',
      summary: 'A credit beyond 32 bits of cents is refused as malformed',
      alter: refuseIf(({ kind, amount }) => kind === 'credit' && amount >= 2n ** 31n * cent),
    },
    {
      name: 'ids-as-numbers',
      summary: 'An id of digits passes through a float',
      alter: wrapSportsbook((call, next) => {
        const id = Number(call.externalId.replaceAll('-', ''));
        return next(Number.isFinite(id) ? { ...call, externalId: String(id) } : call);
      }),
    },
    { name: 'legs-capped', summary: 'A confirm with over ten legs is refused', alter: capLegs },
    {
      name: 'partial-confirm-refused',
      summary: 'A confirm of less than was reserved is refused',
      alter: wrapStep(
        'confirm',
        (next) => (call, bet, player) =>
          bet?.status === 'held' && call.amount < bet.stake ? 'malformed' : next(call, bet, player),
      ),
    },
    {
      name: 'clawback-refused',
      summary: 'A debit of winnings that have been spent is refused, and so is lost',
      alter: wrapStep(
        'debit',
        (next) => (call, bet, player) =>
          call.amount > balanceFor(call, player) ? 'insufficient-funds' : next(call, bet, player),
      ),
    },
    {
      name: 'debit-flag-checked',
      summary: "A debit is refused unless it has its bet's bonusFlag. That only warns",
      alter: checkDebitFlag,
    },
  ],
);
