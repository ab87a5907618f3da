import { LosslessNumber } from 'lossless-json';
import { isId } from '../http/is-id.js';
import { cent } from '../money/amounts.js';
import type { SportsCall, SportsKind } from '../sports/sports-calls.js';

/** Takes the fields that the wallet needs, and ignores all others. */
export function readBetmakersCall(
  kind: SportsKind,
  fields: Record<string, unknown>,
): SportsCall | undefined {
  const { transactionId, betId, userId, bonusFlag, amount, transactionType, token } = fields;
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
}
