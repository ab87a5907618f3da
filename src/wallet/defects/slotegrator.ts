import { stringify } from 'lossless-json';
import { replacing } from '../alterations/replacing.js';
import { rewriteSlotegratorSuccess, withChanges } from '../alterations/rewrite-success.js';
import { sharesFor } from '../alterations/wallet-variant.js';
import { isCall, type CasinoCall } from '../casino/callback-dialect.js';
import type { Accepted } from '../casino/casino-calls.js';
import { isFresh } from '../http/is-fresh.js';
import { total } from '../ledger/player.js';
import { majorUnit } from '../money/amounts.js';
import { currencyDecimals } from '../money/currencies.js';
import { refuse } from '../slotegrator/slotegrator-replies.js';
import type { Alteration } from '../wallet-parts.js';
import { groupThousands } from './group-thousands.js';

const providers = ['slotegrator'];

type Fields = Partial<Record<string, string>>;

function refuseIf(isRefused: (fields: Fields) => boolean, description: string): Alteration {
  return replacing('slotegrator', ({ read }) => ({
    read: (fields) => (isRefused(fields) ? refuse(description) : read(fields)),
  }));
}

function misread(revise: (call: CasinoCall) => CasinoCall): Alteration {
  return replacing('slotegrator', ({ read }) => ({
    read(fields) {
      const call = read(fields);
      return isCall(call) ? revise(call) : call;
    },
  }));
}

function failOn(kind: CasinoCall['kind'], outcome: Accepted['outcome']): Alteration {
  return replacing('slotegrator', ({ reply }) => ({
    reply: (result, call) =>
      call.kind === kind && 'outcome' in result && result.outcome === outcome
        ? refuse('There is nothing to reverse.')
        : reply(result, call),
  }));
}

export const slotegratorDefects = sharesFor(providers, [
  {
    name: 'wide-timestamp-window',
    summary: 'A timestamp may be five minutes off, not just 30 s',
    alter: replacing('slotegrator', (dialect) => ({
      isFresh: (request) =>
        dialect.isFresh(request) || isFresh(request.headers['X-Timestamp'], 300),
    })),
  },
  {
    name: 'funds-code-wrong',
    summary: 'A bet above the balance is refused with INTERNAL_ERROR',
    alter: replacing('slotegrator', ({ send }) => ({
      send: (reply) => send(reply.error_code ? { ...reply, error_code: 'INTERNAL_ERROR' } : reply),
    })),
  },
  {
    name: 'last-cent-refused',
    summary: 'A bet of exactly the balance is refused for lack of funds',
    alter: replacing('casinoRules', (rules) => ({
      checkStake: (player, bet, session) =>
        bet.provider === 'slotegrator' && bet.amount === total(player)
          ? 'insufficient-funds'
          : rules.checkStake(player, bet, session),
    })),
  },
  {
    name: 'unknown-refund-refused',
    summary: 'A refund of an unknown or refused bet gets an error, and so is resent',
    alter: failOn('refund', 'unknown-target'),
  },
  {
    name: 'second-refund-refused',
    summary: 'A second refund of a bet, under a new id, gets an error',
    alter: failOn('refund', 'already-reversed'),
  },
  {
    name: 'refund-undoes-win',
    summary: 'A refund that names a win takes the win back',
    alter: misread((call) =>
      call.kind === 'refund'
        ? { ...call, targets: call.targets.map((target) => ({ ...target, kind: undefined })) }
        : call,
    ),
  },
  {
    name: 'unknown-rollback-refused',
    summary: 'A rollback of transactions that never arrived gets an error',
    alter: failOn('rollback', 'unknown-target'),
  },
  {
    name: 'rollback-list-missing',
    summary: 'The reply to a rollback does not list its transactions',
    alter: rewriteSlotegratorSuccess((reply) => ({ ...reply, rollback_transactions: undefined })),
  },
  {
    name: 'round-required',
    summary: 'A bet, win or refund without a round_id is refused',
    alter: refuseIf(
      ({ amount, round_id }) => amount !== undefined && round_id === undefined,
      'The round is missing.',
    ),
  },
  {
    name: 'balance-needs-session',
    summary: 'A balance query without a session_id is refused',
    alter: refuseIf(({ session_id }) => session_id === undefined, 'The session is missing.'),
  },
  {
    name: 'rare-type-refused',
    summary: 'Tips, prize drops and the other rarer types are refused',
    alter: refuseIf(
      ({ type = 'bet' }) => !['bet', 'win', 'freespin', 'jackpot', 'rollback'].includes(type),
      'The type is unknown.',
    ),
  },
  {
    name: 'free-spins-refused',
    summary: 'Bets and wins of type freespin are refused',
    alter: refuseIf(({ type }) => type === 'freespin', 'The type is unknown.'),
  },
  {
    name: 'list-capped',
    summary: "Only the first hundred entries of a rollback's list are read",
    alter: misread((call) =>
      call.kind === 'rollback' ? { ...call, targets: call.targets.slice(0, 100) } : call,
    ),
  },
  {
    name: 'reply-as-text',
    summary: 'The JSON of a reply is labelled as plain text',
    alter: replacing('slotegrator', ({ send }) => ({
      send(reply) {
        const sent = send(reply);
        return { ...sent, body: stringify(sent.body) ?? '' };
      },
    })),
  },
  {
    name: 'constant-wallet-id',
    summary: 'Every call is answered with the wallet id 1',
    alter: rewriteSlotegratorSuccess((reply) => ({ ...reply, transaction_id: '1' })),
  },
  {
    name: 'second-refund-new-id',
    summary: 'A second refund of a bet moves nothing, but gets a wallet id of its own',
    alter: replacing('slotegrator', ({ reply }) => ({
      reply: (result, call) =>
        reply('outcome' in result ? { ...result, firstRefundId: undefined } : result, call),
    })),
  },
  {
    name: 'extra-decimals-dropped',
    summary: "Decimals beyond the currency's own are not booked",
    alter: misread((call) => {
      if (call.kind === 'balance') return call;
      const minorUnit = majorUnit / 10n ** BigInt(currencyDecimals.get(call.currency) ?? 0);
      return { ...call, amount: call.amount - (call.amount % minorUnit) };
    }),
  },
  {
    name: 'balance-as-string',
    summary: 'The balance is a string, not a JSON number',
    alter: rewriteSlotegratorSuccess((reply) => ({ ...reply, balance: reply.balance.value })),
  },
  {
    name: 'thousands-separators',
    alter: rewriteSlotegratorSuccess((reply) => {
      const grouped = groupThousands(reply.balance.value);
      return grouped.includes(',') ? { ...reply, balance: grouped } : reply;
    }),
  },
  {
    name: 'unknown-status-code',
    alter: replacing('slotegrator', ({ send }) => ({
      send: (reply) =>
        reply.error_code === 'INSUFFICIENT_FUNDS'
          ? withChanges(send(reply), {}, { error_code: 'NOT_ENOUGH_MONEY' })
          : send(reply),
    })),
  },
]);
