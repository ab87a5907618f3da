import { z } from 'zod';
import { amountInput, amountOf, defineAction, formatAmount } from '../../../src/core/index.js';
import { callFor, refunding } from '../build-calls.js';
import {
  aboveZero,
  betParams,
  callWallet,
  Declined,
  findBet,
  insistOn,
  moveBet,
  RUNNING,
} from './common.js';
import { callFields } from './result-fields.js';

/** The ways in which money comes back other than by a result. */
export const creditActions = [
  defineAction({
    name: 'refund',
    summary: 'Void a pending or running bet, and refund what stands of its stake.',
    params: z
      .strictObject({
        ...betParams,
        amount: amountInput.optional().describe('Another amount. It needs `force`.'),
      })
      .refine(({ amount, force }) => force || !amount, {
        path: ['amount'],
        error: 'is not sent by BetMakers on a refund. Use `partial-refund`, or add `force: true`',
      }),
    result: callFields,
    run(params, play) {
      const amount = params.amount && play.amount(params.amount);
      return moveBet(play, params, ['pending', ...RUNNING], (bet, tx) =>
        refunding(tx, bet, 'fully-refunded', aboveZero(bet, amount ?? amountOf(bet.stake))),
      );
    },
  }),
  defineAction({
    name: 'partial-refund',
    summary: "Return part of a running bet's stake, as after a scratching. The rest runs on.",
    params: z.strictObject({ ...betParams, amount: amountInput }),
    result: callFields,
    run(params, play) {
      const amount = play.amount(params.amount);
      return moveBet(play, params, RUNNING, (bet, tx) => {
        const left = amountOf(bet.stake) - amount;
        if (left <= 0n) {
          throw new Declined(bet, `A partial refund has to be below the stake of ${bet.stake}.`);
        }
        const call = callFor(tx, bet, 'credit', 'partial refund', aboveZero(bet, amount));
        return {
          bet: {
            ...bet,
            status: 'partially-refunded',
            stake: formatAmount(left, bet.player.currency),
          },
          call: { ...call, transactionType: 'betpartialrefund' },
        };
      });
    },
  }),
  defineAction({
    name: 'cash-out',
    summary: 'Close a running bet early, for an agreed amount. No settlement follows.',
    params: z.strictObject({
      ...betParams,
      amount: amountInput.optional().describe('By default, the stake.'),
    }),
    result: callFields,
    run(params, play) {
      const amount = params.amount && play.amount(params.amount, 'win');
      return moveBet(play, params, RUNNING, (bet, tx) => {
        const payout = aboveZero(bet, amount ?? amountOf(bet.stake));
        return {
          bet: { ...bet, status: 'paid', payout, cashedOut: true },
          call: { ...callFor(tx, bet, 'credit', 'cash-out', payout), transactionType: 'cashout' },
        };
      });
    },
  }),
  defineAction({
    name: 'adjust',
    summary: 'Credit an amount by hand against a bet that was accepted. The bet stays as it is.',
    params: z.strictObject({ ...betParams, amount: amountInput }),
    result: callFields,
    run(params, play) {
      const amount = play.amount(params.amount, 'win');
      return callWallet(play, async (tx) => {
        const bet = await findBet(tx, params.of);
        if (!params.force) insistOn(bet, [...RUNNING, 'paid', 'unsettled']);
        const call = callFor(tx, bet, 'credit', 'adjustment', aboveZero(bet, amount));
        return { ...call, transactionType: 'adjustreversetransaction' };
      });
    },
  }),
];
