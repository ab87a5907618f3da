import { z } from 'zod';
import { currencyCode, decimal, defineSettings, text } from '../../src/core/index.js';
import { casinoSettingsShape } from '../casino/settings.js';
import { accountShape } from './account-settings.js';
import { recipes } from './signing.js';

export const API_KEY = /^bc_live_[0-9a-f]{8}_[\w-]{32}$/;
export const KEY_FORMAT = 'bc_live_, 8 hex digits, _ and 32 letters, digits, - or _';
const PREFIX_LENGTH = 'bc_live_00000000'.length;

/** The part of a key that callbacks carry. It is no secret. */
export function prefixOf(apiKey: string): string {
  return apiKey.slice(0, PREFIX_LENGTH);
}

/** USD for one unit: round figures, not market rates. */
const defaultUsdRates: Record<string, string> = {
  USD: '1',
  EUR: '1.10',
  GBP: '1.25',
  CAD: '0.75',
  AUD: '0.65',
  BRL: '0.20',
  JPY: '0.007',
  KWD: '3.25',
  USDC: '1',
  USDT: '1',
  BTC: '60000',
  ETH: '3000',
  LTC: '80',
};

const key = {
  apiKey: text.refine((value) => API_KEY.test(value), `is not a SoftBet key. Write ${KEY_FORMAT}`),
  secret: text.describe('Signs calls in both directions.'),
};

const schema = z.strictObject({
  ...casinoSettingsShape(2000),
  ...key,
  nextKey: z.strictObject(key).optional().describe('What `softbet.rotate-key` puts in force.'),
  recipe: z.enum(recipes).optional().describe('Accept only this way of signing calls to SoftBet.'),
  feePercent: decimal.default('8').describe("SoftBet's share of each round's GGR."),
  openingUsd: decimal.default('1000').describe('The balance that fees are taken from.'),
  usdRates: z
    .record(currencyCode, decimal)
    .prefault({})
    .transform((rates) => ({ ...defaultUsdRates, ...rates }))
    .describe('USD for one unit of each currency.'),
  ...accountShape,
});

export type SoftBetSettings = z.output<typeof schema>;

const keysOf = (section: SoftBetSettings) => [
  section,
  ...(section.nextKey ? [section.nextKey] : []),
];

export const settings = defineSettings('softbet', {
  schema,
  example: (walletOrigin, id, secret) => ({
    walletUrl: `${walletOrigin}/softbet`,
    apiKey: `bc_live_${id}_${secret()}`,
    secret: `bs_live_${secret()}`,
  }),
  secrets: (section) =>
    keysOf(section).flatMap(({ apiKey, secret }) => [apiKey.slice(PREFIX_LENGTH + 1), secret]),
  credentials: (section) => keysOf(section).map(({ apiKey }) => prefixOf(apiKey)),
});
