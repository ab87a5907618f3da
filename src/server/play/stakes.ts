import { InputError } from '../../core/errors.js';
import { amountOf, formatAmount, subunitOf, type Amount } from '../../core/money/amount.js';

const STAKES_IN_SUBUNITS = [20n, 50n, 100n, 200n, 500n, 1000n];

/** The only stakes that a page can play. */
export function stakesIn(currency: string): string[] {
  return STAKES_IN_SUBUNITS.map((count) => formatAmount(count * subunitOf(currency), currency));
}

export function readStake(written: string | undefined, currency: string): Amount {
  const stakes = stakesIn(currency);
  if (written !== undefined && stakes.includes(written)) return amountOf(written);
  throw new InputError(`The stake has to be one of ${stakes.join(', ')}.`);
}
