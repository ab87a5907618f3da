import type { Account } from '../../../src/core/audit/account.js';
import type { Claim } from '../../../src/core/audit/claim.js';
import type { Forgery } from '../../../src/core/faults/fault.js';
import { magnitude, parseAmount } from '../../../src/core/money/amount.js';
import { inCash } from '../../../src/core/money/balances.js';
import { freshId, type CasinoCall, type CasinoReply } from '../call.js';
import type { CasinoRules } from '../rules.js';
import { assessCall } from './assess-call.js';
import { keys } from './case.js';

export function claimOf(
  rules: CasinoRules,
  call: CasinoCall,
  reply: CasinoReply,
  { blocked, sessionsExpired: expired }: Account,
  forgery: Forgery | undefined,
): Claim {
  const money = call.action === 'balance' ? undefined : call;
  const amount = (money && parseAmount(money.amount)) ?? 0n;
  const reach = reply.verdict === 'refused' ? 0n : magnitude(amount);
  const id = money?.transactionId ?? freshId();
  const ids = money?.parentId === undefined ? [id] : [id, money.parentId];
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
    pooled: true,
    raceRules: { addUp: rules.parallelCallsAddUp, withinFunds: rules.parallelBetsCovered },
    assess: (book, funds) =>
      assessCall({ call, reply, rules, book, funds, blocked, expired, amount }, forgery),
  };
}
