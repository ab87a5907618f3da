import { LosslessNumber } from 'lossless-json';
import type { components } from '../../generated/betmakers-wallet.js';
import { isCallersFault, logFailure } from '../http/answer-failure.js';
import { isId } from '../http/is-id.js';
import {
  cent,
  type SportsCall,
  type SportsKind,
  type SportsRefusal,
  type SportsResult,
} from './sports-calls.js';

type Reply = components['schemas']['Reply'];

export interface BetmakersReply {
  status: number;
  body: object;
}

/** Translates between BetMakers' calls and the sportsbook. */
export interface BetmakersDialect {
  /** Undefined if the call is malformed. Fields that it does not know are ignored. */
  read: (kind: SportsKind, fields: Record<string, unknown>) => SportsCall | undefined;
  reply: (result: SportsResult) => BetmakersReply;
  explain: (error: unknown) => SportsRefusal;
}

const refusals: Record<SportsRefusal, [status: number, message: string]> = {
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

export const betmakersDialect: BetmakersDialect = {
  read(kind, { transactionId, betId, userId, bonusFlag, amount, transactionType, token }) {
    // From the digits that were sent, since a float cannot hold every amount.
    const cents = amount instanceof LosslessNumber && /^\d{1,30}$/.exec(amount.value);
    if (!cents || typeof bonusFlag !== 'boolean') return undefined;
    if (!isId(transactionId) || !isId(betId) || !isId(userId)) return undefined;
    return {
      provider: 'betmakers',
      externalId: transactionId,
      kind,
      playerId: userId,
      betId,
      isBonus: bonusFlag,
      amount: BigInt(cents[0]) * cent,
      transactionType: typeof transactionType === 'string' ? transactionType : undefined,
      token: typeof token === 'string' ? token : undefined,
    };
  },

  reply(result) {
    if ('outcome' in result) return { status: 200, body: { success: true } satisfies Reply };
    const [status, message] = refusals[result.refusal];
    const code = result.refusal.toUpperCase().replaceAll('-', '_');
    return { status, body: { message, code, statusCode: status } satisfies Reply };
  },

  explain(error) {
    if (isCallersFault(error)) return 'malformed';
    logFailure(error);
    return 'failure';
  },
};
