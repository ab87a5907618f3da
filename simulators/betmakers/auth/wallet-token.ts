import type { Exchange } from '../../../src/core/http/exchange.js';
import { readJsonReply } from '../../../src/core/http/read-json-reply.js';
import { check } from '../../../src/core/rules/rule.js';
import type { Sandbox } from '../../../src/core/sandbox/sandbox.js';
import type { Scope } from '../../../src/core/sandbox/scope.js';
import { rules } from '../rules.js';
import { settings, walletUrlOf } from '../settings.js';
import { walletSpec, type WalletSchemas } from '../specs.js';
import { walletTokens } from '../state.js';
import { ask, journalAside } from './side-call.js';

export type Grant =
  | { token: string; expiresAtMs: number }
  | { token?: undefined; exchange: Exchange; problem: string };

// Calls that overlap share one fetch, since a new token may end the one before.
const latest = new WeakMap<Sandbox, Promise<Grant>>();

/** A token that has not expired, and is not the `spent` one. It is fetched only if there is none. */
export async function walletToken(scope: Scope, spent?: string): Promise<Grant> {
  const isLive = (grant?: Grant) =>
    grant?.token !== undefined && grant.token !== spent && grant.expiresAtMs > Date.now();
  const known = latest.get(scope.sandbox);
  const grant = await known;
  if (grant && isLive(grant)) return grant;

  let next = latest.get(scope.sandbox);
  if (!next || next === known) {
    // Another process may have fetched one.
    next = scope
      .transact((tx) => tx.records.get(walletTokens, recordIdOf(scope)))
      .then((stored) => (stored && isLive(stored) ? stored : fetchToken(scope)));
    latest.set(scope.sandbox, next);
    next.catch(() => latest.delete(scope.sandbox));
    return next;
  }
  // A failure is reported in each scenario that it stops.
  const shared = await next;
  return shared.token === undefined ? fetchToken(scope) : shared;
}

/** A stored token is never sent to another wallet, should the config change. */
function recordIdOf({ sandbox }: Scope): string {
  const { walletUrl, clientId = '' } = settings.of(sandbox);
  return `${clientId} ${walletUrl}`;
}

export function requestToken(scope: Scope, secret?: string): Promise<Exchange> {
  const { clientId = '', clientSecret = '' } = settings.of(scope.sandbox);
  const body: WalletSchemas['TokenRequest'] = {
    grant_type: 'client_credentials',
    client_id: clientId,
    client_secret: secret ?? clientSecret,
  };
  return ask(scope, {
    method: 'POST',
    url: walletUrlOf(scope.sandbox, 'auth/token'),
    headers: { 'Content-Type': 'application/json' },
    body: JSON.stringify(body),
  });
}

async function fetchToken(scope: Scope): Promise<Grant> {
  const askedAtMs = Date.now();
  const exchange = await requestToken(scope);
  const issued = readToken(exchange);
  const problem = typeof issued === 'string' ? `The token request ${issued}.` : '';
  const names = { operation: 'issueToken', label: 'the token request' };
  await journalAside(scope, names, exchange, [check(rules.tokenIssued, problem === '', problem)]);
  if (typeof issued === 'string') return { exchange, problem };

  const grant = { token: issued.access_token, expiresAtMs: askedAtMs + issued.expires_in * 1000 };
  await scope.transact((tx) => tx.records.put(walletTokens, recordIdOf(scope), grant));
  return grant;
}

/** The token, or why there is none, worded to follow "The token request ". */
function readToken(exchange: Exchange): WalletSchemas['Token'] | string {
  const { status, body, problem } = readJsonReply(exchange);
  if (!body) return problem;
  if (status >= 300) return `was refused with HTTP ${status}`;
  const violation = walletSpec.checkSchema('Token', body);
  return violation ? `got a reply in which ${violation.message}` : (body as WalletSchemas['Token']);
}
