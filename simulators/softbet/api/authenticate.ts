import { sameText } from '../../../src/core/http/same-text.js';
import { check } from '../../../src/core/rules/rule.js';
import { ROOT_SCOPE, type Transaction } from '../../../src/core/sandbox/transaction.js';
import { accountOf, keyInForce } from '../account.js';
import { rules } from '../rules.js';
import { API_KEY, prefixOf } from '../settings.js';
import { canonicalStrings, sign, WINDOW_SECONDS } from '../signing.js';
import { nonces } from '../state.js';
import { limitRate } from './rate-limit.js';
import type { SoftBetRequest } from './read-request.js';
import { SoftBetRefusal } from './replies.js';

const PUBLIC_OPERATIONS = ['listSystemCategories', 'listProviders'];

const refusal = (code: string, message: string, canonical?: string) =>
  new SoftBetRefusal(401, code, message, canonical === undefined ? undefined : { canonical });

export async function authenticate(request: SoftBetRequest, tx: Transaction): Promise<void> {
  if (PUBLIC_OPERATIONS.includes(request.operationId)) return;
  const account = await accountOf(tx);
  const { apiKey, secret } = keyInForce(account);
  const { headers, fields } = request;
  const { 'x-api-key': key, 'x-timestamp': timestamp = '', 'x-nonce': nonce = '' } = headers;
  if (!key) throw refusal('missing_api_key', 'Send the key in X-API-Key.');
  if (!API_KEY.test(key)) throw refusal('bad_api_key_format', 'X-API-Key is not a whole key.');
  if (!sameText(key, apiKey) || account.keyRevoked) {
    throw refusal('api_key_revoked', 'This key is not in force.');
  }
  const skewSeconds = Math.abs(Math.floor(Date.now() / 1000) - Number(timestamp));
  if (!/^\d+$/.test(timestamp) || skewSeconds > WINDOW_SECONDS) {
    const message = `X-Timestamp must be Unix seconds, within ${WINDOW_SECONDS} of now.`;
    throw refusal('hmac_stale_timestamp', message);
  }

  const signed = Object.assign({}, fields, {
    'X-API-Key': key,
    'X-Timestamp': timestamp,
    'X-Nonce': nonce,
  });
  verifySignature(request, canonicalStrings(signed, account.recipe), secret, tx);
  if (nonce.length < 8 || nonce.length > 32) {
    throw refusal('hmac_bad_sign', 'X-Nonce must have 8 to 32 characters.');
  }
  if (!(await tx.records.add(nonces, `${prefixOf(key)} ${nonce}`, true))) {
    throw refusal('hmac_nonce_replay', 'This X-Nonce has been used.');
  }
  await limitRate(tx, account.rateLimit);
}

function verifySignature(
  request: SoftBetRequest,
  canonicals: string[],
  secret: string,
  { scopeId }: Transaction,
): void {
  const { headers, checks, operationId } = request;
  const [canonical = ''] = canonicals;
  const used = canonicals.find((one) => sameText(sign(one, secret), headers['x-sign'] ?? ''));
  if (used === undefined) {
    const problem = 'X-Sign does not match the request.';
    checks.push({
      rule: rules.requestSigned,
      problem,
      detail: `the string to sign is ${canonical}`,
    });
    const code = operationId === 'selfValidate' ? 'RC_INVALID_SIGN' : 'hmac_bad_sign';
    throw refusal(code, problem, canonical);
  }
  // Every scenario launches a game, and a wallet that follows the guide has nothing to mend.
  const isExcused = scopeId !== ROOT_SCOPE && used === canonical;
  const unportable = 'The request has a value that the three signing recipes escape differently.';
  checks.push(
    { rule: rules.requestSigned },
    check(rules.requestSigningPortable, canonicals.length === 1 || isExcused, unportable),
  );
}
