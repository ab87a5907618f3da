import type { Transaction } from '../../src/core/index.js';
import { isOfferedCurrency } from '../casino/is-offered-currency.js';
import { settings } from './settings.js';

export function currencyProblem(tx: Transaction, currency: string): string | undefined {
  return isOfferedCurrency(tx, currency, settings.of(tx.sandbox).usdRates)
    ? undefined
    : `${currency} is not a currency. Give it a rate in softbet.usdRates.`;
}
