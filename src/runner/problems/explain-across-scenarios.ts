import { arithmeticFaults } from '../../core/audit/classify-gap.js';
import { amountOf } from '../../core/money/amount.js';
import { RACE, UNCLEAR_REPLY } from '../../core/rules/rule.js';
import { byOtherAmounts } from './by-other-amounts.js';
import {
  answerOf,
  breaks,
  causeOf,
  isSameKindOfCall,
  makesGood,
  sharesId,
  isUnexplainedMoney,
  wasTurnedDown,
  type Occurrence,
} from './occurrence.js';

/** A finding anywhere in the run that shows the same fault more plainly. */
export function explainAcrossScenarios(one: Occurrence, all: Occurrence[]): Occurrence | undefined {
  return (
    byWiderFault(one, all) ??
    byFaultElsewhere(one, all) ??
    byFaultAtHome(one, all) ??
    byResend(one, all) ??
    bySameAnswer(one, all) ??
    byWrongRefusal(one, all) ??
    byOtherAmounts(one, all) ??
    byOtherCall(one, all) ??
    byEarlierScenario(one, all) ??
    byUnseenDebt(one, all) ??
    byCallInTurn(one, all) ??
    byLostUpdate(one, all)
  );
}

function isSameWay({ finding }: Occurrence, other: Occurrence): boolean {
  return finding.money?.amount.startsWith('-') === other.finding.money?.amount.startsWith('-');
}

function byWiderFault(one: Occurrence, all: Occurrence[]): Occurrence | undefined {
  const { cause, provider, finding } = one;
  const rules = cause.follows?.map((name) => `${provider}/${name}`);
  if (!rules || (finding.kind ?? '') in arithmeticFaults) return undefined;
  return all.find(
    (other) =>
      rules.includes(other.finding.rule) &&
      isSameKindOfCall(one, other) &&
      (other.finding.kind !== RACE || finding.kind === RACE) &&
      (!wasTurnedDown(other.entry) || answerOf(other.entry) === answerOf(one.entry)) &&
      (finding.kind === 'wrong-amount' || !isUnexplainedMoney(one) || isSameWay(one, other)),
  );
}

function byFaultElsewhere(
  { cause: { followsAny } }: Occurrence,
  all: Occurrence[],
): Occurrence | undefined {
  return followsAny && all.find((other) => followsAny.some((name) => breaks(other, name)));
}

function byFaultAtHome(
  { cause, provider, result }: Occurrence,
  all: Occurrence[],
): Occurrence | undefined {
  if (!cause.followsAtHome || result.provider === provider) return undefined;
  const atHome = all.filter((other) => other.result.provider === provider);
  return cause.followsAtHome.flatMap(
    (name) => atHome.find((other) => breaks(other, name)) ?? [],
  )[0];
}

/** An error that comes after a call is recorded, and the resend that then lacks its money, are one fault. */
function byResend(one: Occurrence, all: Occurrence[]): Occurrence | undefined {
  if (one.entry.outcome !== 'failed') return undefined;
  return all.find(
    (other) =>
      breaks(other, 'resend-applied') &&
      other.entry.outcome !== 'failed' &&
      isSameKindOfCall(one, other) &&
      other.result.journal.some(
        (first) =>
          first.ids?.[0] === other.entry.ids?.[0] && answerOf(first) === answerOf(one.entry),
      ),
  );
}

/** A call with nothing rare about it was turned down, or met an error. */
function isPlainFailure({ finding, entry, cause }: Occurrence): boolean {
  const tested = finding.kind === UNCLEAR_REPLY ? causeOf(entry.about ?? '') : cause;
  const isUnnamed = finding.kind === undefined || finding.kind === UNCLEAR_REPLY;
  return tested.broad === true && isUnnamed && wasTurnedDown(entry);
}

/** A rare call that gets the very answer which plain ones get too is not refused for being rare. */
function bySameAnswer(one: Occurrence, all: Occurrence[]): Occurrence | undefined {
  const { entry, cause, finding } = one;
  const isAboutTheAnswer =
    entry.outcome === 'failed'
      ? finding.kind === UNCLEAR_REPLY || !finding.kind
      : !cause.nature && !finding.kind;
  if (!wasTurnedDown(entry) || !isAboutTheAnswer || isPlainFailure(one)) return undefined;
  // One wording for all refusals says nothing, where a server error is telling by itself.
  if (entry.outcome === 'refused' && entry.errorText === undefined) return undefined;
  return all.find(
    (other) =>
      isSameKindOfCall(one, other) &&
      isPlainFailure(other) &&
      answerOf(other.entry) === answerOf(entry),
  );
}

/** A call that had to be refused may meet another fault first, and get that fault's code. */
function byWrongRefusal(one: Occurrence, all: Occurrence[]): Occurrence | undefined {
  const { entry, provider } = one;
  if (!breaks(one, 'fitting-code') || entry.errorText === undefined) return undefined;
  return all.find(
    (other) =>
      other.provider === provider &&
      !other.cause.nature &&
      answerOf(other.entry) === answerOf(entry),
  );
}

/** What also goes wrong with no other call under way is no race. */
function byCallInTurn(one: Occurrence, all: Occurrence[]): Occurrence | undefined {
  if (one.finding.kind !== RACE) return undefined;
  return all.find(
    (other) =>
      (other.finding.rule === one.finding.rule ||
        (wasTurnedDown(one.entry) && other.result === one.result)) &&
      !other.entry.overlapped &&
      answerOf(other.entry) === answerOf(one.entry),
  );
}

/** Two kinds of call whose money goes wrong in the very same way share the code that does it. */
function byOtherCall(one: Occurrence, all: Occurrence[]): Occurrence | undefined {
  const { cause, provider, finding, entry } = one;
  if (!cause.broad || !isUnexplainedMoney(one)) return undefined;
  return all.find(
    (other) =>
      other.cause === cause &&
      other.provider === provider &&
      other.finding.kind === finding.kind &&
      other.entry.operation < entry.operation,
  );
}

/** Money that went astray on an existing account may turn up in the next scenario that uses it. */
function byEarlierScenario(one: Occurrence, all: Occurrence[]): Occurrence | undefined {
  const { money } = one.finding;
  const { playerId, startedAtMs } = one.entry;
  if (!money || playerId === undefined) return undefined;
  if (!isUnexplainedMoney(one) && one.cause.nature !== 'aftermath') return undefined;
  const last = all
    .filter(
      ({ entry, finding }) =>
        entry.playerId === playerId && entry.startedAtMs < startedAtMs && finding.money,
    )
    .sort((left, right) => left.entry.startedAtMs - right.entry.startedAtMs)
    .at(-1);
  return last && makesGood(one, last) ? last : undefined;
}

/** A balance that is probed with stakes reads no lower than zero, so a debt shows only at the next credit. */
function byUnseenDebt(one: Occurrence, all: Occurrence[]): Occurrence | undefined {
  const { entry, index, result, finding } = one;
  if (!isUnexplainedMoney(one) || !finding.money?.amount.startsWith('-')) return undefined;
  const before = result.journal.slice(0, index).findLast((call) => sharesId(call, entry));
  if (!before?.balances || amountOf(before.balances.cash) !== 0n) return undefined;
  return all.find(
    (other) =>
      !other.cause.broad &&
      other.finding.rule === before.about &&
      other.entry.operation === before.operation,
  );
}

/** Without a lock, overlapping calls go wrong under many rules. One lock ends all of that. */
function byLostUpdate(one: Occurrence, all: Occurrence[]): Occurrence | undefined {
  if (one.finding.kind !== RACE || breaks(one, 'parallel-calls-add-up')) {
    return undefined;
  }
  const rule = `${one.provider}/parallel-calls-add-up`;
  return all.find(({ finding }) => finding.rule === rule && finding.kind === RACE);
}
