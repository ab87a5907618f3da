import { z } from 'zod';
import { flag } from '../../../src/core/index.js';
import { betTypes, winTypes } from '../specs.js';

export const optionalFields = {
  balance: ['session_id'],
  bet: ['round_id', 'finished'],
  win: ['round_id', 'finished'],
  refund: ['round_id', 'finished', 'type'],
  rollback: ['round_id', 'provider_round_id'],
};

const unknownGame = flag.default(false).describe('Send a game_uuid that nobody knows.');

/** The parameters that Slotegrator adds to the casino's actions. */
export const particulars = {
  bet: { type: z.enum(betTypes).optional(), unknownGame },
  win: { type: z.enum(winTypes).optional(), unknownGame },
  refund: { unknownGame },
  rollback: { unknownGame },
};
