import { arithmeticFaults } from '../../core/audit/classify-gap.js';
import { absenceAdvice } from '../../core/http/absence.js';
import { RACE, REPORTED, UNCLEAR_REPLY, WRONG_RECIPE } from '../../core/rules/rule.js';
import { generalRules } from '../../core/rules/general-rules.js';
import {
  answerOf,
  causeOf,
  isUnexplainedMoney,
  wasTurnedDown,
  type Occurrence,
} from './occurrence.js';

/** The same for findings that, taken by themselves, point to the same fault. */
export function groupKey(one: Occurrence): string {
  return JSON.stringify(partsOf(one));
}

function partsOf(one: Occurrence): unknown[] {
  const { finding, entry, provider, cause } = one;
  const { kind = '', rule, origin } = { ...finding, origin: entry.origin };
  if (kind === 'wallet-down') return [kind];
  if (kind in absenceAdvice || kind in arithmeticFaults || kind.startsWith(WRONG_RECIPE)) {
    return [provider, kind];
  }
  if (kind.startsWith(REPORTED)) return [provider, kind];
  if (rule === generalRules.expectationMet.id) return [provider, rule, origin, kind];
  if (kind === UNCLEAR_REPLY) {
    // A crash says nothing of itself, so it is known by the kind of call that met it.
    const tested = causeOf(entry.about ?? '');
    if (tested.refusalDue) return [provider, kind, 'refusal'];
    return [provider, kind, tested.rules, tested.broad && entry.operation];
  }
  if (kind === RACE) return [provider, cause.rules, !cause.race];
  const ownKind = isUnexplainedMoney(one) ? '' : kind;
  if (!cause.broad || ownKind !== '') return [provider, cause.rules, ownKind];
  return [provider, cause.rules, wasTurnedDown(entry) ? answerOf(entry) : entry.operation];
}
