import { randomBytes } from 'node:crypto';

const timeoutMs = 5000;

/** Calls a casino provider. `identity` is the header that says who is calling. */
export function postSignedForm(
  url: string,
  fields: Record<string, string>,
  identity: Record<string, string>,
  sign: (signed: Record<string, string>) => string,
): Promise<Response> {
  const headers = {
    ...identity,
    'X-Timestamp': String(Math.floor(Date.now() / 1000)),
    'X-Nonce': randomBytes(16).toString('hex'),
  };
  return fetch(url, {
    method: 'POST',
    headers: { ...headers, 'X-Sign': sign({ ...fields, ...headers }) },
    body: new URLSearchParams(fields),
    redirect: 'error',
    signal: AbortSignal.timeout(timeoutMs),
  });
}
