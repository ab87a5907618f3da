import type { components } from '../../generated/softbet-wallet.js';
import type { Refusal } from '../casino/casino-calls.js';

type Schemas = components['schemas'];
export type SoftbetReply = Schemas['Reply'];
export type SoftbetRefusal = Schemas['Refusal'];

export function refuse(status: Schemas['RefusalCode'], description: string): SoftbetRefusal {
  return { status, error_description: description };
}

export const softbetRefusals: Record<Refusal, SoftbetRefusal> = {
  'unknown-player': refuse('RC_PLAYER_NOT_FOUND', 'There is no such player.'),
  'wrong-currency': refuse('RC_INVALID_CURRENCY', 'The player holds another currency.'),
  // Not a duplicate code, which would tell SoftBet that this call has been applied.
  'id-reused': refuse('RC_INVALID_REQUEST', 'This transaction_id belongs to a different call.'),
  'player-blocked': refuse('RC_PLAYER_LOCKED', 'The player may not stake.'),
  'unknown-session': refuse('RC_SESSION_NOT_FOUND', 'There is no such game session.'),
  'session-expired': refuse('RC_SESSION_EXPIRED', 'The game session has expired.'),
  'insufficient-funds': refuse('RC_INSUFFICIENT_FUNDS', 'The balance does not cover the amount.'),
  'invalid-amount': refuse('RC_INVALID_AMOUNT', 'The amount is not valid.'),
  'over-limit': refuse('RC_BET_LIMIT_EXCEEDED', 'The amount is above the limit.'),
  'not-allowed': refuse('RC_OPERATION_NOT_ALLOWED', 'The call is not allowed.'),
  'already-reversed': refuse('RC_OPERATION_NOT_ALLOWED', 'This bet has already been reversed.'),
};
