import type { GrantRefusal } from '../bonuses/bonus-rules.js';
import { isCallersFault } from '../http/answer-failure.js';
import { HttpError } from '../http/http-error.js';
import { logFailure } from '../log-failure.js';

export class UcrmRefusal extends HttpError {
  constructor(
    status: number,
    readonly code: string,
    message: string,
  ) {
    super(status, message);
  }
}

export const grantRefusals: Record<GrantRefusal, ConstructorParameters<typeof UcrmRefusal>> = {
  duplicate: [409, 'DUPLICATE_GRANT', 'This grant has a bonus already.'],
  'unknown-player': [404, 'PLAYER_NOT_FOUND', 'There is no such player.'],
  'player-blocked': [403, 'PLAYER_BLOCKED', 'The player may not take bonuses.'],
  'wrong-currency': [422, 'CURRENCY_MISMATCH', 'The player has no account in this currency.'],
  'too-many-bonuses': [422, 'BONUS_LIMIT', 'The player has too many open bonuses.'],
};

export function asRefusal(error: unknown): UcrmRefusal {
  if (error instanceof UcrmRefusal) return error;
  if (isCallersFault(error)) {
    return new UcrmRefusal(error.status, 'VALIDATION_ERROR', error.message);
  }
  logFailure(error);
  return new UcrmRefusal(500, 'INTERNAL_ERROR', 'The wallet could not complete the call.');
}
