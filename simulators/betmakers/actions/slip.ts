import { z } from 'zod';
import {
  amountInput,
  amountOf,
  editParams,
  flag,
  fromText,
  text,
} from '../../../src/core/index.js';
import { likenesses } from '../ids.js';
import { userMetadata } from '../settings.js';

const MOST_LEGS = 20;

const odds = fromText((typed) =>
  /^\d{1,4}(\.\d{1,4})?$/.test(typed) && amountOf(typed) > amountOf('1')
    ? { value: typed }
    : { problem: `"${typed}" is not decimal odds above 1 and below 10000. Write them as 2.50` },
).default('2');

const leg = z.strictObject({
  odds,
  kind: z.enum(['racing', 'sport']).default('racing'),
  event: text.optional().describe("The event's name."),
});

/** What a player hands in. */
export const slipParams = {
  amount: amountInput.describe('The stake.'),
  odds: odds.describe('For a single on a race.'),
  legs: z
    .array(leg)
    .min(1, 'has no legs. Add one')
    .max(MOST_LEGS, `has more than ${MOST_LEGS} legs. Remove some`)
    .optional()
    .describe('In place of `odds`: one leg for a single, more for a multi.'),
  bonus: flag.default(false).describe('Stake the bonus balance.'),
  betId: text.optional().describe('A name for the bet id. By default it is a new UUID.'),
  sharedId: flag.optional().describe('Give the reserve, confirm and refund one transactionId.'),
  similarIds: z
    .enum(likenesses)
    .optional()
    .describe(
      "Give the bet and its calls ids of digits, which differ from others' only at one end.",
    ),
  token: text.optional().describe("Present this token in place of the player's."),
  metadata: userMetadata.optional(),
  ...editParams,
  badToken: flag.default(false).describe('Present a token that was never issued.'),
  spoilToken: z
    .enum(['missing', 'empty', 'altered'])
    .optional()
    .describe("Spoil the player's token."),
  badAmount: z.enum(['negative', 'text']).optional().describe('Spoil the amount.'),
  unknownPlayer: flag.default(false).describe('Send an id that nobody has.'),
};

export type Slip = z.output<z.ZodObject<typeof slipParams>>;
