import { z } from 'zod';
import {
  amountInput,
  defineAction,
  editParams,
  formatAmount,
  type Transaction,
} from '../../../src/core/index.js';
import { keyOf, routes, type Route } from '../call.js';
import { calls } from '../state.js';
import { betParams, callWallet, Declined, describeBet, findBet } from './common.js';
import { betFields, callFields } from './result-fields.js';

const MINUTE_MS = 60_000;

const callParams = {
  of: betParams.of,
  call: z.enum(routes).optional().describe("The bet's latest call to this route."),
};

/** The call that `of` names or, failing that, its bet's latest. */
async function findCall(tx: Transaction, { of, call: route }: { of: string; call?: Route }) {
  const bet = await findBet(tx, of);
  const made = await tx.records.list(calls, { group: bet.id, newestFirst: true });
  const fitting = made.filter(({ call }) => call.route === (route ?? call.route));
  return { bet, sent: fitting.find(({ call }) => keyOf(call) === of) ?? fitting[0] };
}

const resend = defineAction({
  name: 'resend',
  summary: 'Deliver an earlier call to the wallet again.',
  params: z.strictObject({
    ...callParams,
    amount: amountInput.optional().describe('Reuse the id of an accepted call for this amount.'),
    ...editParams,
  }),
  result: callFields,
  run(params, play) {
    const amount = params.amount && play.amount(params.amount);
    return callWallet(play, async (tx) => {
      const { bet, sent } = await findCall(tx, params);
      if (!sent) throw new Declined(bet, 'No such call has been made.');
      if (amount === undefined) return { ...sent.call, resent: true };
      if (sent.status !== 'accepted') throw new Declined(bet, 'The call has not been accepted.');
      return { ...sent.call, resent: true, amount: formatAmount(amount, bet.player.currency) };
    });
  },
});

const inspect = defineAction({
  name: 'inspect',
  summary: 'Look at a bet, and at the tries of one of its calls. Nothing is sent.',
  params: z.strictObject(callParams),
  result: {
    ...betFields,
    call: "The call's route.",
    callStatus: '`pending`, `accepted`, `refused` or `failed`.',
    triedAtMinutes: 'When each try was made, counted from the first.',
  },
  async run(params, { scope }) {
    const { bet, sent } = await scope.transact((tx) => findCall(tx, params));
    const [firstMs = 0] = sent?.triedAtMs ?? [];
    return {
      ...describeBet(bet),
      call: sent?.call.route,
      callStatus: sent?.status,
      triedAtMinutes: sent?.triedAtMs.map((atMs) => Math.round((atMs - firstMs) / MINUTE_MS)),
    };
  },
});

export const callActions = [resend, inspect];
