import { parseAmount } from '../../src/core/money/amount.js';
import { check } from '../../src/core/rules/rule.js';
import { capitalise } from '../../src/core/text.js';
import type { CasinoCall, Reason } from '../casino/call.js';
import { complaint } from '../casino/decode-reply.js';
import type { Decoded } from '../casino/dialect.js';
import { rules } from './rules.js';
import { walletSpec, type WalletSchemas } from './specs.js';

const meanings: Record<WalletSchemas['RefusalCode'], Reason | 'duplicate'> = {
  RC_ERROR_UNKNOWN: 'error',
  RC_INVALID_REQUEST: 'request',
  RC_INVALID_AMOUNT: 'amount',
  RC_INVALID_CURRENCY: 'currency',
  RC_CURRENCY_NOT_SUPPORTED: 'currency',
  RC_OPERATION_NOT_ALLOWED: 'not-allowed',
  RC_SESSION_NOT_FOUND: 'session',
  RC_SESSION_EXPIRED: 'session',
  RC_PLAYER_NOT_FOUND: 'player',
  RC_PLAYER_LOCKED: 'locked',
  RC_INSUFFICIENT_FUNDS: 'funds',
  RC_BET_LIMIT_EXCEEDED: 'limit',
  RC_GAME_NOT_FOUND: 'game',
  RC_GAME_DISABLED: 'game',
  RC_TRANSACTION_DOES_NOT_EXIST: 'transaction',
  RC_TRANSACTION_ALREADY_EXISTS: 'duplicate',
  RC_ERROR_DUPLICATE_TRANSACTION: 'duplicate',
};

export function decodeReply(call: CasinoCall, body: Record<string, unknown>): Decoded {
  if (body.status === 'RC_OK') return decodeSuccess(call, body);
  if (walletSpec.checkSchema('RefusalCode', body.status)) {
    const status =
      body.status === undefined ? 'no status' : `the status ${JSON.stringify(body.status)}`;
    return {
      reply: { verdict: 'unknown', reason: 'error', code: 'RC_ERROR_UNKNOWN' },
      problem: `was answered with ${status}, which SoftBet takes for RC_ERROR_UNKNOWN`,
    };
  }
  const { status: code } = body as WalletSchemas['Refusal'];
  const meaning = meanings[code];
  return {
    reply:
      meaning === 'duplicate'
        ? { verdict: 'duplicate', code }
        : { verdict: 'refused', reason: meaning, code },
    problem: complaint(walletSpec.checkSchema('Refusal', body)?.message),
  };
}

function decodeSuccess(call: CasinoCall, body: Record<string, unknown>): Decoded {
  const numericId = typeof body.transaction_id === 'number';
  const id = numericId ? String(body.transaction_id) : body.transaction_id;
  const walletId = typeof id === 'string' && id !== '' ? id : undefined;
  const balance = typeof body.balance === 'string' ? parseAmount(body.balance) : undefined;

  let fault = walletSpec.checkSchema('Success', { ...body, transaction_id: id })?.message;
  if (balance === undefined && body.balance !== undefined) {
    fault = `balance must be a plain decimal string, not ${JSON.stringify(body.balance)}`;
  } else if (walletId === undefined && call.action !== 'balance') {
    fault ??= 'transaction_id is required';
  }
  const numeric = `${capitalise(call.label)} was answered with a number as its transaction_id.`;
  return {
    reply: { verdict: 'accepted', code: 'RC_OK', balance, walletId },
    problem: complaint(fault),
    checks: call.action === 'balance' ? [] : [check(rules.walletIdIsText, !numericId, numeric)],
  };
}
