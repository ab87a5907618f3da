import type { CallSummary } from '../../src/core/index.js';
import { outcomeOf, type CasinoCall } from './call.js';
import { conclude } from './conclude.js';
import { decodeReply } from './decode-reply.js';
import type { Casino, Dialect } from './dialect.js';
import { editingOf } from './editing.js';
import { claimOf } from './judging/claim-of.js';
import { recordCall } from './record-call.js';

/** Gives a dialect the channel through which it calls the wallet. */
export function createCasino(dialect: Dialect): Casino {
  const casino: Casino = {
    ...dialect,
    channel: {
      name: `${dialect.name}.callback`,
      provider: dialect.name,
      operations: ['balance', 'bet', 'win', 'refund', 'rollback'],
      summarise,
      summariseReply: (reply) => ({
        outcome: outcomeOf({ verdict: reply.verdict }),
        code: reply.code,
      }),
      deadlineMs: (sandbox) => dialect.settings.of(sandbox).deadlineMs,
      async open(tx, call) {
        if (call.action === 'balance') return;
        const { scopeId, nowMs: createdAtMs } = tx;
        const transaction = { call, scopeId, createdAtMs, status: 'pending', tries: 0 } as const;
        await tx.records.add(dialect.state.transactions, call.transactionId, transaction);
      },
      prepare(call, sending) {
        recordCall(sending.scope, call);
        return dialect.encode(call, sending);
      },
      editing: editingOf(dialect),
      read(call, exchange, sending) {
        const read = decodeReply(dialect, call, exchange, sending);
        recordCall(sending.scope, call, read.reply);
        return read;
      },
      isSuccess: ({ verdict }) => verdict === 'accepted',
      claim: (call, reply, account, sending) => claimOf(casino, call, reply, account, sending),
      conclude: (tx, call, reply, tryNumber) => conclude(casino, tx, call, reply, tryNumber),
    },
  };
  return casino;
}

function summarise(call: CasinoCall): CallSummary {
  const { action: operation, label, player } = call;
  if (call.action === 'balance') return { operation, label, player };
  const { amount, transactionId, parentId, listed = [], roundId } = call;
  const parents = [parentId ?? [], listed.map((entry) => entry.transactionId)].flat();
  return { operation, label, player, amount, ids: [transactionId, ...parents, roundId] };
}
