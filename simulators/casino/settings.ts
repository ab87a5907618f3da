import { z } from 'zod';
import { httpUrl, integer, text } from '../../src/core/index.js';

/** The settings that every casino provider has. */
export function casinoSettingsShape(deadlineMs: number) {
  return {
    walletUrl: httpUrl.describe("The wallet's callback URL."),
    deadlineMs: integer(1, 600_000)
      .default(deadlineMs)
      .describe('How soon the wallet must answer.'),
    resendAfterMs: z
      .array(integer(0, 86_400_000))
      .min(1)
      .default([1000, 5000, 30_000, 60_000, 300_000])
      .describe('Virtual time between the tries of one call. The last entry repeats.'),
    catalogueSeed: integer(0, 2 ** 32 - 1)
      .default(1)
      .describe('Fixes the games of the catalogue.'),
    gameUuids: z
      .array(text)
      .default([])
      .describe("Games that the operator's own table knows. Scenarios play the first."),
  };
}

export type CasinoSettings = z.output<z.ZodObject<ReturnType<typeof casinoSettingsShape>>>;
