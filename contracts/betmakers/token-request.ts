import type { HttpRequest } from '../../src/core/http/exchange.js';
import { isObject, parseJson } from '../../src/core/http/parse-json.js';
import type { Example } from '../contract.js';

export const tokenRequest = (path: string): Example => ({
  method: 'POST',
  path,
  json: { grant_type: 'client_credentials', client_id: 'client-1', client_secret: 'secret-1' },
});

/** A token request, as JSON or as a form, with this client in place of the one that it names. */
export function asClient(request: HttpRequest, id: string, secret: string): HttpRequest {
  const json = parseJson(request.body);
  const fields = isObject(json) ? json : Object.fromEntries(new URLSearchParams(request.body));
  const client = Object.entries({ client_id: id, client_secret: secret });
  const changed = { ...fields, ...Object.fromEntries(client.filter(([name]) => name in fields)) };
  const body = isObject(json)
    ? JSON.stringify(changed)
    : new URLSearchParams(changed as Record<string, string>).toString();
  return { ...request, body };
}
