import { causes } from '../../../simulators/causes.js';
import { symptoms } from '../../core/audit/classify-gap.js';
import type { Finding, JournalEntry } from '../../core/journal/journal-entry.js';
import { amountOf } from '../../core/money/amount.js';
import type { Cause } from '../../core/rules/cause.js';
import type { ScenarioResult } from '../scenario-result.js';

/** As much of a result as problems are found from. */
export type Outcome = Pick<ScenarioResult, 'id' | 'provider' | 'findings' | 'journal'> &
  Partial<Pick<ScenarioResult, 'tags' | 'status'>>;

/** One finding, where it was made. */
export interface Occurrence {
  finding: Finding;
  entry: JournalEntry;
  /** The entry's place in its scenario's journal. */
  index: number;
  result: Outcome;
  provider: string;
  cause: Cause;
  /** The reason that a baseline gives for it. */
  known?: string;
}

const causesByRule = new Map(causes.flatMap((cause) => cause.rules.map((name) => [name, cause])));

/** A rule that has no cause in the table is a cause of its own. */
export function causeOf(ruleId: string): Cause {
  const name = ruleId.slice(ruleId.indexOf('/') + 1);
  return causesByRule.get(name) ?? { title: '', rules: [name] };
}

export function occurrencesIn(result: Outcome): Occurrence[] {
  const reported = new Map(result.findings.map(({ rule, known }) => [rule, known]));
  return result.journal.flatMap((entry, index) =>
    entry.findings
      .filter(({ rule }) => reported.has(rule))
      .map((finding) => {
        const [owner = ''] = finding.rule.split('/');
        const provider = owner === 'general' ? result.provider : owner;
        return {
          finding,
          entry,
          index,
          result,
          provider,
          cause: causeOf(finding.rule),
          known: reported.get(finding.rule),
        };
      }),
  );
}

/** `name` is a rule's id less its provider. */
export function breaks({ finding, provider }: Occurrence, name: string): boolean {
  return finding.rule === `${provider}/${name}`;
}

export function isSameKindOfCall(one: Occurrence, other: Occurrence): boolean {
  return one.provider === other.provider && one.entry.operation === other.entry.operation;
}

export function sharesId(one: JournalEntry, { ids = [] }: JournalEntry): boolean {
  return one.ids?.some((id) => ids.includes(id)) ?? false;
}

/** The later finding's money is what the earlier one left missing. */
export function makesGood({ finding: { money } }: Occurrence, earlier: Occurrence): boolean {
  const owed = earlier.finding.money;
  return !!money && !!owed && amountOf(owed.amount) === -amountOf(money.amount);
}

/** The auditor found money that no known behaviour explains. */
export function isUnexplainedMoney({ finding }: Occurrence): boolean {
  return symptoms.includes(finding.kind ?? '');
}

export function wasTurnedDown({ outcome }: JournalEntry): boolean {
  return outcome === 'refused' || outcome === 'failed';
}

/** The wallet's answer, less the ids and figures that differ from call to call. */
export function answerOf({ response, code = '', errorText = '' }: JournalEntry): string {
  return `${response?.status ?? ''} ${code} ${errorText.replace(/\S*\d\S*/g, '')}`;
}

/** The same for calls of one provider that the wallet answered alike. */
export function answerKey(entry: JournalEntry): string {
  return `${entry.provider} ${answerOf(entry)}`;
}

/** The findings of one cause: those that show it, and those that only follow from it. */
export interface Group {
  own: [Occurrence, ...Occurrence[]];
  consequences: Occurrence[];
}
