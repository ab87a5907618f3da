import { readJsonReply, type Exchange, type Sandbox, type Scope } from '../../../src/core/index.js';
import { looseFields } from '../../common/read-meaning.js';
import { rules } from '../rules.js';
import { settings, walletUrlOf } from '../settings.js';
import { walletSpec, type WalletSchemas } from '../specs.js';
import { walletTokens, type WalletToken } from '../state.js';
import { ask, journalAside } from './side-call.js';

export type Grant = WalletToken | { token?: undefined; exchange: Exchange; problem: string };

const USUAL_LIFETIME_SECONDS = 3600;
const TOKEN_SHAPE = {
  kind: 'token-shape',
  title: "The reply of /auth/token is not in BetMakers' form",
  advice:
    'Answer {"access_token": "…", "expires_in": 3600, "token_type": "bearer"}, with the seconds as a number.',
};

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

export function requestToken(scope: Scope, changes: object = {}): Promise<Exchange> {
  const { clientId = '', clientSecret = '' } = settings.of(scope.sandbox);
  const body: WalletSchemas['TokenRequest'] = {
    grant_type: 'client_credentials',
    client_id: clientId,
    client_secret: clientSecret,
  };
  return ask(scope, {
    method: 'POST',
    url: walletUrlOf(scope.sandbox, 'auth/token'),
    headers: { 'Content-Type': 'application/json' },
    body: JSON.stringify({ ...body, ...changes }),
  });
}

async function fetchToken(scope: Scope): Promise<Grant> {
  const askedAtMs = Date.now();
  const exchange = await requestToken(scope);
  const { token, lifetimeMs, fault } = readToken(exchange);
  const problem = fault && `The token request ${fault}.`;
  const names = { operation: 'issueToken', label: 'the token request' };
  const cause = token === undefined ? {} : TOKEN_SHAPE;
  await journalAside(scope, names, exchange, [{ rule: rules.tokenIssued, problem, ...cause }]);
  // A scenario goes on from the meaning. On staging the provider is as strict as the real one.
  if (token === undefined || (problem !== undefined && scope === scope.sandbox.root)) {
    return { exchange, problem: problem ?? '' };
  }

  const grant = {
    token,
    expiresAtMs: askedAtMs + lifetimeMs,
    expiredByMs: Date.now() + lifetimeMs,
  };
  await scope.transact((tx) => tx.records.put(walletTokens, recordIdOf(scope), grant));
  return grant;
}

/** The token in a reply, under any usual key, and what is wrong with that reply. */
export function readToken(exchange: Exchange): {
  token?: string;
  lifetimeMs: number;
  fault?: string;
} {
  const { status, body, problem } = readJsonReply(exchange);
  if (!body) return { lifetimeMs: 0, fault: problem };
  if (status >= 300) return { lifetimeMs: 0, fault: `was refused with HTTP ${status}` };

  const field = looseFields(body);
  const token = ['accesstoken', 'token', 'jwt'].map(field).find(isHeaderWord);
  const seconds = Number(field('expiresin') ?? NaN);
  const violation = walletSpec.checkSchema('Token', body);
  return {
    token,
    lifetimeMs: 1000 * (seconds >= 0 ? seconds : USUAL_LIFETIME_SECONDS),
    fault: violation && `got a reply in which ${violation.message}`,
  };
}

function isHeaderWord(value: unknown): value is string {
  return typeof value === 'string' && /^[!-~]+$/.test(value);
}
