import { amountOf, type Amount } from '../../../src/core/index.js';
import type { SoftBetSettings } from '../settings.js';

const ONE = amountOf('1');
// Fees on small stakes are fractions of a cent.
const FEE_STEP = amountOf('0.000001');

/** A currency with no rate counts one for one. */
export function inUsd(amount: Amount, currency: string, { usdRates }: SoftBetSettings): Amount {
  return (amount * amountOf(usdRates[currency] ?? '1')) / ONE;
}

/** SoftBet's share of what the operator has made, rounded down. A loss costs nothing. */
export function feeOn(revenue: Amount, currency: string, settings: SoftBetSettings): Amount {
  if (revenue <= 0n) return 0n;
  const fee = (inUsd(revenue, currency, settings) * amountOf(settings.feePercent)) / (100n * ONE);
  return fee - (fee % FEE_STEP);
}
