import type { Finding, JournalEntry, Origin } from '../core/journal/journal-entry.js';
import type { Scenario } from './scenario/scenario.js';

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

/** Counts a journal's findings, by the id of their rule. */
export function tallyFindings(
  journal: JournalEntry[],
  byRule = new Map<string, ScenarioFinding>(),
): Map<string, ScenarioFinding> {
  for (const { findings, origin, request, response, failure } of journal) {
    for (const finding of findings) {
      const first = byRule.get(finding.rule);
      if (first) first.count++;
      else {
        byRule.set(finding.rule, {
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

  let status: Status = reason === undefined ? 'passed' : 'skipped';
  if (findings.length > 0) {
    status = findings.some((finding) => fails(finding, strict)) ? 'failed' : 'warned';
  }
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
