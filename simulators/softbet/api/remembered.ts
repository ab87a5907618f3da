import { LRUCache } from 'lru-cache';
import type { ApiReply, Handler, Sandbox } from '../../../src/core/index.js';
import { apiSpec } from '../specs.js';
import type { SoftBetRequest } from './read-request.js';

const MOST_PAGES = 32;
const pagesBySandbox = new WeakMap<Sandbox, LRUCache<string, ApiReply>>();

/**
 * For a read that depends on nothing but its query and the config. Its reply is built, checked
 * against the spec and serialised once; each call is still authenticated and journaled.
 */
export function remembered(handler: Handler<SoftBetRequest>): Handler<SoftBetRequest> {
  return async (request, tx) => {
    const { operationId, query } = request;
    let pages = pagesBySandbox.get(tx.sandbox);
    if (!pages) pagesBySandbox.set(tx.sandbox, (pages = new LRUCache({ max: MOST_PAGES })));
    const key = `${operationId}?${query}`;
    const known = pages.get(key);
    if (known) return known;

    const reply = await handler(request, tx);
    if (typeof reply === 'function' || apiSpec.checkReply(operationId, reply.status, reply.json)) {
      return reply;
    }
    const headers = { 'content-type': 'application/json' };
    pages.set(key, { status: reply.status, headers, text: JSON.stringify(reply.json) });
    return reply;
  };
}
