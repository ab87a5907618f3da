import { z } from 'zod';
import {
  amountInput,
  amountOf,
  defineAction,
  findForgery,
  formatAmount,
  parseAmount,
  type Amount,
  type Play,
} from '../../../src/core/index.js';
import { callFor } from '../build-calls.js';
import { winningsOf } from '../odds.js';
import { settings } from '../settings.js';
import { bets } from '../state.js';
import {
  aboveZero,
  betParams,
  findBet,
  moveBet,
  RUNNING,
  unsent,
  type BetParams,
} from './common.js';
import { callFields } from './result-fields.js';

const resultParams = {
  result: z.enum(['won', 'lost']).default('won'),
  amount: amountInput.optional().describe('What a win pays. By default, the stake times the odds.'),
};

type ResultParams = z.output<z.ZodObject<typeof resultParams>>;

const paysOnlyAWin = ({ result, amount }: ResultParams) =>
  result === 'won' || !amount || parseAmount(amount.text) === 0n;
const lossPaysNothing = {
  path: ['amount'],
  error: 'is not paid on a lost bet. Leave it out or, to pay part of the stake, settle as won',
};

const type = z
  .enum(['betwincancelled', 'deductbetwin'])
  .default('betwincancelled')
  .describe("The debit's transactionType.");

export const resultActions = [
  defineAction({
    name: 'settle',
    summary: 'Settle a bet as won or lost. A failure is retried five times.',
    params: z.strictObject({ ...betParams, ...resultParams }).refine(paysOnlyAWin, lossPaysNothing),
    result: callFields,
    run: (params, play) => settle(params, play, payoutOf(params, play)),
  }),
  defineAction({
    name: 'reverse',
    summary: "Take back a bet's winnings or cash-out, and leave it unsettled.",
    params: z.strictObject({ ...betParams, type }),
    result: callFields,
    run: reverse,
  }),
  defineAction({
    name: 'resettle',
    summary: 'Correct a result: take back what was paid and, if the wallet agrees, settle anew.',
    params: z
      .strictObject({ ...betParams, ...resultParams, type })
      .refine(paysOnlyAWin, lossPaysNothing),
    result: callFields,
    async run(params, play) {
      const payout = payoutOf(params, play);
      const reversed = await reverse(params, play);
      const goesOn =
        reversed.outcome === 'accepted' && reversed.status === 'unsettled' && !play.scope.halted;
      return goesOn ? settle(params, play, payout) : reversed;
    },
  }),
];

function payoutOf({ result, amount }: ResultParams, play: Play) {
  return result === 'lost' ? 0n : amount && play.amount(amount, 'win');
}

function settle(params: BetParams, play: Play, amount: Amount | undefined) {
  return moveBet(play, params, [...RUNNING, 'unsettled'], (bet, tx) => {
    const payout = formatAmount(amount ?? winningsOf(bet), bet.player.currency);
    return {
      bet: { ...bet, status: 'paid', payout, cashedOut: false },
      call: callFor(tx, bet, 'settleBet', 'settlement', payout),
    };
  });
}

async function reverse(params: BetParams & { type: z.output<typeof type> }, play: Play) {
  const reopened = { status: 'unsettled', payout: undefined, cashedOut: false } as const;
  const lost = await play.scope.transact(async (tx) => {
    const bet = await findBet(tx, params.of);
    const isLost = bet.status === 'paid' && amountOf(bet.payout ?? '0') === 0n;
    if (!isLost || bet.awaiting !== undefined || findForgery(play.faults)) return undefined;
    await tx.records.put(bets, bet.id, { ...bet, ...reopened });
    return { ...bet, ...reopened };
  });
  if (lost) {
    const reason = 'A lost bet has no winnings to take back.';
    return { ...(await unsent(play, lost, reason)), outcome: 'accepted' as const };
  }

  return moveBet(play, params, ['paid'], (bet, tx) => ({
    bet: { ...bet, ...reopened },
    call: {
      ...callFor(tx, bet, 'debit', 'reversal', aboveZero(bet, amountOf(bet.payout ?? '0'))),
      // Winnings went to cash; only a cash-out followed the flag.
      bonus: bet.bonus && (bet.cashedOut === true || settings.of(tx.sandbox).debitKeepsBonusFlag),
      takesBonusWinnings: (bet.bonus && !bet.cashedOut) || undefined,
      transactionType: params.type,
    },
  }));
}
