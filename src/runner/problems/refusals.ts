import { arithmeticFaults } from '../../core/audit/classify-gap.js';
import type { JournalEntry } from '../../core/journal/journal-entry.js';
import { WRONG_RECIPE } from '../../core/rules/rule.js';
import { answerKey, causeOf, sharesId, type Occurrence, type Outcome } from './occurrence.js';

/**
 * What the wallet's own error texts say of its wrong refusals. A text is telling unless the wallet
 * also gives it for several unlike calls that have to be refused.
 */
export class Refusals {
  private readonly byAnswer = new Map<string, Occurrence[]>();

  constructor(results: Outcome[], occurrences: Occurrence[]) {
    const generic = genericAnswers(results);
    for (const one of occurrences.filter(({ entry, cause }) => hasText(entry) && !cause.nature)) {
      const key = answerKey(one.entry);
      if (generic.has(key)) continue;
      const alike = this.byAnswer.get(key) ?? [];
      alike.push(one);
      this.byAnswer.set(key, alike);
    }
  }

  explaining(one: Occurrence): Occurrence | undefined {
    const { entry, cause, finding, result, index } = one;
    if (!hasText(entry) || cause.nature || finding.kind !== undefined) return undefined;
    const alike = this.byAnswer.get(answerKey(entry)) ?? [];
    const named = alike.find(isNamedByExperiment);
    if (named) return named;
    // A refund carries its bet's fields, and so meets whatever the bet was refused for.
    const parent = result.journal
      .slice(0, index)
      .find((call) => sharesId(call, entry) && answerKey(call) === answerKey(entry));
    if (!parent || parent.operation === entry.operation) return undefined;
    return alike.find((other) => other.entry.operation === parent.operation);
  }
}

/** Another fault may get in before the right refusal, so only a reason with one answer counts. */
function genericAnswers(results: Outcome[]): Set<string> {
  const byReason = new Map<string, Set<string>>();
  for (const entry of results.flatMap(({ journal }) => journal).filter(hasText)) {
    const { refusalDue, title } = causeOf(entry.about ?? '');
    if (!refusalDue) continue;
    const isForged = entry.faults?.some((kind) => kind.endsWith('-signature'));
    const reason = `${entry.provider} ${isForged ? 'forged' : title}`;
    byReason.set(reason, (byReason.get(reason) ?? new Set<string>()).add(answerKey(entry)));
  }
  const answers = [...byReason.values()].flatMap((keys) => (keys.size === 1 ? [...keys] : []));
  return new Set(answers.filter((key, index) => answers.indexOf(key) < index));
}

function hasText({ outcome, errorText }: JournalEntry): boolean {
  return outcome === 'refused' && errorText !== undefined;
}

function isNamedByExperiment({ finding: { kind = '' } }: Occurrence): boolean {
  return kind in arithmeticFaults || kind.startsWith(WRONG_RECIPE);
}
