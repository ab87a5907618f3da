import type { Exchange } from '../../src/core/http/exchange.js';
import { parseJsonAsText } from '../../src/core/http/parse-json-as-text.js';
import { isObject } from '../../src/core/http/parse-json.js';
import { parseAmount, type Amount } from '../../src/core/money/amount.js';
import { check, isBroken, type Check } from '../../src/core/rules/rule.js';
import { capitalise } from '../../src/core/text.js';
import type { CasinoCall } from '../casino/call.js';
import { complaint } from '../casino/decode-reply.js';
import type { Decoded } from '../casino/dialect.js';
import { rules } from './rules.js';
import { walletSpec } from './specs.js';

type Body = Record<string, unknown>;

const LONGEST_DESCRIPTION = 200;

export function decodeReply(call: CasinoCall, body: Body, exchange: Exchange): Decoded {
  if ((body.error_code ?? null) !== null) return decodeRefusal(body);
  if (body.balance === undefined) {
    return { reply: { verdict: 'unknown' }, problem: complaint('it has no balance or error_code') };
  }
  const id = body.transaction_id;
  const walletId = typeof id === 'string' && id !== '' ? id : undefined;
  const balance = exactBalance(exchange);
  let fault = walletSpec.checkSchema('Success', body)?.message;
  if (balance === undefined) fault ??= 'balance has more digits than any currency';
  if (walletId === undefined && call.action !== 'balance') fault ??= 'transaction_id is required';
  const checks = listEchoed(call, body);
  return {
    reply: { verdict: 'accepted', balance, walletId, malformed: checks.some(isBroken) },
    problem: complaint(fault),
    checks,
  };
}

function decodeRefusal(body: Body): Decoded {
  const { error_code: code, error_description: text } = body;
  const description = typeof text === 'string' ? text.slice(0, LONGEST_DESCRIPTION) : undefined;
  const problem = complaint(walletSpec.checkSchema('Refusal', body)?.message);
  if (code !== 'INSUFFICIENT_FUNDS' && code !== 'INTERNAL_ERROR') {
    return { reply: { verdict: 'unknown', reason: 'error' }, problem };
  }
  const reason = code === 'INSUFFICIENT_FUNDS' ? 'funds' : 'unstated';
  return { reply: { verdict: 'refused', reason, code, description }, problem };
}

/** The balance is a JSON number, so it is read again from the text: a float would hide lost cents. */
function exactBalance({ response }: Exchange): Amount | undefined {
  const body = parseJsonAsText(response?.body ?? '');
  const digits = isObject(body) ? body.balance : undefined;
  return typeof digits === 'string' ? parseAmount(digits, { exponent: true }) : undefined;
}

function listEchoed(call: CasinoCall, { rollback_transactions: echoed }: Body): Check[] {
  if (call.action !== 'rollback' || !call.listed) return [];
  const missing = call.listed.filter(
    ({ transactionId }) => !(Array.isArray(echoed) && echoed.includes(transactionId)),
  );
  const problem = `${capitalise(call.label)} was answered without ${missing.length} of its ${call.listed.length} ids in rollback_transactions.`;
  return [check(rules.rollbackListEchoed, missing.length === 0, problem)];
}
