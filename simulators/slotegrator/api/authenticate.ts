import { ROOT_SCOPE, sameText, type Transaction } from '../../../src/core/index.js';
import { TIMESTAMP_ADVICE, timestampProblem } from '../../common/timestamp-problem.js';
import { rules } from '../rules.js';
import { settings } from '../settings.js';
import { canonicalString, sign } from '../signing.js';
import type { SlotegratorRequest } from './read-request.js';
import { refusal } from './replies.js';

const WINDOW_SECONDS = 30;

export function authenticate(
  { headers, form, checks }: SlotegratorRequest,
  tx: Transaction,
): Promise<void> {
  const { merchantId, merchantKey } = settings.of(tx.sandbox);
  const rule = rules.requestSigned;
  const breach = (problem: string, advice?: string) => {
    checks.push({ rule, problem, advice });
    return refusal(403, problem);
  };
  const { 'x-merchant-id': id, 'x-timestamp': timestamp = '', 'x-nonce': nonce } = headers;
  if (id !== merchantId) {
    const problem = `X-Merchant-Id is ${id ? 'not known' : 'missing'}.`;
    // It may be a stranger's, who must not fail a scenario.
    if (tx.scopeId !== ROOT_SCOPE) throw refusal(403, problem);
    throw breach(problem, "Send the sandbox's slotegrator.merchantId in X-Merchant-Id.");
  }
  const untimely = timestampProblem('X-Timestamp', timestamp, WINDOW_SECONDS);
  if (untimely) throw breach(untimely, TIMESTAMP_ADVICE);
  if (!nonce) throw breach('X-Nonce is missing.');

  const signed = { 'X-Merchant-Id': id, 'X-Timestamp': timestamp, 'X-Nonce': nonce };
  const canonical = canonicalString(form, signed);
  const { 'x-sign': signature = '' } = headers;
  if (!sameText(sign(canonical, merchantKey), signature)) {
    const problem = `X-Sign ${signature ? 'does not match the request' : 'is missing'}.`;
    checks.push({ rule, problem, detail: `the string to sign is ${canonical}` });
    throw refusal(403, `${problem} The string to sign is ${canonical}`);
  }
  checks.push({ rule });
  return Promise.resolve();
}
