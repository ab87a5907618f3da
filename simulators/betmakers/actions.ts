import { randomBytes } from 'node:crypto';
import { z } from 'zod';
import { readJsonReply } from '../../src/core/http/read-json-reply.js';
import { amountInput } from '../../src/core/input/amount-input.js';
import { formatAmount } from '../../src/core/money/amount.js';
import { defineAction } from '../../src/core/provider/action.js';
import { check } from '../../src/core/rules/rule.js';
import type { Transaction } from '../../src/core/sandbox/transaction.js';
import { cancelBet } from './actions/cancel-bet.js';
import {
  betParams,
  callWallet,
  Declined,
  describeBet,
  findBet,
  unplayable,
} from './actions/common.js';
import { creditActions } from './actions/credit-actions.js';
import { placementActions } from './actions/placement-actions.js';
import { resultActions } from './actions/result-actions.js';
import { journalAside } from './auth/side-call.js';
import { requestToken } from './auth/wallet-token.js';
import { keyOf, routes, type Route } from './call.js';
import { rules } from './rules.js';
import { settings } from './settings.js';
import { calls } from './state.js';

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

const cancel = defineAction({
  name: 'cancel',
  summary: "Cancel a pending or running bet, as the back office's cancelBet does.",
  params: z.strictObject({ of: betParams.of }),
  run: ({ of }, play) => cancelBet(play, of),
});

const resend = defineAction({
  name: 'resend',
  summary: 'Deliver an earlier call to the wallet again.',
  params: z.strictObject({
    ...callParams,
    amount: amountInput.optional().describe('Reuse the id of an accepted call for this amount.'),
  }),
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

const tryWrongSecret = defineAction({
  name: 'try-wrong-secret',
  summary: "Ask the wallet's /auth/token for a token, with a wrong client secret.",
  params: z.strictObject({}),
  async run(_params, play) {
    const { scope } = play;
    if (settings.of(scope.sandbox).clientId === undefined) {
      throw unplayable(play, 'The wallet takes an API key, and has no token endpoint.');
    }
    const exchange = await requestToken(scope, randomBytes(16).toString('hex'));
    const { status = 0, body } = readJsonReply(exchange);
    const isIssued = status < 300 && Boolean(body?.access_token);
    const label = 'a token request with a wrong secret';
    await journalAside(scope, { operation: 'issueToken', label }, exchange, [
      check(rules.credentialsVerified, !isIssued, 'A token was issued for a wrong client secret.'),
      check(
        rules.forgeryHandled,
        status < 500,
        `A wrong client secret was answered with HTTP ${status}.`,
      ),
    ]);
    if (exchange.response) return { outcome: isIssued ? 'accepted' : 'refused' };
    scope.halt('skip', `The wallet did not answer ${label}.`);
    return { outcome: 'failed' };
  },
});

export const actions = [
  ...placementActions,
  ...resultActions,
  ...creditActions,
  ...[cancel, resend, inspect, tryWrongSecret],
];
