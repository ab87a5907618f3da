import {
  formatAmount,
  formatMoney,
  InputError,
  subunitOf,
  type Amount,
} from '../../src/core/index.js';

/** An amount as the integer that goes on the wire. */
export function toSubunits(amount: Amount, currency: string): number {
  const subunits = Number(amount / subunitOf(currency));
  if (Number.isSafeInteger(subunits)) return subunits;
  throw new InputError(`${formatMoney(amount, currency)} is more than UCRM can send. Give less.`);
}

/** A fraction of a subunit, which weighting can give, is dropped. */
export function fromSubunits(subunits: number | string, currency: string): Amount {
  const whole = typeof subunits === 'number' ? Math.trunc(subunits) : subunits;
  return BigInt(whole) * subunitOf(currency);
}

/** Adds to a total that is stored as digits. */
export function addSubunits(total: string, more = 0): string {
  return String(BigInt(total) + BigInt(Math.trunc(more)));
}

export function inMajorUnits(subunits: number | string | undefined, currency: string) {
  return subunits === undefined
    ? undefined
    : formatAmount(fromSubunits(subunits, currency), currency);
}
