import {
  formatMoney,
  isBroken,
  total,
  type Amount,
  type Assessment,
  type Check,
} from '../../../src/core/index.js';
import type { CasinoCall } from '../call.js';
import { entryOf, hasBroken, withNotes, type Case } from './case.js';

/**
 * Another product may have moved the balance since this provider last heard it. A reply or a decision
 * that is wrong, but would be right for that earlier balance, comes from a copy that has gone stale.
 */
export function blameStaleBalance(one: Case<CasinoCall>, assessment: Assessment): Assessment {
  const { call, reply, funds, rules, amount } = one;
  const rule = rules.balanceCurrent;
  const isRepeat = call.action !== 'balance' && entryOf(one, call.transactionId) !== undefined;
  if (!funds || isRepeat || call.mismatch) return assessment;
  const key = `${rule.id} last reported`;
  const held = total(funds.lowest);
  const isAlone = held === total(funds.highest);
  const last = one.book(key) as Amount | undefined;
  const noted = withNotes(assessment, {
    [key]: isAlone ? (assessment.reported?.balance ?? last) : undefined,
  });
  const isOutdated = last !== undefined && last !== held && last !== funds.lowest.cash;
  const { reported } = assessment;
  // Once a copy is known to be stale, there is no telling what it holds.
  if (hasBroken(one, rule) && !isOutdated) {
    return { ...noted, reported: reported && { ...reported, rule } };
  }
  if (!isAlone || !isOutdated || hasBroken(one, rules.balanceReported)) return noted;

  const moved = call.action === 'bet' ? -amount : assessment.outcomes[0].moved.cash;
  const followsCopy =
    reply.verdict === 'accepted'
      ? reply.balance === last + moved
      : call.action === 'bet' && reply.reason === 'funds' && amount > last;
  if (!followsCopy && !hasBroken(one, rule)) {
    return { ...noted, remarks: [...(noted.remarks ?? []), { rule }] };
  }
  const cause = `It went by the ${formatMoney(last, call.player.currency)} of its last reply to this provider.`;
  const rename = (check: Check): Check =>
    isBroken(check) && [rules.overdraftRefused, rules.validCallAccepted].includes(check.rule)
      ? { rule, problem: `${check.problem ?? ''} ${cause}` }
      : check;
  return {
    ...noted,
    moneyRule: rule,
    reported: reported && { ...reported, rule },
    outcomes: noted.outcomes.map((outcome) => ({
      ...outcome,
      checks: outcome.checks?.map(rename),
    })) as Assessment['outcomes'],
  };
}
