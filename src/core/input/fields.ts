import { z } from 'zod';
import { formatAmount, parseAmount } from '../money/amount.js';

// Files are read with every scalar as text, so that `007` and `10.50` stay as they were typed.
// These schemas give the text its type, and take the typed value too, for callers in code.
// A field's title is how editors and the reference of actions name its type.
export const anyText = z.union([z.string(), z.number()]).transform(String);

type Reading<Value> =
  { value: Value; problem?: undefined } | { problem: string; value?: undefined };

/** A field that is read from text by `read`, which gives a value or says what is wrong. */
export function fromText<Value>(read: (text: string) => Reading<Value>) {
  return anyText.transform((text, context) => {
    const result = read(text.trim());
    if (result.problem === undefined) return result.value;
    context.addIssue({ code: 'custom', message: result.problem });
    return z.NEVER;
  });
}

export const text = anyText.refine((value) => value !== '', 'is empty. Give it a value');

export const flag = z.union([z.boolean(), z.string()]).transform((value, context) => {
  const word = String(value).toLowerCase();
  if (['true', 'yes', 'on'].includes(word)) return true;
  if (['false', 'no', 'off'].includes(word)) return false;
  context.addIssue({ code: 'custom', message: `"${word}" is neither true nor false` });
  return z.NEVER;
});

export function integer(least: number, most: number) {
  return fromText((digits) =>
    /^-?\d+(\.0+)?$/.test(digits) && Number(digits) >= least && Number(digits) <= most
      ? { value: Number(digits) }
      : { problem: `"${digits}" is not a whole number from ${least} to ${most}` },
  ).meta({ title: `whole number, ${least} to ${most}` });
}

export const currencyCode = fromText((code) =>
  /^[a-z]{3,5}$/i.test(code)
    ? { value: code.toUpperCase() }
    : { problem: `"${code}" is not a currency code. Write one such as EUR` },
).meta({ title: 'currency code' });

export function whyNotAnAmount(typed: string): string {
  if (/^\d+,\d+$/.test(typed)) {
    const [decimal, thousands] = [typed.replace(',', '.'), typed.replace(',', '')];
    return `"${typed}" is ambiguous. Write ${decimal} or ${thousands}, with no comma`;
  }
  return `"${typed}" is not an amount. Write digits and a point, with no sign, such as 10.50`;
}

/** Spells out a number such as `1e-8`, which is how JSON and JavaScript write small ones. */
export function withoutExponent(typed: string): string {
  const amount = /e/i.test(typed) ? parseAmount(typed, { exponent: true }) : undefined;
  // A currency with no decimals adds no zeros.
  return amount === undefined ? typed : formatAmount(amount, 'JPY');
}

/** A plain amount, kept as text. */
export const decimal = fromText((typed) => {
  const value = withoutExponent(typed);
  return (parseAmount(value) ?? -1n) >= 0n ? { value } : { problem: whyNotAnAmount(typed) };
}).meta({ title: 'decimal' });

/** A balance, which may be below zero. */
export const signedDecimal = fromText((typed) => {
  const value = withoutExponent(typed);
  return parseAmount(value) === undefined
    ? { problem: whyNotAnAmount(typed).replace(' with no sign,', '') }
    : { value };
}).meta({ title: 'decimal' });

const UNITS_MS: Record<string, number> = { ms: 1, s: 1000, m: 60e3, h: 3600e3, d: 86_400e3 };
const LONGEST_MS = 3660 * 86_400e3;

/** `500ms`, `30s`, `5m`, `2h` or `1d`, as milliseconds. */
export const duration = fromText((typed) => {
  const [, count, unit = ''] = /^(\d+) ?(ms|s|m|h|d)$/.exec(typed) ?? [];
  const ms = Number(count) * (UNITS_MS[unit] ?? NaN);
  if (ms <= LONGEST_MS) return { value: ms };
  return {
    problem: `"${typed}" ${ms > LONGEST_MS ? 'is over ten years' : whyNotADuration(typed)}`,
  };
}).meta({ title: 'duration' });

function whyNotADuration(typed: string): string {
  return /^\d+$/.test(typed)
    ? `has no unit. Write ${typed}s for seconds, or use ms, m, h or d`
    : 'is not a duration. Write a whole number and one unit (ms, s, m, h or d), such as 90m';
}

export const httpUrl = fromText((typed) => {
  const url = URL.canParse(typed) ? new URL(typed) : undefined;
  if (!url || !['http:', 'https:'].includes(url.protocol)) {
    return { problem: 'is not a URL. Write a whole one, with http:// or https://' };
  }
  return url.username === '' && url.password === ''
    ? { value: typed }
    : { problem: 'holds a user name or password. Send them through outbound.headers' };
});

const isHeaderText = (value: string) => /^[ -~]*$/.test(value);
const NOT_HEADER_TEXT = 'has a character that an HTTP header cannot carry';

/** Text that can go into an HTTP header. The value is left out of the message, as it may be secret. */
export const headerText = text.refine(isHeaderText, NOT_HEADER_TEXT);

// The HTTP client frames the request itself.
const FRAMING = /^(content-length|transfer-encoding|connection|keep-alive|upgrade|expect)$/i;

export const headerName = z
  .string()
  .regex(/^[\w!#$%&'*+.^`|~-]+$/)
  .refine((name) => !FRAMING.test(name), 'is set by the HTTP client. Leave it out');

/** Unlike `headerText`, it may be empty. */
export const headerValue = anyText.refine(isHeaderText, NOT_HEADER_TEXT);

/** A list, of which a single item may be written bare. */
export function oneOrMore<Item extends z.ZodType>(item: Item) {
  return z.preprocess((value: z.input<Item> | z.input<Item>[]) => [value].flat(), z.array(item));
}
