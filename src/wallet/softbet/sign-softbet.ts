import { createHmac } from 'node:crypto';
import { encodeForm } from '../http/encode-form.js';

/** Signs a call's fields, merged with its `X-API-Key`, `X-Timestamp` and `X-Nonce` headers. */
export function signSoftbet(signed: Record<string, string>, secret: string): string {
  const sorted = Object.entries(signed).sort(([left], [right]) => (left < right ? -1 : 1));
  return createHmac('sha1', secret).update(encodeForm(sorted)).digest('hex');
}
