import { hasOwnScale, ROOT_SCOPE, type Transaction } from '../../src/core/index.js';

let isoCodes: Set<string> | undefined;

/** Whether a provider knows the currency. `configured` is its own setting that is keyed by currency. */
export function isOfferedCurrency(tx: Transaction, code: string, configured: object): boolean {
  isoCodes ??= new Set(Intl.supportedValuesOf('currency'));
  if (isoCodes.has(code) || hasOwnScale(code) || Object.hasOwn(configured, code)) return true;
  const { currency, players } = tx.sandbox.settings;
  // A scenario has chosen its player's currency itself, which may be the operator's own token.
  return (
    tx.scopeId !== ROOT_SCOPE || code === currency || players.some((one) => one.currency === code)
  );
}
