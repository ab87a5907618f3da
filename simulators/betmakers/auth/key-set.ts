import type { JSONWebKeySet } from 'jose';
import { check, isObject, readJsonReply, type Scope } from '../../../src/core/index.js';
import { rules } from '../rules.js';
import { keySets } from '../state.js';
import { ask, journalAside } from './side-call.js';

const FRESH_MS = 600_000;

/** The operator's keys: as last seen, unless that was long ago or they lack the wanted one. */
export async function keySetWith(
  scope: Scope,
  url: string,
  keyId: unknown,
): Promise<JSONWebKeySet | undefined> {
  const seen = await scope.transact((tx) => tx.records.get(keySets, url));
  const isFresh = seen && Date.now() - seen.fetchedAtMs < FRESH_MS;
  if (isFresh && seen.keys.some(({ kid }) => kid === keyId)) return seen;

  const exchange = await ask(scope, { method: 'GET', url, headers: {}, body: '' });
  const { status, body, problem } = readJsonReply(exchange);
  const listed: unknown = status === 200 ? body?.keys : undefined;
  const keys = Array.isArray(listed) && listed.every(isObject) ? listed : undefined;
  const fault = `The request for the JWKS ${problem ?? `was answered with HTTP ${status} and no list of keys`}.`;
  const names = { operation: 'getKeySet', label: 'the request for the JWKS' };
  await journalAside(scope, names, exchange, [check(rules.keySetPublished, !!keys, fault)]);
  if (!keys) return undefined;
  await scope.transact((tx) => tx.records.put(keySets, url, { keys, fetchedAtMs: Date.now() }));
  return { keys };
}
