import { z } from 'zod';
import {
  currencyCode,
  decimal,
  defineSettings,
  headerText,
  httpUrl,
  integer,
  text,
} from '../../src/core/index.js';
import { defaultGameUuid } from '../common/default-game.js';

export const moneyTypes = ['no_deposit', 'deposit_match', 'reload', 'cashback'] as const;

export const bases = ['bonus', 'bonus_plus_deposit'] as const;

/** A journey that answers a confirmed deposit with a bonus. */
export const depositMatchShape = {
  percent: integer(1, 1000).default(100).describe('The share of the deposit that is granted.'),
  cap: decimal.optional().describe("The most that is granted, in the deposit's currency."),
  multiplier: integer(0, 1000).default(30).describe('How many times the basis must be staked.'),
  basis: z.enum(bases).default('bonus_plus_deposit'),
};

export type DepositMatch = z.output<z.ZodObject<typeof depositMatchShape>>;

export const settings = defineSettings('ucrm', {
  schema: z.strictObject({
    walletUrl: httpUrl.describe("The adapter's base URL, to which /v1/bonuses/… is appended."),
    adapterSlug: text.describe("The adapter's name in the webhook's path."),
    apiKey: headerText.describe('What the operator presents with its events.'),
    secret: text.describe('Signs calls in both directions.'),
    adapterToken: headerText.optional().describe('Sent to the adapter as a Bearer token.'),
    tenantId: text.default('00000000-0000-4000-8000-000000000001'),
    deadlineMs: integer(1, 600_000).default(10_000).describe('How soon the adapter must answer.'),
    webhookWaitMs: integer(1, 600_000)
      .default(5000)
      .describe('How long a scenario waits, in real time, for what the wallet does by itself.'),
    retriesWithinMs: integer(1, 3_600_000)
      .optional()
      .describe('How soon the wallet retries a webhook. Without it, no retry is awaited.'),
    contributions: z
      .record(text, integer(0, 100))
      .default({})
      .describe('The percentage of a stake that counts as wagering, for `slots` or by game uuid.'),
    bonusType: z
      .enum(moneyTypes)
      .default('no_deposit')
      .describe('What is tried first where a step names no type.'),
    eligibleGames: z.array(text).default([defaultGameUuid]).describe('For free spins.'),
    depositMatch: z
      .strictObject(depositMatchShape)
      .optional()
      .describe('Grant a bonus for each deposit_confirmed event outside scenarios.'),
    baseCurrency: currencyCode.default('EUR').describe('What money events are converted to.'),
    fxRates: z
      .record(currencyCode, decimal)
      .default({})
      .describe('What one unit of each currency is worth in the base currency.'),
    kycModel: z
      .enum(['platform_owns', 'dual', 'crm_owns', 'none'])
      .optional()
      .describe('Who runs KYC: by default the platform. The last two refuse KYC webhooks.'),
    requestsPerSecond: integer(1, 1_000_000)
      .optional()
      .describe('A rate limit on events and identify calls.'),
  }),
  example: (walletOrigin, id, secret) => ({
    walletUrl: `${walletOrigin}/ucrm`,
    adapterSlug: `operator-${id}`,
    apiKey: `ucrm_pk_test_${id}_${secret()}`,
    secret: `ucrm_hmac_${secret()}`,
    retriesWithinMs: 2000,
  }),
  secrets: ({ apiKey, secret, adapterToken }) => [apiKey, secret, adapterToken ?? ''],
  credentials: ({ apiKey, adapterSlug }) => [`key ${apiKey}`, `slug ${adapterSlug}`],
});
