import { z } from 'zod';
import {
  amountInput,
  amountOf,
  defineAction,
  formatAmount,
  InputError,
  type Play,
  type Transaction,
} from '../../../src/core/index.js';
import { findPlayerToken } from '../auth/player-token.js';
import { callFor, confirming } from '../build-calls.js';
import { CENT, routes, type BetMakersCall, type Route } from '../call.js';
import { calls, type Bet } from '../state.js';
import { aboveZero, betParams, callWallet, findBet, unplayable } from './common.js';
import { reserve } from './placement-actions.js';
import { callFields } from './result-fields.js';
import { slipParams } from './slip.js';

const { of } = betParams;

const laterRoute = z.enum(routes).exclude(['reserve']);
const transactionTypes: Partial<Record<Route, BetMakersCall['transactionType']>> = {
  credit: 'adjustreversetransaction',
  debit: 'betwincancelled',
};

/** Calls that BetMakers would not make. The bet that `of` names stays as it is. */
export const spoiltActions = [
  defineAction({
    name: 'send-negative',
    summary: "Send one of a bet's later calls with a negative amount.",
    params: z.strictObject({
      of,
      call: laterRoute,
      amount: amountInput.describe('Without its sign.'),
    }),
    result: callFields,
    run(params, play) {
      const amount = play.amount(params.amount);
      return callWallet(play, async (tx) => {
        const bet = await findBet(tx, params.of);
        return { ...laterCall(tx, bet, params.call, aboveZero(bet, amount)), spoilt: 'negative' };
      });
    },
  }),
  defineAction({
    name: 'borrow-bet',
    summary: "Send a call for another player's bet in this player's name.",
    params: z.strictObject({ of, call: laterRoute.default('refundBet') }),
    result: callFields,
    async run(params, play) {
      const bet = await borrow(play, params.of);
      const { id, currency } = play.player;
      const misnamed = { ...bet, player: { id, currency }, sharedId: undefined };
      return callWallet(play, (tx) => {
        // Half is confirmed, so that the rest is released to somebody.
        const half = formatAmount(
          (amountOf(bet.stake) / CENT / 2n + 1n) * CENT,
          bet.player.currency,
        );
        const amount = params.call === 'confirm' ? half : bet.stake;
        return Promise.resolve({
          ...laterCall(tx, misnamed, params.call, amount),
          spoilt: 'wrong-player',
        });
      });
    },
  }),
  defineAction({
    name: 'borrow-token',
    summary: "Reserve a new bet for this player, with the token of another player's bet.",
    params: z.strictObject({ of, amount: slipParams.amount }),
    result: callFields,
    async run(params, play) {
      const { scope, player } = play;
      const bet = await borrow(play, params.of);
      const made = await scope.transact((tx) => tx.records.list(calls, { group: bet.id }));
      const placement = made.find(({ call }) => call.placement)?.call.placement;
      const value =
        placement?.token === 'own' && (await findPlayerToken(scope, placement.tokenDigest));
      if (!value || player.token === undefined || player.token === value) {
        throw unplayable(
          play,
          'It needs two players, each with a token of their own. Give them in the hooks or under `players`.',
        );
      }
      const slip = { amount: params.amount, odds: '2', bonus: false };
      return reserve({ ...slip, badToken: false, unknownPlayer: false }, play, {
        borrowed: { value, kind: 'borrowed' },
      });
    },
  }),
];

function laterCall(tx: Transaction, bet: Bet, route: Route, amount: string): BetMakersCall {
  if (route === 'confirm') return confirming(tx, bet, amount).call;
  const what = route === 'refundBet' ? 'refund' : route;
  return { ...callFor(tx, bet, route, what, amount), transactionType: transactionTypes[route] };
}

/** A wallet may rightly apply the call to the bet's owner, whose audit therefore stands aside. */
async function borrow({ scope, player }: Play, id: string): Promise<Bet> {
  const bet = await scope.transact((tx) => findBet(tx, id));
  if (bet.player.id === player.id) {
    throw new InputError(`\`of\` names ${id}, which is this player's own bet. Name another's.`);
  }
  scope.accountOf(bet.player.id, bet.player.currency).suspend();
  return bet;
}
