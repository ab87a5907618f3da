import { z } from 'zod';
import { decimal, flag, integer, oneOrMore, text } from '../../src/core/index.js';

const names = oneOrMore(text).optional();
const country = text.transform((code) => code.toUpperCase());

/** What SoftBet's staff set on an operator's account: in the config, or by `softbet.configure`. */
export const accountShape = {
  rateLimit: integer(0, 1_000_000)
    .optional()
    .describe('Calls in any one second: 100 by default, and 0 for no limit.'),
  keyRevoked: flag.optional().describe('Refuse the key that is in force.'),
  upstream: z
    .enum(['up', 'slow', 'down'])
    .optional()
    .describe('How Slotegrator answers the calls that SoftBet passes on to it.'),
  freeSpins: z
    .enum(['enabled', 'disabled', 'not-in-tier'])
    .optional()
    .describe('SoftBet may have disabled them, or the Slotegrator tier may lack them.'),
  vouchers: z.enum(['enabled', 'not-in-tier']).optional(),
  maxBetUsd: decimal.optional().describe('The largest stake of a free spin.'),
  blockedGames: names.describe('Game uuids.'),
  blockedProviders: names.describe('Studios, by their exact names.'),
  blockedPlayers: names.describe('Player ids.'),
  playerCountries: z
    .record(z.string(), country)
    .optional()
    .describe('Country codes, by player id.'),
  blockedCountries: oneOrMore(country).optional().describe('Where no game is offered.'),
  bonusBuyBlockedCountries: oneOrMore(country)
    .optional()
    .describe('Where no game with a bonus buy is offered.'),
  categories: z
    .array(z.strictObject({ slug: text, label: text, gameUuids: z.array(text).max(5000) }))
    .max(100)
    .optional()
    .describe('Curated categories, in place of the three that are there by default.'),
};

export type AccountSettings = z.output<z.ZodObject<typeof accountShape>>;
