import type { Check, Exchange, HttpRequest, Scope } from '../../../src/core/index.js';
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
  // The wallet is not blamed for being down while it is restarted.
  const facts = {
    ...names,
    ...exchange,
    failure: failure?.message,
    checks: scope.outage ? [] : checks,
  };
  return scope.record({ provider: 'betmakers', direction: 'outbound', ...facts });
}
