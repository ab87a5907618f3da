import { currencyDecimals } from './currencies.js';

/**
 * Every amount is a bigint that counts 10^-8 of the major unit, whatever the currency, because
 * providers sometimes send more decimals than the currency has.
 */
export const scale = 8;
export const majorUnit = 10n ** BigInt(scale);
export const cent = majorUnit / 100n;

const decimalPattern = new RegExp(`^(\\d{1,30})(?:\\.(\\d{1,${scale}})0{0,30})?$`);

/** Reads a plain decimal. Undefined if it is negative, malformed or too fine to book exactly. */
export function parseAmount(text: string): bigint | undefined {
  const [, whole, fraction = ''] = decimalPattern.exec(text) ?? [];
  return whole === undefined ? undefined : BigInt(whole + fraction.padEnd(scale, '0'));
}

/** Writes the currency's decimals, and more only where the amount has more. */
export function formatAmount(amount: bigint, currency: string): string {
  const digits = String(absolute(amount)).padStart(scale + 1, '0');
  const fraction = digits
    .slice(-scale)
    .replace(/0+$/, '')
    .padEnd(currencyDecimals.get(currency) ?? 0, '0');
  return `${amount < 0n ? '-' : ''}${digits.slice(0, -scale)}${fraction && '.'}${fraction}`;
}

export function absolute(amount: bigint): bigint {
  return amount < 0n ? -amount : amount;
}

export function clamp(amount: bigint, lowest: bigint, highest: bigint): bigint {
  if (amount > highest) return highest > lowest ? highest : lowest;
  return amount > lowest ? amount : lowest;
}

/** How a dialect reads and writes decimal amounts. */
export interface Amounts {
  parse: (text: string, currency: string) => bigint | undefined;
  format: (amount: bigint, currency: string) => string;
}

export const amounts: Amounts = { parse: parseAmount, format: formatAmount };
