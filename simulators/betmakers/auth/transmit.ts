import {
  realNowMs,
  type Exchange,
  type Failure,
  type Forgery,
  type HttpRequest,
  type Sending,
} from '../../../src/core/index.js';
import type { BetMakersCall } from '../call.js';
import { settings } from '../settings.js';
import { journalAside } from './side-call.js';
import { spoilSecret } from './spoil-secret.js';
import { walletToken } from './wallet-token.js';

export const NO_TOKEN: Failure = {
  kind: 'unreachable',
  message: 'the call was not sent, as /auth/token gave no token',
};

/** Sends the request with the API key, or with a token that is renewed once if the wallet says 401. */
export async function transmit(
  request: HttpRequest,
  { scope, forgery }: Sending,
  put: (request: HttpRequest) => Promise<Exchange>,
): Promise<Exchange> {
  const { apiKey, apiKeyHeader } = settings.of(scope.sandbox);
  const putWith = (name: string, secret: string, scheme = '') =>
    put({
      ...request,
      headers: { ...request.headers, ...credentials(name, scheme, secret, forgery) },
    });
  if ('Authorization' in request.headers) return put(request);
  if (apiKey !== undefined) return putWith(apiKeyHeader, apiKey);

  const { token } = await walletToken(scope);
  if (token === undefined) {
    return { request, failure: NO_TOKEN, startedAtMs: realNowMs(), durationMs: 0 };
  }
  const first = await putWith('Authorization', token, 'Bearer ');
  if (forgery || first.response?.status !== 401) return first;

  const renewed = await walletToken(scope, token);
  if (renewed.token === undefined) return first;
  await journalAside(
    scope,
    { operation: 'unauthorized', label: 'a call that is sent again with a new token' },
    first,
  );
  return putWith('Authorization', renewed.token, 'Bearer ');
}

/** BetMakers signs nothing, so a forged timestamp becomes a wrong credential. */
function howOf(forgery: Forgery) {
  return forgery.kind === 'bad-signature' ? forgery.how : 'wrong';
}

/** Follows "a reserve with". */
export function describeCredentials(
  { expiredTokenDigest }: BetMakersCall,
  forgery: Forgery,
): string {
  if (expiredTokenDigest !== undefined) return 'a token that had expired';
  return {
    wrong: 'a wrong key or token',
    missing: 'no key or token',
    altered: 'a key or token whose last part was changed',
    short: 'only the start of its key or token',
    long: 'its key or token and more after it',
  }[howOf(forgery)];
}

function credentials(name: string, scheme: string, secret: string, forgery: Forgery | undefined) {
  const presented = forgery ? spoilSecret(secret, howOf(forgery)) : secret;
  return presented === undefined ? {} : { [name]: scheme + presented };
}
