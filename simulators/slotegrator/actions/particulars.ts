import { z } from 'zod';
import { flag, oneOrMore } from '../../../src/core/input/fields.js';
import document from '../../../src/generated/slotegrator-wallet.json' with { type: 'json' };

const { BetType, WinType } = document.components.schemas;

export const omitting = (...fields: [string, ...string[]]) =>
  oneOrMore(z.enum(fields)).optional().describe('Optional fields to leave out.');

export const unknownGame = flag.default(false).describe('Send a game_uuid that nobody knows.');

const play = (types: string[]) => ({
  type: z.enum(types).optional(),
  omit: omitting('round_id', 'finished'),
  unknownGame,
});

/** The parameters that Slotegrator adds to the casino's actions. */
export const particulars = {
  balance: { omit: omitting('session_id') },
  bet: play(BetType.enum),
  win: play(WinType.enum),
};
