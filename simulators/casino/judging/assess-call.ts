import {
  check,
  describeForgery,
  parseAmount,
  type Amount,
  type Assessment,
  type Forgery,
  type Rule,
} from '../../../src/core/index.js';
import type { BalanceCall, CasinoCall } from '../call.js';
import { mustAccept, policyStop } from './acceptance.js';
import { assessForbidden } from './assess-first.js';
import { assessBet, assessWin } from './assess-play.js';
import { assessLate, assessRepeat } from './assess-repeat.js';
import { assessReversal } from './assess-reversal.js';
import { blameStaleBalance } from './blame-stale-balance.js';
import { blameTrait } from './blame-trait.js';
import {
  assessed,
  codeFits,
  entryOf,
  keys,
  moving,
  noted,
  situationOf,
  withNotes,
  type Case,
} from './case.js';

export function assessCall(one: Case<CasinoCall>, forgery: Forgery | undefined): Assessment {
  const assessment = assessByRow(one, forgery);
  if (forgery) return blameTrait(one, assessment);
  const remarks = [...(assessment.remarks ?? []), ...(one.judging?.remarksOn(one) ?? [])];
  return blameStaleBalance(one, blameTrait(one, { ...assessment, remarks }));
}

/** Sorts a call into its row of the judging table. */
function assessByRow(any: Case<CasinoCall>, forgery: Forgery | undefined): Assessment {
  const { call, rules } = any;
  if (forgery) return assessForged(any, forgery);
  if (call.mismatch?.id !== undefined) {
    const isReversal = call.action === 'refund' || call.action === 'rollback';
    return {
      ...assessUnwanted(any, rules.unknownPlayerRefused, 'it names an unknown player'),
      remarks: codeFits(
        any,
        ['player', 'session', ...(isReversal ? ['transaction' as const] : [])],
        'the player is unknown',
      ),
    };
  }
  if (call.mismatch?.currency !== undefined) {
    // The wallet may keep another balance in that currency, so its reply is its own affair.
    const situation = situationOf(any, `${call.label} in ${call.mismatch.currency}`);
    return { situation, moneyRule: rules.currencyMatched, outcomes: [moving(0n)] };
  }
  if (call.action === 'balance') return assessBalance({ ...any, call });

  const one = { ...any, call };
  const amount = parseAmount(call.amount);
  if (amount === undefined || amount < 0n) {
    const rule = amount === undefined ? rules.nonNumberRefused : rules.badAmountRefused;
    return {
      ...assessForbidden(one, rule, `its amount is "${call.amount}"`, effectOf(one)),
      moneyRule: rules.badAmountRefused,
      remarks: codeFits(one, ['amount', 'request'], 'the amount is invalid'),
    };
  }
  const entry = entryOf(one, call.transactionId);
  if (entry?.state === 'applied') return assessRepeat(one, entry, effectOf(one));
  return one.judging?.assessNew(one) ?? assessNew(one);
}

/** For a genuine money call whose id has not been applied. */
export function assessNew(one: Case): Assessment {
  const { call } = one;
  const entry = entryOf(one, call.transactionId);
  if (call.parentId !== undefined) return assessReversal(one, call.parentId);
  if (entry?.state === 'cancelled') return assessLate(one, entry, effectOf(one));
  return call.action === 'bet' ? assessBet(one) : assessWin(one);
}

/** What the call moves in a wallet that applies it without a thought. */
function effectOf(one: Case): Amount {
  const { action, parentId, listed } = one.call;
  if (listed) {
    return listed.reduce((sum, entry) => {
      const amount = parseAmount(entry.amount) ?? 0n;
      return entry.action === 'bet' ? sum + amount : sum - amount;
    }, 0n);
  }
  const takes =
    parentId === undefined ? action === 'bet' : entryOf(one, parentId)?.action === 'win';
  return takes ? -one.amount : one.amount;
}

function assessBalance(one: Case<BalanceCall>): Assessment {
  const rule = one.rules.balanceAnswered;
  const stop = policyStop(one);
  const checks = one.blocked || one.expired || stop !== undefined ? [] : mustAccept(one, rule);
  const writes = one.reply.verdict === 'accepted' ? { [keys.known]: true } : {};
  // What a balance call may lack is the merchant's choice, and so a matter apart from other fields.
  const kind = one.call.omit && 'balance-call';
  return assessed(one, rule, [
    moving(0n, { checks: checks.map((made) => ({ kind, ...made })), stop, writes }),
  ]);
}

function assessForged(one: Case<CasinoCall>, forgery: Forgery): Assessment {
  const rule =
    forgery.kind === 'stale-signature' ? one.rules.staleCallRefused : one.rules.signatureVerified;
  const assessment = assessUnwanted(one, rule, `it came with ${describeForgery(forgery)}`);
  const { call, reply, funds } = one;
  if (call.action === 'balance' || !funds) return assessment;
  const { verdict, code, description } = reply;
  return withNotes(assessment, {
    [keys.forged(call.transactionId)]: { verdict, code, description },
  });
}

/** For a call that must not even be looked into, so that its refusal leaves no trace of its id. */
function assessUnwanted(one: Case<CasinoCall>, rule: Rule, because: string): Assessment {
  const { call, reply } = one;
  const accepted = reply.verdict === 'accepted';
  const situation = situationOf(one);
  const checks = [check(rule, !accepted, `${situation}, though ${because}.`)];
  const outcomes: Assessment['outcomes'] = [moving(0n, { checks })];
  if (accepted && call.action !== 'balance') {
    const money = { ...one, call };
    outcomes.push(moving(effectOf(money), { checks, writes: noted(money, 'applied') }));
  }
  const moneyRule = rule.level === 'must' ? rule : one.rules.refusalMovesNothing;
  return { situation, moneyRule, outcomes };
}
