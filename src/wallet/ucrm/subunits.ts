import { clamp, scale } from '../money/amounts.js';
import { currencyDecimals } from '../money/currencies.js';

/** The largest integer that every reader of JSON holds exactly. */
const mostSubunits = BigInt(Number.MAX_SAFE_INTEGER);

function subunitOf(currency: string): bigint {
  return 10n ** BigInt(scale - (currencyDecimals.get(currency) ?? 0));
}

export function fromSubunits(subunits: number, currency: string): bigint {
  return BigInt(subunits) * subunitOf(currency);
}

/** For reports to UCRM, which move no money: a fraction of a subunit is dropped. */
export function toSubunits(amount: bigint, currency: string): number {
  return Number(clamp(amount / subunitOf(currency), 0n, mostSubunits));
}
