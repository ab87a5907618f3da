import { ACCOUNT_BROKEN, UNCLEAR_REPLY } from '../../core/rules/rule.js';
import { explainAcrossScenarios } from './explain-across-scenarios.js';
import {
  breaks,
  isUnexplainedMoney,
  makesGood,
  sharesId,
  wasTurnedDown,
  type Occurrence,
} from './occurrence.js';
import type { Habits } from './habits.js';
import type { Refusals } from './refusals.js';

/** The findings of a run, and what they say of the wallet as a whole. */
export interface Context {
  /** Those of the same scenario, in order. */
  beside: Occurrence[];
  all: Occurrence[];
  habits: Habits;
  refusals: Refusals;
}

/** The finding of which this one is only a consequence, if there is one. */
export function explain(one: Occurrence, context: Context): Occurrence | undefined {
  return (
    bySameCall(one, context) ??
    bySpoiltCall(one, context) ??
    byBrokenAccount(one, context) ??
    context.habits.explaining(one) ??
    byEarlierCall(one, context) ??
    explainAcrossScenarios(one, context.all) ??
    context.refusals.explaining(one)
  );
}

/** A fault in the decision or the money, as against one in how a reply is put. */
function isSubstantial({ cause }: Occurrence): boolean {
  return cause.nature !== 'form' && cause.nature !== 'wording';
}

function isUnclear({ finding }: Occurrence): boolean {
  return finding.kind === UNCLEAR_REPLY || finding.kind === 'no-answer';
}

function bySameCall(one: Occurrence, { beside }: Context): Occurrence | undefined {
  const others = beside.filter((other) => other.entry === one.entry && other !== one);
  const isVague = isUnclear(one) || one.finding.kind === 'balance-missing';
  if (isVague) return others.find(({ cause }) => cause.nature !== 'form');
  if (one.cause.nature === 'wording') return others.find(isSubstantial);
  if (!isSubstantial(one)) return undefined;
  return others.find(
    (other) => isSubstantial(other) && beside.indexOf(other) < beside.indexOf(one),
  );
}

/** Such as a refusal that was meant for a forger, and is replayed to each try of the genuine call. */
function bySpoiltCall({ cause, entry }: Occurrence, { beside }: Context): Occurrence | undefined {
  if (cause.nature !== 'form') return undefined;
  return beside.find((other) => other.cause.spoilsReply && sharesId(other.entry, entry));
}

/** An account that has stopped working turns every call down, whatever is rare about it. */
function byBrokenAccount(one: Occurrence, { beside }: Context): Occurrence | undefined {
  if (one.entry.outcome !== 'refused' || one.cause.nature === 'form') return undefined;
  const broken = beside.find(
    ({ finding, index }) => finding.kind === ACCOUNT_BROKEN && index > one.index,
  );
  const between = one.result.journal.slice(one.index, broken?.index);
  return between.some(({ outcome }) => outcome === 'accepted') ? undefined : broken;
}

/** After a call has gone wrong, the wallet's books differ from the auditor's for all that refers to it. */
function byEarlierCall(one: Occurrence, { beside, habits }: Context): Occurrence | undefined {
  const earlier = beside.filter(
    (other) => other.index < one.index && (isSubstantial(other) || isUnclear(other)),
  );
  if (one.finding.kind === ACCOUNT_BROKEN) {
    return earlier.findLast(({ entry }) => entry.outcome !== 'refused');
  }
  const isUnreadable =
    one.finding.kind === 'wallet-down' ||
    one.finding.kind === 'balance-missing' ||
    (isUnclear(one) && one.entry.housekeeping);
  if (one.cause.nature === 'aftermath' || isUnreadable) {
    const isLate = one.entry.direction === 'note';
    return (
      earlier.at(-1) ??
      (isLate
        ? beside.find(({ index, entry }) => index < one.index && wasTurnedDown(entry))
        : undefined)
    );
  }
  if (one.cause.nature === 'form' && !isUnclear(one)) return undefined;
  if (breaks(one, 'resend-applied')) return undefined;
  if (one.entry.direction === 'note') {
    // What a call should have brought about does not come when the call is turned down.
    const last = one.result.journal
      .slice(0, one.index)
      .findLast(({ direction }) => direction === 'outbound');
    return earlier.find(({ entry }) => entry === last && wasTurnedDown(entry));
  }
  // A fault that nearly every call meets would otherwise hide all the faults that come after it.
  const isTelling = !isUnexplainedMoney(one) && !wasTurnedDown(one.entry);
  return earlier.find(
    (other) =>
      sharesId(other.entry, one.entry) &&
      (!isTelling || !habits.has(other) || makesGood(one, other)),
  );
}
