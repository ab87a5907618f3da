import {
  check,
  describeMove,
  formatMoney,
  NOTHING,
  type Amount,
  type Assessment,
  type Check,
  type Outcome,
  type Rule,
} from '../../../src/core/index.js';
import { badAmountOf } from '../call.js';
import { faceValueOf, into } from '../face-value.js';
import { blame, policyStop } from './acceptance.js';
import { keys, noted, situationOf, type BetNote, type Case } from './case.js';

/** What a call that has not been applied before does, if it is accepted. */
export interface Effect {
  moves: Amount;
  moneyRule: Rule;
  /** The bet afterwards, if that changes. */
  bet?: BetNote;
  /** Judgements of the wallet's decision. None, where either decision is legal. */
  decision?: Check[];
  /** Other sums that are legal, in an order of calls that the contract does not describe. */
  orMoves?: Amount[];
  /** The title of the problem, if the wallet moves the call's whole amount instead. */
  excess?: string;
}

/** Holds the money to the reply: an acceptance has its effect, and a refusal has none. */
export function assessFirst(one: Case, effect: Effect): Assessment {
  const { call, reply, rules, earlier } = one;
  const situation = situationOf(one);
  const stop = effect.decision?.length ? policyStop(one) : undefined;
  // A wallet may replay its first refusal, whatever has changed since.
  const checks = stop !== undefined || earlier?.state === 'refused' ? [] : (effect.decision ?? []);
  if (reply.verdict === 'refused') {
    const refused = { moved: NOTHING, writes: noted(one, 'refused'), checks, stop };
    return { situation, moneyRule: rules.refusalMovesNothing, outcomes: [refused] };
  }

  const isReserve = call.route === 'reserve';
  const writes = {
    ...noted(one, 'applied'),
    ...(effect.bet && { [keys.bet(call)]: effect.bet }),
  };
  const moved = into(call, effect.moves);
  const flagFollowed = call.bonus ? [{ rule: rules.bonusFlagFollowed }] : [];
  const applied: Outcome = {
    moved,
    writes,
    staked: isReserve,
    checks: [...checks, ...flagFollowed],
  };
  const others = (effect.orMoves ?? []).map((sum) => ({ ...applied, moved: into(call, sum) }));
  if (reply.verdict === 'unknown') {
    const failed = { moved: NOTHING, writes: noted(one, 'failed'), checks };
    return { situation, moneyRule: effect.moneyRule, outcomes: [failed, applied, ...others] };
  }

  const crossed = { cash: moved.bonus, bonus: moved.cash };
  const { currency } = call.player;
  const problem =
    `${situation}, which should ${describeMove(moved, currency, 'base')}, ` +
    `but the wallet ${describeMove(crossed, currency, 'past')}${crossed.bonus === 0n ? ' of cash' : ''}.`;
  // Winnings went to cash, so a wallet may take them from there whatever the flag says.
  const isFree = call.takesBonusWinnings && call.bonus;
  const mixedUp = {
    moved: crossed,
    writes,
    checks: isFree ? [] : [{ rule: rules.bonusFlagFollowed, problem }],
  };
  const culprit = one.explanation?.culprit;
  const ignored = culprit
    ? [{ moved: NOTHING, writes, checks: [blame(one, culprit, ' and moved nothing')] }]
    : [];
  const overpaid = `${situation} and paid in full, though only ${formatMoney(effect.moves, currency)} was left of the stake.`;
  const excess =
    effect.excess === undefined
      ? []
      : [
          {
            moved: into(call, one.amount),
            writes,
            checks: [{ rule: effect.moneyRule, title: effect.excess, problem: overpaid }],
          },
        ];
  const isResend = earlier?.state === 'failed' && effect.moneyRule.level === 'must';
  return {
    situation,
    moneyRule: isResend ? rules.resendApplied : effect.moneyRule,
    outcomes: [applied, ...others, mixedUp, ...ignored, ...excess],
  };
}

/** For a call that has to be refused. If it is forged, its id can still be used by a genuine call. */
export function assessForbidden(
  one: Case,
  rule: Rule,
  because: string,
  {
    isForged = false,
    ...cause
  }: { isForged?: boolean } & Pick<Check, 'kind' | 'title' | 'advice'> = {},
): Assessment {
  const { call, reply } = one;
  const situation = situationOf(one);
  const isAccepted = reply.verdict === 'accepted';
  const checks = [{ ...check(rule, !isAccepted, `${situation}, though ${because}.`), ...cause }];
  const writes = isForged ? { [keys.forged(call)]: true } : noted(one, 'refused');
  const outcomes: Assessment['outcomes'] = [{ moved: NOTHING, checks, writes }];
  if (isAccepted) {
    const sum = faceValueOf(call);
    const moved = into(call, badAmountOf(call) === 'negative' ? -sum : sum);
    outcomes.push({ moved, checks, writes: noted(one, 'applied') });
  }
  return { situation, moneyRule: rule, outcomes };
}
