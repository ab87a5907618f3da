import { scaleOf } from './currency.js';

/** Money in major units, times 10^18: finer than any currency, so a wallet's stray digits show. */
export type Amount = bigint;

const SCALE = 18;
const DECIMAL = /^(-?)(\d{1,60})(?:\.(\d{1,60}))?(?:[eE]([+-]?\d{1,2}))?$/;

const powersOfTen: bigint[] = [];

function tenTo(power: number): bigint {
  return (powersOfTen[power] ??= 10n ** BigInt(power));
}

/** Reads decimal text exactly. Exponents are read only on request, as JSON numbers may have one. */
export function parseAmount(text: string, { exponent = false } = {}): Amount | undefined {
  const [, sign, whole, fraction = '', power] = DECIMAL.exec(text) ?? [];
  if (whole === undefined || (power !== undefined && !exponent)) return undefined;
  const digits = BigInt(`${sign ?? ''}${whole}${fraction}`);
  const shift = SCALE - fraction.length + Number(power ?? 0);
  if (shift >= 0) return digits * tenTo(shift);
  const divisor = tenTo(-shift);
  return digits % divisor === 0n ? digits / divisor : undefined;
}

/** Reads text that is known to be a decimal, such as an amount that we stored. */
export function amountOf(text: string): Amount {
  const amount = parseAmount(text);
  if (amount === undefined) throw new RangeError(`Not an amount: ${text}`);
  return amount;
}

/** Writes an amount with the currency's decimals, and with more where it has more. */
export function formatAmount(amount: Amount, currency: string): string {
  const digits = String(magnitude(amount)).padStart(SCALE + 1, '0');
  const fraction = digits.slice(-SCALE).replace(/0+$/, '').padEnd(scaleOf(currency), '0');
  return `${amount < 0n ? '-' : ''}${digits.slice(0, -SCALE)}${fraction && `.${fraction}`}`;
}

/** An amount as messages show it: `10.00 EUR`. */
export function formatMoney(amount: Amount, currency: string): string {
  return `${formatAmount(amount, currency)} ${currency}`;
}

/** One cent, or whatever the currency's smallest unit is. */
export function subunitOf(currency: string): Amount {
  return tenTo(SCALE - scaleOf(currency));
}

export function fitsCurrency(amount: Amount, currency: string): boolean {
  return amount % subunitOf(currency) === 0n;
}

export function magnitude(amount: Amount): Amount {
  return amount < 0n ? -amount : amount;
}
