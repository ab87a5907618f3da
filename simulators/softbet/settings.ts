import { z } from 'zod';
import { text } from '../../src/core/input/fields.js';
import { defineSettings } from '../../src/core/provider/provider-settings.js';
import { casinoSettingsShape } from '../casino/settings.js';
import { recipes } from './signing.js';

export const API_KEY = /^bc_live_[0-9a-f]{8}_[\w-]{32}$/;
const PREFIX_LENGTH = 'bc_live_00000000'.length;

/** The part of a key that callbacks carry. It is no secret. */
export function prefixOf(apiKey: string): string {
  return apiKey.slice(0, PREFIX_LENGTH);
}

export const settings = defineSettings('softbet', {
  schema: z.strictObject({
    ...casinoSettingsShape(2000),
    apiKey: text.refine(
      (key) => API_KEY.test(key),
      'is not a SoftBet key. Write bc_live_, 8 hex digits, _ and 32 letters, digits, - or _',
    ),
    secret: text.describe('Signs calls in both directions.'),
    recipe: z
      .enum(recipes)
      .optional()
      .describe('Accept only this way of signing calls to SoftBet.'),
  }),
  example: (walletOrigin, id, secret) => ({
    walletUrl: `${walletOrigin}/softbet`,
    apiKey: `bc_live_${id}_${secret.padEnd(32, 'A').slice(0, 32)}`,
    secret: `bs_live_${secret}`,
  }),
  secrets: ({ apiKey, secret }) => [apiKey.slice(PREFIX_LENGTH + 1), secret],
  credentials: ({ apiKey }) => [prefixOf(apiKey)],
});
