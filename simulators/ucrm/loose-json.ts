import { isObject } from '../../src/core/index.js';

export type Fields = Record<string, unknown>;

const MOST_DEPTH = 2;
const AMOUNT_KEY = /_subunit$|^total_wagered$/;

/** The same object with `grantId` spelt `grant_id`, in it and in the objects that it holds. */
export function snakeCased(fields: Fields, depth = MOST_DEPTH): Fields {
  const entries = Object.entries(fields).map(([key, value]): [string, unknown] => [
    key.replace(/(?<=[a-z])[A-Z]/g, '_$&').toLowerCase(),
    isObject(value) && depth > 0 ? snakeCased(value, depth - 1) : value,
  ]);
  return Object.fromEntries(entries);
}

export function hasCamelCase(fields: Fields): boolean {
  return Object.keys(fields).some((key) => /[a-z][A-Z]/.test(key));
}

export function asId(value: unknown): string | undefined {
  if (typeof value === 'number') return String(value);
  return typeof value === 'string' && value !== '' ? value : undefined;
}

/** `Canceled` is `cancelled`. */
export function asWord(value: unknown): string {
  return typeof value === 'string' ? value.toLowerCase().replace('canceled', 'cancelled') : '';
}

/** A whole number of subunits has no decimal point, so this is an amount in another unit. */
export function hasDecimals(value: unknown): boolean {
  return (
    (typeof value === 'number' || typeof value === 'string') &&
    /^\d+\.\d+$|^[\d.]+e-\d+$/.test(String(value))
  );
}

/** The names of the amounts that have decimals. A share of a stake may rightly have a fraction. */
export function amountsWithDecimals(fields: Fields): string[] {
  return Object.keys(fields).filter((key) => {
    const mayHaveFraction = key.includes('progress') && typeof fields[key] === 'number';
    return AMOUNT_KEY.test(key) && hasDecimals(fields[key]) && !mayHaveFraction;
  });
}

export function without(fields: Fields, keys: string[]): Fields {
  return Object.fromEntries(Object.entries(fields).filter(([key]) => !keys.includes(key)));
}

/** The amounts among the fields that can be read as subunits, whether they are numbers or text. */
export function amountsIn(fields: Fields): Record<string, number> {
  const amounts = Object.entries(without(fields, amountsWithDecimals(fields))).flatMap(
    ([key, value]): [string, number][] => {
      const amount = typeof value === 'string' && /^\d+$/.test(value) ? Number(value) : value;
      const isAmount =
        typeof amount === 'number' && amount >= 0 && amount <= Number.MAX_SAFE_INTEGER;
      return AMOUNT_KEY.test(key) && isAmount ? [[key, amount]] : [];
    },
  );
  return Object.fromEntries(amounts);
}
