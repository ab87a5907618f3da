import { enqueue, type Channel, type TimerKind } from '../../src/core/index.js';
import { transmit } from './auth/transmit.js';
import { book, confirming } from './build-calls.js';
import { keyOf, routes, type BetMakersCall, type BetMakersReply } from './call.js';
import { follow } from './cashier/balance-hints.js';
import { conclude } from './conclude.js';
import { decodeReply } from './decode-reply.js';
import { editing } from './editing.js';
import { encodeCall } from './encode-call.js';
import { inquire } from './experiments/inquire.js';
import { claimOf } from './judging/claim-of.js';
import { settings } from './settings.js';
import { bets, calls } from './state.js';

export const channel: Channel<BetMakersCall, BetMakersReply> = {
  name: 'betmakers.wallet',
  provider: 'betmakers',
  operations: routes,
  summarise: ({ route, label, player, amount, transactionId, betId }) => ({
    operation: route,
    label,
    player,
    amount,
    ids: [transactionId, betId],
  }),
  summariseReply: (reply) => ({
    outcome: reply.verdict === 'unknown' ? 'failed' : reply.verdict,
    code: reply.code,
  }),
  deadlineMs: (sandbox) => settings.of(sandbox).deadlineMs,
  async open(tx, call) {
    await tx.records.add(calls, keyOf(call), { call, status: 'pending', triedAtMs: [] });
  },
  prepare: encodeCall,
  editing,
  transmit,
  read: decodeReply,
  isSuccess: ({ verdict }) => verdict === 'accepted',
  claim(call, reply, account, { scope, forgery }) {
    follow(account, call, reply);
    return claimOf(call, reply, account, forgery, (failed) => inquire(channel, scope, failed));
  },
  conclude: (tx, call, reply, tryNumber) =>
    conclude({ channel, acceptance }, tx, call, reply, tryNumber),
};

/** Confirms a held bet whose `place` did not see it through: its reserve was overtaken, or its process died. */
export const acceptance: TimerKind<string> = {
  name: 'betmakers.acceptance',
  run: (scope, betId) =>
    scope.transact(async (tx) => {
      const bet = await tx.records.get(bets, betId);
      if (bet?.status !== 'pending' || bet.toAccept === undefined) return;
      await enqueue(tx, channel, await book(tx, confirming(tx, bet, bet.toAccept)));
    }),
};
