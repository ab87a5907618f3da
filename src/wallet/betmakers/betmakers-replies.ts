import type { SportsRefusal } from '../sports/sports-calls.js';

export const betmakersRefusals: Record<SportsRefusal, [status: number, message: string]> = {
  malformed: [400, 'Send JSON with the three ids, bonusFlag and an amount in whole cents.'],
  stranger: [401, 'The credentials are missing, wrong or out of date.'],
  'unknown-player': [404, 'There is no such player.'],
  'wrong-currency': [422, "The player's currency is not counted in cents."],
  'id-reused': [409, 'This transactionId belongs to a different call.'],
  // Not 401, which would tell BetMakers that its own credentials have run out.
  'bad-token': [403, "The token is not this player's."],
  'player-blocked': [403, 'The player may not stake.'],
  'insufficient-funds': [402, 'The balance does not cover the amount.'],
  'over-limit': [422, 'The stake is above the limit.'],
  'unknown-bet': [404, 'The player has no such bet.'],
  'bet-exists': [409, 'This betId is already known.'],
  'bet-closed': [409, 'The bet has already been settled or refunded.'],
  'above-reserve': [422, 'The amount is more than was reserved.'],
  failure: [500, 'The wallet could not complete the call.'],
};
