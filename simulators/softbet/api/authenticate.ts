import { sameText } from '../../../src/core/http/same-text.js';
import { check } from '../../../src/core/rules/rule.js';
import type { Transaction } from '../../../src/core/sandbox/transaction.js';
import type { Collection } from '../../../src/core/store/records.js';
import { rules } from '../rules.js';
import { API_KEY, settings } from '../settings.js';
import { canonicalString, recipes, sign } from '../signing.js';
import type { SoftBetRequest } from './read-request.js';
import { refusal } from './replies.js';

const WINDOW_SECONDS = 300;

// A timestamp may be ahead by the window, and so stay valid for twice as long.
export const nonces: Collection<true> = {
  name: 'softbet.nonces',
  keepMs: 2 * WINDOW_SECONDS * 1000,
};

export async function authenticate(request: SoftBetRequest, tx: Transaction): Promise<void> {
  const { apiKey, secret, recipe } = settings.of(tx.sandbox);
  const {
    'x-api-key': key,
    'x-timestamp': timestamp = '',
    'x-nonce': nonce = '',
  } = request.headers;
  if (key === undefined) throw refusal(401, 'missing_api_key', 'Send the key in X-API-Key.');
  if (!API_KEY.test(key)) throw refusal(401, 'bad_api_key_format', 'X-API-Key is not a whole key.');
  if (!sameText(key, apiKey)) throw refusal(401, 'api_key_revoked', 'This key is not in force.');
  if (
    !/^\d+$/.test(timestamp) ||
    Math.abs(Date.now() / 1000 - Number(timestamp)) > WINDOW_SECONDS
  ) {
    throw refusal(
      401,
      'hmac_stale_timestamp',
      `X-Timestamp must be Unix seconds, within ${WINDOW_SECONDS} of now.`,
    );
  }

  const signed = {
    ...request.fields,
    'X-API-Key': key,
    'X-Timestamp': timestamp,
    'X-Nonce': nonce,
  };
  const canonicals = [
    ...new Set((recipe ? [recipe] : recipes).map((one) => canonicalString(signed, one))),
  ];
  const [canonical = ''] = canonicals;
  const valid = canonicals.some((one) =>
    sameText(sign(one, secret), request.headers['x-sign'] ?? ''),
  );
  request.checks.push({
    ...check(rules.requestSigned, valid, 'X-Sign does not match the request.'),
    detail: `the string to sign is ${canonical}`,
  });
  if (!valid) {
    const code = request.operationId === 'selfValidate' ? 'RC_INVALID_SIGN' : 'hmac_bad_sign';
    throw refusal(401, code, 'X-Sign does not match the request.', { canonical });
  }
  const unportable = 'The request has a value that the three signing recipes escape differently.';
  request.checks.push(check(rules.requestSigningPortable, canonicals.length === 1, unportable));

  if (nonce.length < 8 || nonce.length > 32) {
    throw refusal(401, 'hmac_bad_sign', 'X-Nonce must have 8 to 32 characters.');
  }
  if (!(await tx.records.add(nonces, nonce, true))) {
    throw refusal(401, 'hmac_nonce_replay', 'This X-Nonce has been used.');
  }
}
