import type { JournalEntry } from '../../core/journal/journal-entry.js';
import { groupKey } from './group-key.js';
import { isUnexplainedMoney, wasTurnedDown, type Occurrence, type Outcome } from './occurrence.js';

const LEAST_SEEN = 3;
const LEAST_SHARE = 0.6;

/**
 * The faults that most plain calls of one kind meet, such as a refund that is always refused. The
 * rarer forms of that call then fail in the same way, under rules of their own.
 */
export class Habits {
  private readonly bySymptom = new Map<string, Occurrence>();
  private readonly keys = new Set<string>();

  constructor(results: Outcome[], occurrences: Occurrence[]) {
    const entries = results.flatMap(({ journal }) => journal).filter(movesMoneyAlone);
    const groups = new Map<string, Occurrence[]>();
    for (const one of occurrences.filter(({ cause, entry }) => cause.broad && !entry.overlapped)) {
      const key = `${one.entry.operation} ${groupKey(one)}`;
      groups.set(key, [...(groups.get(key) ?? []), one]);
    }
    for (const group of groups.values()) {
      const [first] = group;
      if (!first || group.length < LEAST_SEEN) continue;
      const judged = entries.filter(
        ({ operation, checked }) =>
          operation === first.entry.operation && checked.includes(first.finding.rule),
      );
      if (group.length < LEAST_SHARE * judged.length) continue;
      this.keys.add(groupKey(first));
      for (const one of group) this.bySymptom.set(symptomOf(one), first);
    }
  }

  has(one: Occurrence): boolean {
    return this.keys.has(groupKey(one));
  }

  explaining(one: Occurrence): Occurrence | undefined {
    // Whatever it did to the money, nothing excuses a call that should not have been let in.
    const wasLetIn = one.cause.refusalDue && one.entry.outcome === 'accepted';
    return this.has(one) || one.cause.nature === 'form' || wasLetIn
      ? undefined
      : this.bySymptom.get(symptomOf(one));
  }
}

function movesMoneyAlone({ overlapped, amount = '1' }: JournalEntry): boolean {
  return !overlapped && /[1-9]/.test(amount);
}

function symptomOf(one: Occurrence): string {
  const { provider, entry, finding } = one;
  let symptom = finding.rule;
  if (wasTurnedDown(entry)) symptom = 'turned down';
  else if (isUnexplainedMoney(one) || finding.money) {
    symptom = finding.money?.amount.startsWith('-') ? 'short' : 'over';
  }
  return `${provider} ${entry.operation} ${symptom}`;
}
