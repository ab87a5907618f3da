import type { Finding, JournalEntry, Origin } from '../core/journal/journal-entry.js';
import { generalRules } from '../core/rules/general-rules.js';
import { placeOf, type Scenario } from './scenario/scenario.js';

export type Status = 'passed' | 'warned' | 'failed' | 'skipped';

/** The first time that a scenario saw a rule broken. */
export interface ScenarioFinding extends Finding {
  /** How often it saw that. */
  count: number;
  origin?: Origin;
  exchange?: Pick<JournalEntry, 'request' | 'response' | 'failure'>;
  /** The reason that a baseline gives for it. */
  known?: string;
}

export function fails({ level, known }: ScenarioFinding, strict: boolean): boolean {
  return known === undefined && (strict || level === 'must');
}

/** The status of a scenario that has findings. */
export function failedOrWarned(findings: ScenarioFinding[], strict: boolean): Status {
  return findings.some((finding) => fails(finding, strict)) ? 'failed' : 'warned';
}

/** Counts a journal's findings, by the id of their rule. Each `expect` is about a matter of its own, and counts apart. */
export function tallyFindings(
  journal: JournalEntry[],
  byRule = new Map<string, ScenarioFinding>(),
): Map<string, ScenarioFinding> {
  for (const { findings, origin, request, response, failure } of journal) {
    for (const finding of findings) {
      const isExpectation = origin && finding.rule === generalRules.expectationMet.id;
      const key = isExpectation ? placeOf(origin) : finding.rule;
      const first = byRule.get(key);
      if (first) first.count++;
      else {
        byRule.set(key, {
          ...finding,
          count: 1,
          origin,
          exchange: request && { request, response, failure },
        });
      }
    }
  }
  return byRule;
}

export interface ScenarioResult {
  id: string;
  provider: string;
  title: string;
  tags: string[];
  file: string;
  /** What selects it on the command line. */
  selector: string;
  status: Status;
  /** Why it was not played, or not to its end. */
  reason?: string;
  /** It names a subject, and no call put that to the test. */
  missedSubject?: boolean;
  /** The title of the problem for which it was skipped. */
  blockedBy?: string;
  durationMs: number;
  findings: ScenarioFinding[];
  /** The ids of the rules that were applied. */
  checked: string[];
  journal: JournalEntry[];
}

export function resultOf(
  scenario: Scenario,
  played: { journal?: JournalEntry[]; reason?: string; durationMs?: number; strict?: boolean },
): ScenarioResult {
  const { id, title, tags, file, selector } = scenario;
  const { journal = [], reason, durationMs = 0, strict = false } = played;
  const findings = [...tallyFindings(journal).values()];
  const unblamed = reason === undefined ? 'passed' : 'skipped';
  const status = findings.length > 0 ? failedOrWarned(findings, strict) : unblamed;
  const checked = [...new Set(journal.flatMap((entry) => entry.checked))].sort();
  const provider = scenario.provider.name;
  return {
    id,
    provider,
    title,
    tags,
    file,
    selector,
    status,
    reason,
    durationMs: Math.round(durationMs),
    findings,
    checked,
    journal,
  };
}

export function summarise(results: ScenarioResult[]): Record<Status, number> {
  const summary = { passed: 0, warned: 0, failed: 0, skipped: 0 };
  for (const { status } of results) summary[status]++;
  return summary;
}
