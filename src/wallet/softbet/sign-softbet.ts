import { createHmac } from 'node:crypto';

/** Form encoding: a space is `+`, and of the punctuation only `-_.~` stays as it is. */
function encode(text: string): string {
  return encodeURIComponent(text).replace(/%20|[!*'()]/g, (match) =>
    match === '%20' ? '+' : `%${match.charCodeAt(0).toString(16).toUpperCase()}`,
  );
}

/** Signs a call's fields, merged with its `X-API-Key`, `X-Timestamp` and `X-Nonce` headers. */
export function signSoftbet(signed: Record<string, string>, secret: string): string {
  const canonical = Object.entries(signed)
    .sort(([left], [right]) => (left < right ? -1 : 1))
    .map(([name, value]) => `${encode(name)}=${encode(value)}`)
    .join('&');
  return createHmac('sha1', secret).update(canonical).digest('hex');
}
