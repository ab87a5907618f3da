import {
  describeMove,
  formatMoney,
  inCash,
  type Amount,
  type Assessment,
  type Check,
  type Outcome,
} from '../../../src/core/index.js';
import { mustAccept } from './acceptance.js';
import { assessFirst } from './assess-first.js';
import { mustSettle } from './assess-play.js';
import { assessed, codeFits, entryOf, keys, moving, noted, roundOf, situationOf } from './case.js';
import type { Case, Entry } from './case.js';

const FATES: Partial<Record<string, string>> = { refused: 'was refused', idle: 'moved nothing' };

/** For a refund or rollback that names one transaction, and has not been applied before. */
export function assessReversal(one: Case, parentId: string): Assessment {
  const parent = entryOf(one, parentId);
  if (parent?.state !== 'applied') return assessOrphan(one, parentId, parent);

  const { amount, rules, reply } = one;
  const remaining = parent.amount - (parent.reversed ?? 0n);
  const undo = (part: Amount) => undoing(one, parentId, parent, part);
  if (parent.action !== 'bet' && parent.action !== 'win') {
    return assessLoosely(one, [undo(0n), undo(amount), undo(-amount)]);
  }
  if (amount > remaining || (parent.reversed !== undefined && remaining <= 0n)) {
    return assessExcess(one, undo, parent);
  }

  const { moved, writes } = undo(amount);
  const spent = moved.cash < 0n && amount > (one.funds?.lowest.cash ?? 0n);
  const partial = amount < parent.amount;
  let decision: Check[] = [];
  if (spent) decision = [];
  else if (one.blocked || one.expired) decision = mustSettle(one);
  else decision = mustAccept(one, partial ? rules.partialRefundsApplied : rules.validCallAccepted);
  const moneyRule = spent ? rules.clawbackBooked : rules.reversalApplied;
  const assessment = assessFirst(one, { cash: moved.cash, moneyRule, writes, decision });
  if (reply.verdict === 'refused') return assessment;

  // A wallet that acknowledged this reversal before its parent arrived may hold to that answer.
  if (entryOf(one, one.call.transactionId)?.state === 'idle') {
    return { ...assessment, outcomes: [undo(amount), moving(0n)], reported: undefined };
  }
  if (!partial || reply.verdict === 'unknown') return assessment;
  const amiss = (part: Amount): Outcome => {
    const outcome = undo(part);
    const done = describeMove(outcome.moved, one.call.player.currency, 'past');
    const problem = `${situationOf(one)} for part of its parent, and the wallet ${done}.`;
    return { ...outcome, checks: [{ rule: rules.partialRefundsApplied, problem }] };
  };
  const expected = { ...undo(amount), checks: decision };
  const resent = entryOf(one, one.call.transactionId)?.state === 'failed';
  return assessed(
    one,
    resent ? rules.resendApplied : moneyRule,
    resent ? [expected] : [expected, amiss(0n), amiss(remaining)],
  );
}

function undoing(one: Case, parentId: string, parent: Entry, part: Amount): Outcome {
  const reversed = (parent.reversed ?? 0n) + part;
  const writes = {
    ...noted(one, 'applied'),
    [keys.transaction(parentId)]: { ...parent, reversed },
  };
  // A wallet may close a round on a reversal, so what follows in it is not held to be accepted.
  const round = parent.roundId !== undefined && {
    [keys.round(parent.roundId)]: { ...roundOf(one, parent.roundId), closed: true },
  };
  return moving(parent.action === 'bet' ? part : -part, {
    writes: { ...writes, ...(parent.action === 'bet' && round) },
  });
}

/** The contract is silent, so the money need only agree with the reply. */
function assessLoosely(one: Case, outcomes: Assessment['outcomes']): Assessment {
  return one.reply.verdict === 'refused'
    ? assessed(one, one.rules.refusalMovesNothing, [moving(0n, { writes: noted(one, 'refused') })])
    : assessed(one, one.rules.reversalApplied, outcomes);
}

/** For a reversal of more than is left of its parent. What is left may come back, or nothing. */
function assessExcess(one: Case, undo: (part: Amount) => Outcome, parent: Entry): Assessment {
  const { reply, rules, amount, call } = one;
  const { currency } = call.player;
  const rule = rules.singleReversal;
  const remaining = parent.amount - (parent.reversed ?? 0n);
  const isSecond = parent.reversed !== undefined && remaining <= 0n;
  const state = isSecond
    ? 'was reversed already'
    : `has only ${formatMoney(remaining, currency)} to reverse`;
  const situation = situationOf(one, `${call.label}, whose parent ${state},`);
  if (reply.verdict === 'refused') {
    const problem = `${situation}, and will be resent.`;
    const advice = 'Answer it as a success or as a duplicate, and move nothing.';
    const title = 'A second reversal gets an error, and so is resent';
    const checks =
      isSecond && amount <= parent.amount
        ? [{ rule, kind: 'refused', title, problem, advice }]
        : [];
    return assessed(one, rules.refusalMovesNothing, [
      moving(0n, { writes: noted(one, 'refused'), checks }),
    ]);
  }

  const tooMuch = (part: Amount): Outcome => {
    const outcome = undo(part);
    const problem = `${situation}, and the wallet ${describeMove(outcome.moved, currency, 'past')}${isSecond ? ' again' : ''}.`;
    const title = isSecond ? undefined : 'A reversal undoes more than is left of its parent';
    return { ...outcome, checks: [{ rule, title, problem }] };
  };
  const outcomes: Assessment['outcomes'] = [
    moving(0n, { writes: noted(one, 'idle'), checks: [{ rule }] }),
    tooMuch(amount),
  ];
  if (remaining > 0n) outcomes.unshift({ ...undo(remaining), checks: [{ rule }] });
  if (amount > parent.amount && parent.amount > remaining) outcomes.push(tooMuch(parent.amount));
  // The wallet may answer with its reply to the first reversal, old balance and all.
  const assessment = { ...assessed(one, rules.reversalApplied, outcomes), situation };
  return parent.reversed === undefined ? assessment : { ...assessment, reported: undefined };
}

function assessOrphan(one: Case, parentId: string, parent: Entry | undefined): Assessment {
  const { rules, amount, reply, call } = one;
  const rule = rules.unknownReversalMovesNothing;
  const repeated = entryOf(one, call.transactionId) !== undefined;
  const fate = FATES[parent?.state ?? ''] ?? 'was never applied for this player';
  const situation = situationOf(one, `${call.label}, whose parent ${fate},`);
  const cancelled: Entry = { amount, ...parent, state: 'cancelled', reversed: amount };
  const writes = {
    ...noted(one, reply.verdict === 'refused' ? 'refused' : 'idle'),
    [keys.transaction(parentId)]: cancelled,
  };
  const booked = [amount, -amount].map((cash) => {
    const problem = `${situation}, and the wallet ${describeMove(inCash(cash), call.player.currency, 'past')}.`;
    return moving(cash, { writes: noted(one, 'applied'), checks: [{ rule, problem }] });
  });
  const judgeCode = one.funds && !repeated && !one.blocked && !one.expired;
  const remarks = judgeCode ? codeFits(one, ['transaction'], 'the parent is unknown') : [];
  const assessment = assessed(one, rule, [moving(0n, { writes }), ...booked], remarks);
  return { ...assessment, situation, reported: repeated ? undefined : assessment.reported };
}
