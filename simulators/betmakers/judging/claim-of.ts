import { amountOf, type Account, type Claim, type Forgery } from '../../../src/core/index.js';
import { keyOf, type BetMakersCall, type BetMakersReply } from '../call.js';
import type { Explanation, Failed } from '../experiments/explain-failure.js';
import { faceValueOf, into } from '../face-value.js';
import { rules, type Rules } from '../rules.js';
import { assessCall } from './assess-call.js';
import { blameStaleCopy } from './blame-stale-copy.js';
import { keys, type BetNote, type CallNote } from './case.js';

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
  inquire: (failed: Failed) => Promise<Explanation>,
): Claim {
  const { blocked, sessionsExpired: expired } = account;
  const amount = amountOf(call.amount);
  const reach = reply.verdict === 'refused' ? 0n : faceValueOf(call);
  const own = call.sharesIdUnasked && call.route !== 'reserve' && !forgery ? sharedIdRules : rules;
  if (call.placement && reply.verdict === 'accepted') reserving.add(account);
  // Either balance may pay for it, so the scenario's figures no longer apply.
  if (call.takesBonusWinnings && call.bonus) account.diverged = true;
  let explanation: Explanation | undefined;
  let failed: Failed | undefined;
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
      const wasForged = book(keys.forged(call)) === true;
      const isHeld = call.route === 'refundBet' && bet?.state === 'held';
      // A repeat is judged by its money, and a locked player can make no trial.
      const isTriable = !forgery && earlier?.state !== 'applied' && !blocked && !expired;
      failed =
        isTriable && call.spoilt !== 'negative' ? { call, reply, wasForged, isHeld } : undefined;
      const one = { ...facts, bet, earlier, explanation, hasReserved };
      return blameStaleCopy(one, assessCall(one, forgery));
    },
    async inquire() {
      explanation = failed ? await inquire(failed) : {};
    },
  };
}
