import type { GrantRefusal } from '../bonuses/bonus-rules.js';
import { HttpError } from '../http/http-error.js';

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
