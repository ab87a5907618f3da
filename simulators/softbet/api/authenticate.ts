import {
  check,
  ROOT_SCOPE,
  sameText,
  type Check,
  type Transaction,
} from '../../../src/core/index.js';
import { admitCall } from '../../common/rate-limit.js';
import { TIMESTAMP_ADVICE, timestampProblem } from '../../common/timestamp-problem.js';
import { accountOf, keyInForce, type Account } from '../account.js';
import { rules } from '../rules.js';
import { API_KEY, KEY_FORMAT, prefixOf } from '../settings.js';
import { canonicalStrings, sign, WINDOW_SECONDS } from '../signing.js';
import { nonces, recentCalls } from '../state.js';
import type { SoftBetRequest } from './read-request.js';
import { SoftBetRefusal } from './replies.js';

const PUBLIC_OPERATIONS = ['listSystemCategories', 'listProviders'];

const NONCE_ADVICE = 'Make a new nonce for each try, such as 16 random bytes in hex.';

/** Refuses the request, and makes a finding of it. */
function breach(
  { checks }: SoftBetRequest,
  code: string,
  broken: Partial<Check> & { problem: string },
  canonical?: string,
): SoftBetRefusal {
  checks.push({ rule: rules.requestSigned, ...broken });
  return new SoftBetRefusal(401, code, broken.problem, canonical ? { canonical } : undefined);
}

export async function authenticate(request: SoftBetRequest, tx: Transaction): Promise<void> {
  if (PUBLIC_OPERATIONS.includes(request.operationId)) return;
  const account = await accountOf(tx);
  const { apiKey, secret } = keyInForce(account);
  const { headers, fields } = request;
  const { 'x-api-key': key = '', 'x-timestamp': timestamp = '', 'x-nonce': nonce = '' } = headers;
  if (!sameText(key, apiKey) || account.keyRevoked) throw refuseKey(request, key, account, tx);
  const untimely = timestampProblem('X-Timestamp', timestamp, WINDOW_SECONDS);
  if (untimely) {
    throw breach(request, 'hmac_stale_timestamp', { problem: untimely, advice: TIMESTAMP_ADVICE });
  }

  const signed = Object.assign({}, fields, {
    'X-API-Key': key,
    'X-Timestamp': timestamp,
    'X-Nonce': nonce,
  });
  verifySignature(
    request,
    canonicalStrings(signed, account.recipe, request.nullFields),
    secret,
    tx,
  );
  if (nonce.length < 8 || nonce.length > 32) {
    const problem = nonce
      ? `X-Nonce must have 8 to 32 characters, not ${nonce.length}.`
      : 'X-Nonce is missing.';
    throw breach(request, 'hmac_bad_sign', { problem, advice: NONCE_ADVICE });
  }
  if (!(await tx.records.add(nonces, `${prefixOf(key)} ${nonce}`, true))) {
    const problem = 'This X-Nonce has been used.';
    throw breach(request, 'hmac_nonce_replay', { rule: rules.nonceFresh, problem });
  }
  request.checks.push({ rule: rules.nonceFresh });
  const { rateLimit = 100 } = account;
  if (!(await admitCall(tx, recentCalls, rateLimit))) {
    throw new SoftBetRefusal(429, 'rate_limited', `This key may make ${rateLimit} calls a second.`);
  }
}

function refuseKey(
  request: SoftBetRequest,
  key: string,
  { apiKey, nextKey }: Account,
  { scopeId }: Transaction,
): SoftBetRefusal {
  let [code, problem] = ['api_key_revoked', 'This key is not in force.'];
  if (!key) [code, problem] = ['missing_api_key', 'X-API-Key is missing.'];
  else if (!API_KEY.test(key)) {
    [code, problem] = ['bad_api_key_format', `X-API-Key is not a whole key. Send ${KEY_FORMAT}.`];
  }
  // A key that we took out of force is no mistake of the site's, and a stranger fails no scenario.
  const isOurs = sameText(key, apiKey) || (nextKey && sameText(key, nextKey.apiKey));
  if (isOurs || scopeId !== ROOT_SCOPE) return new SoftBetRefusal(401, code, problem);
  return breach(request, code, {
    problem,
    advice: "Send the whole of the sandbox's softbet.apiKey in X-API-Key.",
  });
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
    const missing = ['X-Nonce', 'X-Sign'].find((name) => !headers[name.toLowerCase()]);
    const problem = missing ? `${missing} is missing.` : 'X-Sign does not match the request.';
    const code = operationId === 'selfValidate' ? 'RC_INVALID_SIGN' : 'hmac_bad_sign';
    throw breach(
      request,
      code,
      { problem, detail: `the string to sign is ${canonical}` },
      canonical,
    );
  }
  // Every scenario launches a game, and a wallet that follows the guide has nothing to mend.
  const isExcused = scopeId !== ROOT_SCOPE && used === canonical;
  const unportable = 'The request has a value that the three signing recipes escape differently.';
  checks.push(
    { rule: rules.requestSigned },
    check(rules.requestSigningPortable, canonicals.length === 1 || isExcused, unportable),
  );
}
