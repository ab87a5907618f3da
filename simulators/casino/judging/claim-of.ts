import {
  inCash,
  magnitude,
  parseAmount,
  type Account,
  type Claim,
  type Sending,
} from '../../../src/core/index.js';
import { bonusLimitsOf } from '../../common/bonus-limits.js';
import { freshId, type CasinoCall, type CasinoReply } from '../call.js';
import type { Casino } from '../dialect.js';
import type { Explanation } from '../experiments/explanation.js';
import { inquire } from '../experiments/inquire.js';
import { assessCall } from './assess-call.js';
import { keys } from './case.js';

export function claimOf(
  casino: Casino,
  call: CasinoCall,
  reply: CasinoReply,
  account: Account,
  { scope, forgery }: Sending,
): Claim {
  const { rules, judging } = casino;
  const { blocked, sessionsExpired: expired } = account;
  const limits = bonusLimitsOf(account);
  const bonusMaxBet = limits.maxBet;
  const money = call.action === 'balance' ? undefined : call;
  const amount = (money && parseAmount(money.amount)) ?? 0n;
  if (call.action === 'bet' && amount > (bonusMaxBet ?? Infinity)) {
    limits.tookOverMaxBet = limits.tookOverMaxBet === true || reply.verdict === 'accepted';
  }
  const reach = reply.verdict === 'refused' ? 0n : magnitude(amount);
  const id = money?.transactionId ?? freshId();
  const listed = (money?.listed ?? []).flatMap((entry) => [entry.transactionId, entry.parentId]);
  const ids = [id, money?.parentId, ...listed].filter((one) => one !== undefined);
  const isTurnedDown = reply.verdict === 'refused' || reply.isServerError === true;
  const isValid =
    !forgery &&
    !call.mismatch &&
    !call.irregularity &&
    (!money || (parseAmount(money.amount) ?? -1n) >= 0n);
  let explanation: Explanation | undefined;
  let meant = reply;
  return {
    id,
    likeness: JSON.stringify([
      id,
      money?.amount,
      call.mismatch,
      forgery,
      reply.verdict,
      reply.code,
      reply.walletId,
    ]),
    keys: ids.map(keys.transaction),
    mayTake: inCash(call.action === 'win' ? 0n : reach),
    mayGive: inCash(call.action === 'bet' ? 0n : reach),
    isStake: call.action === 'bet',
    pooled: true,
    raceRules: { addUp: rules.parallelCallsAddUp, withinFunds: rules.parallelBetsCovered },
    assess: (book, funds) =>
      assessCall(
        {
          call,
          reply: meant,
          explanation,
          rules,
          judging,
          book,
          funds,
          blocked,
          expired,
          bonusMaxBet,
          amount,
        },
        forgery,
      ),
    isUnclear: reply.isServerError,
    inquire:
      isTurnedDown && isValid && !call.experiment
        ? async () => {
            const found = await inquire(casino, scope, call, reply, !blocked && !expired);
            if (found === 'limit') meant = { ...reply, reason: 'limit' };
            else explanation = found;
          }
        : undefined,
  };
}
