import type { CasinoCall, CasinoReply } from '../casino/call.js';
import type { Decoded } from '../casino/dialect.js';
import { bodyFault, type FormFault } from '../casino/form-faults.js';
import { walletSpec } from './specs.js';

type Body = Record<string, unknown>;

const LONGEST_DESCRIPTION = 200;
const REFUSAL_FORM =
  'Refuse with {"error_code": …, "error_description": "…"}. The code is INSUFFICIENT_FUNDS for a bet above the balance, and INTERNAL_ERROR for all else.';
const SUCCESS_FORM =
  'Answer {"balance": 12.5, "transaction_id": "…"}, with these keys at the top and no error_code.';
const BALANCE_FORM =
  'Send the balance as a JSON number, with no quotes or separators. Database drivers give a DECIMAL as a string.';

export function decodeReply(call: CasinoCall, body: Body, meaning: CasinoReply): Decoded {
  const { error_code: code, error_description: text } = body;
  const isKnownCode = code === 'INSUFFICIENT_FUNDS' || code === 'INTERNAL_ERROR';
  if (!isKnownCode && meaning.verdict === 'accepted') return decodeSuccess(call, body, meaning);
  if (!isKnownCode && meaning.verdict === 'unknown') {
    const fault = bodyFault('success-shape', 'it has no balance or error_code', SUCCESS_FORM);
    return { reply: meaning, faults: [fault] };
  }
  const description = typeof text === 'string' ? text.slice(0, LONGEST_DESCRIPTION) : undefined;
  const reason = code === 'INSUFFICIENT_FUNDS' ? 'funds' : 'unstated';
  const violation = walletSpec.checkSchema('Refusal', body);
  return {
    reply: isKnownCode ? { verdict: 'refused', reason, code, description } : meaning,
    faults: violation ? [bodyFault('refusal-shape', violation.message, REFUSAL_FORM)] : [],
  };
}

function decodeSuccess(call: CasinoCall, body: Body, meaning: CasinoReply): Decoded {
  const unechoed = countUnechoed(call, body);
  return {
    reply: { ...meaning, unechoed, malformed: (unechoed ?? 0) > 0 },
    faults: successFaults(call, body, meaning).filter((fault) => !!fault),
  };
}

function successFaults(
  call: CasinoCall,
  body: Body,
  { balance }: CasinoReply,
): (FormFault | false | undefined)[] {
  const { balance: written, transaction_id: id } = body;
  if (written === undefined && balance !== undefined) {
    return [bodyFault('success-shape', 'it has no balance or error_code', SUCCESS_FORM)];
  }
  const wrongType = `balance must be a number, not ${JSON.stringify(written)}`;
  const unreadable =
    typeof written === 'number' ? 'balance has more digits than any currency' : wrongType;
  const rest = walletSpec.checkSchema('Success', { ...body, balance: 0 });
  return [
    balance === undefined
      ? bodyFault('balance-missing', written === undefined ? 'balance is required' : unreadable)
      : typeof written !== 'number' && bodyFault('balance-type', wrongType, BALANCE_FORM),
    call.action !== 'balance' &&
      (id ?? '') === '' &&
      bodyFault('id-missing', 'transaction_id is required'),
    rest &&
      (rest.field === 'transaction_id'
        ? bodyFault('id-type', rest.message)
        : bodyFault('success-shape', rest.message, SUCCESS_FORM)),
  ];
}

function countUnechoed(
  call: CasinoCall,
  { rollback_transactions: echoed }: Body,
): number | undefined {
  if (call.action !== 'rollback') return undefined;
  return call.listed?.filter(
    ({ transactionId }) => !(Array.isArray(echoed) && echoed.includes(transactionId)),
  ).length;
}
