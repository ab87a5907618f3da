import { z } from 'zod';
import { flag, oneOrMore } from '../../../src/core/input/fields.js';
import { betTypes, winTypes } from '../specs.js';

export const optionalFields = {
  balance: ['session_id'],
  bet: ['round_id', 'finished'],
  win: ['round_id', 'finished'],
  refund: ['round_id', 'finished', 'type'],
  rollback: ['round_id', 'provider_round_id'],
};

const omitting = (fields: string[]) =>
  oneOrMore(z.enum(fields)).optional().describe('Optional fields to leave out.');

const unknownGame = flag.default(false).describe('Send a game_uuid that nobody knows.');

/** The parameters that Slotegrator adds to the casino's actions. */
export const particulars = {
  balance: { omit: omitting(optionalFields.balance) },
  bet: { type: z.enum(betTypes).optional(), omit: omitting(optionalFields.bet), unknownGame },
  win: { type: z.enum(winTypes).optional(), omit: omitting(optionalFields.win), unknownGame },
  refund: { omit: omitting(optionalFields.refund), unknownGame },
  rollback: { omit: omitting(optionalFields.rollback), unknownGame },
};
