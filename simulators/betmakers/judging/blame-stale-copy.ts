import {
  brokenKey,
  formatMoney,
  isBroken,
  type Amount,
  type Assessment,
  type Check,
} from '../../../src/core/index.js';
import type { Case } from './case.js';

const KEY = 'betmakers cash after its last call';

/**
 * Another product may have moved the balance since the sportsbook's last call. A decision that is
 * wrong, but would be right for that earlier balance, comes from a copy that has gone stale.
 */
export function blameStaleCopy(one: Case, assessment: Assessment): Assessment {
  const { call, reply, funds, rules, amount, book } = one;
  if (!funds) return assessment;
  const held = funds.lowest.cash;
  const isAlone = held === funds.highest.cash;
  const copy = book(KEY) as Amount | undefined;
  const isTested =
    call.route === 'reserve' && !call.bonus && isAlone && copy !== undefined && copy !== held;
  const followsCopy = isTested && (reply.verdict === 'accepted') === amount <= copy;
  // A wallet that got a plain decision wrong needs no copy to explain it.
  const decisions = [rules.overdraftRefused, rules.validCallAccepted].filter(
    (rule) => book(brokenKey(rule)) === undefined,
  );
  const rule = rules.balanceCurrent;
  const rename = (check: Check): Check => {
    if (!followsCopy || !isBroken(check) || !decisions.includes(check.rule) || check.kind) {
      return check;
    }
    const cause = `It went by the ${formatMoney(copy, call.player.currency)} that its last call had left.`;
    return { rule, problem: `${check.problem ?? ''} ${cause}` };
  };
  return {
    ...assessment,
    remarks: [...(assessment.remarks ?? []), ...(isTested ? [{ rule }] : [])],
    outcomes: assessment.outcomes.map((outcome): Assessment['outcomes'][0] => ({
      ...outcome,
      checks: outcome.checks?.map(rename),
      writes: { ...outcome.writes, [KEY]: isAlone ? held + outcome.moved.cash : undefined },
    })) as Assessment['outcomes'],
  };
}
