import { sameText } from '../../../src/core/http/same-text.js';
import { check } from '../../../src/core/rules/rule.js';
import type { Transaction } from '../../../src/core/sandbox/transaction.js';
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
  const header = (name: string) => {
    const value = headers[name.toLowerCase()];
    if (!value) throw refusal(403, `${name} is missing.`);
    return value;
  };
  const signed = {
    'X-Merchant-Id': header('X-Merchant-Id'),
    'X-Timestamp': header('X-Timestamp'),
    'X-Nonce': header('X-Nonce'),
  };
  if (signed['X-Merchant-Id'] !== merchantId) throw refusal(403, 'X-Merchant-Id is not known.');
  const timestamp = signed['X-Timestamp'];
  if (
    !/^\d+$/.test(timestamp) ||
    Math.abs(Date.now() / 1000 - Number(timestamp)) > WINDOW_SECONDS
  ) {
    throw refusal(403, `X-Timestamp must be Unix seconds, within ${WINDOW_SECONDS} of now.`);
  }

  const canonical = canonicalString(form, signed);
  const valid = sameText(sign(canonical, merchantKey), headers['x-sign'] ?? '');
  const problem = 'X-Sign does not match the request.';
  const detail = `the string to sign is ${canonical}`;
  checks.push({ ...check(rules.requestSigned, valid, problem), detail });
  if (!valid) throw refusal(403, `${problem} The string to sign is ${canonical}`);
  return Promise.resolve();
}
