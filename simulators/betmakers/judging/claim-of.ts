import type { Account } from '../../../src/core/audit/account.js';
import type { Claim } from '../../../src/core/audit/claim.js';
import type { Forgery } from '../../../src/core/faults/fault.js';
import { amountOf } from '../../../src/core/money/amount.js';
import { keyOf, type BetMakersCall, type BetMakersReply, type Placement } from '../call.js';
import { rules, type Rules } from '../rules.js';
import { citesLimit } from './acceptance.js';
import { assessCall } from './assess-call.js';
import { faceValueOf, into, keys, type BetNote, type CallNote } from './case.js';

// Nothing says that BetMakers shares ids, so whatever goes wrong with such a bet only warns.
const sharedIdRules = Object.fromEntries(
  Object.keys(rules).map((key) => [key, rules.sharedIdAccepted]),
) as Rules;

// Kept apart from the auditor's book, where a refused copy could be put before the accepted one.
const reserving = new WeakSet<Account>();

export function claimOf(
  call: BetMakersCall,
  reply: BetMakersReply,
  account: Account,
  forgery: Forgery | undefined,
  isOutsideLimits: (placement: Placement) => Promise<boolean>,
): Claim {
  const { blocked, sessionsExpired: expired } = account;
  const amount = amountOf(call.amount);
  const reach = reply.verdict === 'refused' ? 0n : faceValueOf(call);
  const own = call.sharesIdUnasked && call.route !== 'reserve' && !forgery ? sharedIdRules : rules;
  const { placement } = call;
  const isRefusedStake = placement && reply.verdict === 'refused' && amount > 0n && !forgery;
  if (placement && reply.verdict === 'accepted') reserving.add(account);
  let outsideLimits = citesLimit(reply);
  return {
    id: keyOf(call),
    likeness: JSON.stringify([keyOf(call), call.amount, forgery, reply.verdict, reply.code]),
    keys: [keys.bet(call)],
    mayTake: into(call, reach < 0n ? -reach : 0n),
    mayGive: into(call, reach > 0n ? reach : 0n),
    isStake: call.route === 'reserve',
    raceRules: { addUp: own.parallelCallsAddUp, withinFunds: own.parallelBetsCovered },
    assess(book, funds) {
      const bet = book(keys.bet(call)) as BetNote | undefined;
      const earlier = book(keys.call(call)) as CallNote | undefined;
      const facts = { call, reply, rules: own, book, funds, blocked, expired, amount };
      const hasReserved = reserving.has(account);
      return assessCall({ ...facts, bet, earlier, outsideLimits, hasReserved }, forgery);
    },
    inquire: isRefusedStake
      ? async () => {
          outsideLimits ||= await isOutsideLimits(placement);
        }
      : undefined,
  };
}
