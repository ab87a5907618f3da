import { z } from 'zod';
import {
  currencyCode,
  decimal,
  defineSettings,
  flag,
  headerText,
  integer,
  text,
} from '../../src/core/index.js';
import { casinoSettingsShape } from '../casino/settings.js';

export const settings = defineSettings('slotegrator', {
  schema: z.strictObject({
    ...casinoSettingsShape(3000),
    merchantId: headerText,
    merchantKey: text.describe('Signs calls in both directions.'),
    balanceNeedsSession: flag
      .default(false)
      .describe('The merchant has the option to get session_id on every balance call.'),
    sendDateTime: flag.default(false).describe('Add transaction_datetime to money calls.'),
    sendRetryCount: flag.default(false).describe('Add casino_request_retry_count to money calls.'),
    gamesPerSecond: integer(0, 1_000_000)
      .optional()
      .describe('A rate limit on /games. Slotegrator allows 1 on staging and 100 in production.'),
    allowances: z
      .record(currencyCode, decimal)
      .default({ EUR: '1000000', USD: '1000000' })
      .describe('What /limits starts from, in each currency that it lists.'),
    freeSpinAllowance: integer(0, 1_000_000_000)
      .default(1_000_000)
      .describe('How many free spins the operator may grant in each currency.'),
  }),
  example: (walletOrigin, id, secret) => ({
    walletUrl: `${walletOrigin}/slotegrator`,
    merchantId: `merchant-${id}`,
    merchantKey: `key_${secret()}`,
  }),
  secrets: ({ merchantKey }) => [merchantKey],
  credentials: ({ merchantId }) => [merchantId],
});
