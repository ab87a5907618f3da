import {
  check,
  type Amount,
  type Assessment,
  type Check,
  type Outcome,
  type Rule,
} from '../../../src/core/index.js';
import type { CasinoReply } from '../call.js';
import {
  assessed,
  entryOf,
  hasBroken,
  keys,
  moving,
  noted,
  situationOf,
  type Case,
} from './case.js';

const REFUSAL_TAKEN_FOR_SUCCESS = {
  kind: 'refusal-taken-for-success',
  title: 'The repeat of a refused call is answered as a success',
  advice:
    'Store with each transaction_id whether it was applied, or keep no record of a refusal. A known id is not yet a success.',
};

/** What a call that has not been applied before does, if it is accepted. */
export interface Effect {
  cash: Amount;
  moneyRule: Rule;
  writes?: Record<string, unknown>;
  /** Judgements of the wallet's decision. None, where either decision is legal. */
  decision: Check[];
  stop?: string;
}

/** Holds the money to the reply: an acceptance has its effect, and a refusal has none. */
export function assessFirst(one: Case, effect: Effect): Assessment {
  const { call, reply, rules, funds, book } = one;
  const earlier = entryOf(one, call.transactionId)?.state;
  // A wallet may replay its first refusal, whatever has changed since.
  const checks = effect.stop !== undefined || earlier === 'refused' ? [] : effect.decision;
  const applied: Outcome = moving(effect.cash, {
    writes: { ...noted(one, 'applied'), ...effect.writes },
    staked: call.action === 'bet',
    checks,
  });
  const refused = moving(0n, { writes: noted(one, 'refused'), checks, stop: effect.stop });

  if (!earlier && effect.stop === undefined && followsForgery(one, effect)) {
    return assessAfterForgery(one, effect, applied);
  }
  if (reply.verdict === 'refused') return assessed(one, rules.refusalMovesNothing, [refused]);
  if (reply.verdict === 'unknown') {
    return assessed(one, effect.moneyRule, [
      moving(0n, { writes: noted(one, 'failed'), checks }),
      applied,
    ]);
  }
  if (earlier === 'failed') return assessed(one, rules.resendApplied, [applied]);
  if (reply.verdict === 'accepted') {
    const holder = reply.walletId !== undefined && book(keys.walletId(reply.walletId));
    // Once the wallet is known to give one id to many calls, an id tells nothing.
    const idsTell = !(rules.walletIdsDistinct && hasBroken(one, rules.walletIdsDistinct));
    if (typeof holder === 'string' && effect.cash !== 0n && idsTell) {
      return assessUnderUsedId(one, effect, applied, holder);
    }
    const toldApart = book(keys.known)
      ? [rules.distinctCallsApplied, rules.walletIdsDistinct ?? []].flat()
      : [];
    return assessed(
      one,
      effect.moneyRule,
      [applied],
      toldApart.map((rule) => ({ rule })),
    );
  }
  if (earlier === 'refused') return assessed(one, effect.moneyRule, [refused, applied]);
  // Outside a scenario, an earlier delivery may be unknown to us.
  if (!funds) return assessed(one, effect.moneyRule, [applied]);
  const mistaken = [
    check(rules.distinctCallsApplied, false, `${situationOf(one)}, though its id is new.`),
  ];
  return assessed(one, rules.distinctCallsApplied, [
    { ...applied, checks: mistaken },
    { ...refused, checks: mistaken },
  ]);
}

/** Whether the call's id was first seen on a forged call, and nothing else would explain a failure. */
function followsForgery(one: Case, { decision, moneyRule }: Effect): boolean {
  const { call, reply, rules, book } = one;
  const forged = book(keys.forged(call.transactionId)) as CasinoReply | undefined;
  const usual = [moneyRule, rules.distinctCallsApplied, ...decision.map(({ rule }) => rule)];
  if (!forged || usual.some((rule) => hasBroken(one, rule))) return false;
  const isReplayed =
    forged.verdict === reply.verdict &&
    forged.code === reply.code &&
    forged.description === reply.description;
  if (reply.verdict === 'unknown') return isReplayed;
  if (reply.verdict !== 'refused') return true;
  return decision.some(({ rule }) => isReplayed || rule.level === 'must');
}

function assessAfterForgery(one: Case, { moneyRule }: Effect, applied: Outcome): Assessment {
  const { verdict } = one.reply;
  const rule = one.rules.forgedIdForgotten;
  const ending = verdict === 'refused' ? '' : ' and moved nothing';
  const problem = `${situationOf(one)}${ending}, though it was genuine. A forged call had carried its id.`;
  const lost = moving(0n, { writes: noted(one, 'refused'), checks: [{ rule, problem }] });
  if (verdict === 'refused') return assessed(one, one.rules.refusalMovesNothing, [lost]);
  return assessed(one, moneyRule, [{ ...applied, checks: [{ rule }] }, lost]);
}

/** For a new call that is answered with the wallet's id for `holder`, an earlier one. */
function assessUnderUsedId(
  one: Case,
  effect: Effect,
  applied: Outcome,
  holder: string,
): Assessment {
  const { reply, rules } = one;
  const answered = `${situationOf(one)} under the wallet id ${reply.walletId ?? ''}, which ${holder} has`;
  const shared =
    rules.walletIdsDistinct && effect.decision.length > 0
      ? [{ rule: rules.walletIdsDistinct, problem: `${answered} too.` }]
      : [];
  const mistaken = { rule: rules.distinctCallsApplied, problem: `${answered}, and moved nothing.` };
  return assessed(one, effect.moneyRule, [
    { ...applied, checks: [...(applied.checks ?? []), ...shared] },
    moving(0n, { writes: noted(one, 'refused'), checks: [mistaken] }),
  ]);
}

/** For a call that has to be refused; `cash` is what a wallet that accepts it would move. */
export function assessForbidden(one: Case, rule: Rule, because: string, cash: Amount): Assessment {
  const { verdict } = one.reply;
  const earlier = entryOf(one, one.call.transactionId);
  const turnedDown = verdict !== 'accepted' && (verdict !== 'duplicate' || earlier !== undefined);
  const problem = `${situationOf(one)}, though ${because}.`;
  const unmoved = moving(0n, {
    writes: earlier ? {} : noted(one, verdict === 'unknown' ? 'failed' : 'refused'),
    checks: [
      {
        ...check(rule, turnedDown, problem),
        ...(earlier?.state === 'refused' && REFUSAL_TAKEN_FOR_SUCCESS),
      },
    ],
  });
  if (turnedDown) return assessed(one, rule, [unmoved]);
  const applied = moving(cash, { writes: noted(one, 'applied'), checks: [{ rule, problem }] });
  return assessed(one, rule, [unmoved, applied]);
}
