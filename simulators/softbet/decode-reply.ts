import { capitalise, check, parseAmount } from '../../src/core/index.js';
import type { CasinoCall, CasinoReply, Reason } from '../casino/call.js';
import type { Decoded } from '../casino/dialect.js';
import { bodyFault, formFault, type FormFault } from '../casino/form-faults.js';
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

type Body = Record<string, unknown>;

const REFUSAL_FORM =
  'Refuse with {"status": CODE}, where CODE is one of §8.5, such as RC_INSUFFICIENT_FUNDS. SoftBet takes any other for RC_ERROR_UNKNOWN.';
const SUCCESS_FORM =
  'Answer {"status": "RC_OK", "balance": "12.50", "transaction_id": "…"}, with these keys at the top.';

export function decodeReply(call: CasinoCall, body: Body, meaning: CasinoReply): Decoded {
  if (body.status === 'RC_OK') {
    return decodeSuccess(call, body, { ...meaning, verdict: 'accepted', code: 'RC_OK' });
  }
  if (walletSpec.checkSchema('RefusalCode', body.status)) {
    const status =
      body.status === undefined ? 'no status' : `the status ${JSON.stringify(body.status)}`;
    const problem = `was answered with ${status}, which SoftBet takes for RC_ERROR_UNKNOWN`;
    const fault =
      meaning.verdict === 'accepted' || meaning.verdict === 'unknown'
        ? formFault('success-shape', problem, SUCCESS_FORM)
        : formFault('refusal-shape', problem, REFUSAL_FORM);
    return { reply: meaning, faults: [fault], takenFor: 'RC_ERROR_UNKNOWN' };
  }
  const { status: code } = body as WalletSchemas['Refusal'];
  const reason = meanings[code];
  const violation = walletSpec.checkSchema('Refusal', body);
  return {
    reply:
      reason === 'duplicate' ? { verdict: reason, code } : { verdict: 'refused', reason, code },
    faults: violation ? [bodyFault('refusal-shape', violation.message, REFUSAL_FORM)] : [],
  };
}

function decodeSuccess(call: CasinoCall, body: Body, reply: CasinoReply): Decoded {
  const numericId = typeof body.transaction_id === 'number';
  const id = numericId ? String(body.transaction_id) : body.transaction_id;
  const isMoneyCall = call.action !== 'balance';
  const rest = walletSpec.checkSchema('Success', { ...body, balance: '0', transaction_id: id });
  const faults = [
    balanceFault(body.balance, reply),
    isMoneyCall && (id ?? '') === '' && bodyFault('id-missing', 'transaction_id is required'),
    rest && bodyFault(rest.field === 'transaction_id' ? 'id-type' : 'success-shape', rest.message),
  ];
  const numeric = `${capitalise(call.label)} was answered with a number as its transaction_id.`;
  return {
    reply,
    faults: faults.filter((fault) => !!fault),
    checks: isMoneyCall ? [check(rules.walletIdIsText, !numericId, numeric)] : [],
  };
}

function balanceFault(written: unknown, { balance }: CasinoReply): FormFault | undefined {
  if (written === undefined) return bodyFault('balance-missing', 'balance is required');
  if (typeof written === 'string' && parseAmount(written) !== undefined) return undefined;
  const fault = `balance must be a plain decimal string, not ${JSON.stringify(written)}`;
  if (balance === undefined) return bodyFault('balance-missing', fault);
  if (typeof written !== 'string') {
    return bodyFault('balance-type', fault, 'Send the balance as a string, such as "12.50".');
  }
  return bodyFault(/\de/i.test(written) ? 'balance-exponent' : 'balance-separators', fault);
}
