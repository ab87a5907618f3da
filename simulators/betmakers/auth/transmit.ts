import type { Sending } from '../../../src/core/delivery/channel.js';
import type { Forgery } from '../../../src/core/faults/fault.js';
import { credentialHeader, describeForgery } from '../../../src/core/faults/forge.js';
import type { Exchange, Failure, HttpRequest } from '../../../src/core/http/exchange.js';
import { realNowMs } from '../../../src/core/real-now.js';
import { settings } from '../settings.js';
import { journalAside } from './side-call.js';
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

/** BetMakers signs nothing, so forgeries of a body or a timestamp become wrong credentials. */
function asBadCredentials(forgery: Forgery): Forgery {
  const fits = forgery.kind === 'bad-signature' && forgery.how !== 'altered';
  return fits ? forgery : { kind: 'bad-signature', how: 'wrong', times: forgery.times };
}

export function describeCredentials(forgery: Forgery): string {
  return describeForgery(asBadCredentials(forgery), 'key or token');
}

function credentials(name: string, scheme: string, secret: string, forgery: Forgery | undefined) {
  if (!forgery) return { [name]: scheme + secret };
  // Every letter and digit changes: with the last alone, a base64 text may decode to the same
  // bytes, and the rest of the secret would show in reports.
  const other = secret.replace(/[a-z\d]/gi, (character) => (character === '2' ? '3' : '2'));
  const [spoilt] = Object.values(credentialHeader(name, other, asBadCredentials(forgery)));
  return spoilt === undefined ? {} : { [name]: scheme + spoilt };
}
