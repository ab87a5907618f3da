import {
  amountOf,
  formatAmount,
  subunitOf,
  type Amount,
  type Sandbox,
} from '../../../src/core/index.js';
import { settings } from '../settings.js';
import type { Enrichment } from '../state.js';

const ONE = amountOf('1');

/** Made-up worths in EUR, for the currencies that the config gives no rate for. */
const WORTHS = {
  EUR: '1',
  USD: '0.92',
  GBP: '1.17',
  AUD: '0.61',
  JPY: '0.0061',
  KWD: '3',
  USDT: '0.92',
  BTC: '60000',
  ETH: '3000',
};

interface Rate {
  text: string;
  /** Subunits of the currency, times this and over `per`, are subunits of the base. */
  times: bigint;
  per: bigint;
}

const ratesBySandbox = new WeakMap<Sandbox, Map<string, Rate>>();

/** Converts an event's money to the base currency. An event in a currency with no rate gains nothing. */
export function enrich(sandbox: Sandbox, properties: Record<string, unknown> = {}): Enrichment {
  const { amount, payout, currency } = properties;
  const rate = typeof currency === 'string' && ratesOf(sandbox).get(currency);
  if (!rate || !(isSubunits(amount) || isSubunits(payout))) return {};
  const convert = (subunits: unknown) =>
    isSubunits(subunits)
      ? String((BigInt(subunits) * rate.times + rate.per / 2n) / rate.per)
      : undefined;
  return {
    amount_base: convert(amount),
    payout_base: convert(payout),
    base_currency: settings.of(sandbox).baseCurrency,
    fx_rate_locked: rate.text,
  };
}

function isSubunits(value: unknown): value is number {
  return Number.isSafeInteger(value) && Number(value) >= 0;
}

function ratesOf(sandbox: Sandbox): Map<string, Rate> {
  let rates = ratesBySandbox.get(sandbox);
  if (!rates) ratesBySandbox.set(sandbox, (rates = workOutRates(sandbox)));
  return rates;
}

function workOutRates(sandbox: Sandbox): Map<string, Rate> {
  const { baseCurrency, fxRates } = settings.of(sandbox);
  const inEuros = new Map(Object.entries(WORTHS).map(([code, text]) => [code, amountOf(text)]));
  const base = inEuros.get(baseCurrency);
  const worths: [string, Amount][] = [
    ...(base === undefined
      ? []
      : [...inEuros].map(([code, worth]): [string, Amount] => [code, (worth * ONE) / base])),
    ...Object.entries(fxRates).map(([code, text]): [string, Amount] => [code, amountOf(text)]),
    [baseCurrency, ONE],
  ];
  return new Map(
    worths.map(([code, worth]) => {
      // As a currency with no decimals of its own writes it: with just those that it needs.
      const text = formatAmount(worth, 'JPY');
      return [code, { text, times: worth * subunitOf(code), per: ONE * subunitOf(baseCurrency) }];
    }),
  );
}
