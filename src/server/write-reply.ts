import type { ServerResponse } from 'node:http';
import type { HttpResponse } from '../core/http/exchange.js';
import type { ApiReply } from '../core/provider/api.js';
import type { Refused } from './http-error.js';

export function toResponse({ status, headers, json, text = '' }: ApiReply): HttpResponse {
  return json === undefined
    ? { status, headers: { ...headers }, body: text }
    : {
        status,
        headers: { 'content-type': 'application/json', ...headers },
        body: JSON.stringify(json),
      };
}

export function writeResponse(to: ServerResponse, { status, headers, body }: HttpResponse): void {
  to.writeHead(status, { 'content-length': Buffer.byteLength(body), ...headers }).end(body);
}

/** An error in the service's own shape, as opposed to a provider's. */
export function writeMessage(to: ServerResponse, { status, headers, message }: Refused): void {
  writeResponse(to, toResponse({ status, headers, json: { message } }));
}
