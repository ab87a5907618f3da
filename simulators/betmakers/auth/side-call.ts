import type { Exchange, HttpRequest } from '../../../src/core/http/exchange.js';
import type { Check } from '../../../src/core/rules/rule.js';
import type { Scope } from '../../../src/core/sandbox/scope.js';
import { settings } from '../settings.js';

/** Calls the operator about something other than money. */
export function ask({ sandbox }: Scope, request: HttpRequest): Promise<Exchange> {
  return sandbox.host.http.send(request, settings.of(sandbox).deadlineMs);
}

/** Journals an exchange that is no try of a money call. */
export function journalAside(
  scope: Scope,
  names: { operation: string; label: string },
  { failure, ...exchange }: Exchange,
  checks: Check[] = [],
): Promise<void> {
  const facts = { ...names, ...exchange, failure: failure?.message, checks };
  return scope.transact((tx) =>
    tx.journal.write({ provider: 'betmakers', direction: 'outbound', ...facts }),
  );
}
