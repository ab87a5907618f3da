import { z } from 'zod';
import {
  defineSettings,
  flag,
  headerText,
  httpUrl,
  integer,
  text,
  type Sandbox,
} from '../../src/core/index.js';

const optionalText = z.string().optional();

export const userMetadata = z.looseObject({
  userId: optionalText,
  brandName: optionalText,
  brandUserId: optionalText,
  data: optionalText,
});

const PAIRS = [
  ['clientId', 'clientSecret'],
  ['clientSecret', 'clientId'],
  ['jwksUrl', 'jwtClientId'],
  ['jwtClientId', 'jwksUrl'],
] as const;

const schema = z
  .strictObject({
    walletUrl: httpUrl.describe('/reserve and the other routes are appended.'),
    apiKey: headerText.optional().describe('What BetMakers presents to the wallet.'),
    apiKeyHeader: text
      .refine((name) => /^[\w-]+$/.test(name), 'is not a header name. Write one such as X-API-Key')
      .default('X-API-Key'),
    clientId: text.optional().describe("In place of apiKey: for the wallet's /auth/token."),
    clientSecret: text.optional(),
    backOffice: z
      .strictObject({ clientId: headerText, clientSecret: text })
      .optional()
      .describe('What the operator presents to BetMakers.'),
    jwksUrl: httpUrl.optional().describe("Makes players' tokens JWTs, checked against these keys."),
    jwtClientId: text.optional().describe('The client_id claim that they must carry.'),
    tenantId: text.default('00000000-0000-4000-8000-000000000001'),
    metadata: userMetadata.default({}).describe("Added to each reserve's metadata."),
    sharedTransactionId: flag
      .default(false)
      .describe("Whether a bet's reserve, confirm and refund carry one transactionId."),
    debitKeepsBonusFlag: flag
      .default(false)
      .describe("Whether the debit of a bonus bet's winnings has `bonusFlag: true`."),
    tokenWaitMs: integer(1, 86_400_000)
      .default(15_000)
      .describe(
        "The longest that a scenario waits, in real time, for the wallet's token to expire.",
      ),
    deadlineMs: integer(1, 600_000).default(10_000).describe('How soon the wallet must answer.'),
  })
  .superRefine((section, context) => {
    const complain = (key: string, message: string) =>
      context.addIssue({ code: 'custom', path: [key], message });
    for (const [key, partner] of PAIRS) {
      if (section[key] && !section[partner]) complain(key, `needs ${partner} beside it. Add that`);
    }
    if (section.apiKey && section.clientId) {
      complain('apiKey', 'stands beside clientId, and BetMakers uses only one. Remove the other');
    } else if (!section.apiKey && !section.clientId) {
      complain('apiKey', 'is missing. Add it, or clientId and clientSecret');
    }
  });

export const settings = defineSettings('betmakers', {
  schema,
  example: (walletOrigin, id, secret) => ({
    walletUrl: `${walletOrigin}/betmakers`,
    clientId: `betmakers_${id}`,
    clientSecret: `wallet_${secret()}`,
    backOffice: { clientId: `office_${id}`, clientSecret: `office_${secret()}` },
  }),
  secrets: ({ apiKey, clientSecret, backOffice }) =>
    [apiKey, clientSecret, backOffice?.clientSecret].filter((secret) => secret !== undefined),
  credentials: ({ backOffice }) => (backOffice ? [backOffice.clientId] : []),
});

export function walletUrlOf(sandbox: Sandbox, route: string): string {
  const url = new URL(settings.of(sandbox).walletUrl);
  url.pathname = `${url.pathname.replace(/\/+$/, '')}/${route}`;
  return url.href;
}
