import type { Exchange } from '../../core/http/exchange.js';
import type { JournalEntry } from '../../core/journal/journal-entry.js';
import { toEntry } from '../../core/journal/to-entry.js';
import type { Check } from '../../core/rules/rule.js';
import type { Sandbox } from '../../core/sandbox/sandbox.js';
import { findProblems } from '../problems/find-problems.js';
import type { Outcome } from '../problems/occurrence.js';
import type { Problem } from '../problems/problem.js';
import { tallyFindings, type ScenarioFinding } from '../scenario-result.js';

const MOST_NOTICES = 20;

/** Keeps the first occurrence of each broken rule and of each notice, and counts the rest. */
export class Findings {
  private readonly byRule = new Map<string, ScenarioFinding>();
  /** The first of each kind under each rule, from which the problems are found. */
  private readonly samples = new Map<string, Outcome>();
  private readonly kindsAdded = new Set<string>();
  private readonly noticed = new Map<string, number>();

  constructor(private readonly sandbox: Sandbox) {}

  add(check: Check, exchange?: Exchange): void {
    if (check.problem === undefined || this.sandbox.settings.rules[check.rule.id] === 'off') return;
    const first = this.byRule.get(check.rule.id);
    if (first && this.kindsAdded.has(`${check.rule.id} ${check.kind ?? ''}`)) {
      first.count++;
      return;
    }
    this.kindsAdded.add(`${check.rule.id} ${check.kind ?? ''}`);
    const { request, response, failure } = exchange ?? {};
    const entry = toEntry(this.sandbox, 0, {
      provider: '',
      direction: 'note',
      operation: 'note',
      label: request ? `${request.method} ${new URL(request.url).pathname}` : '',
      checks: [check],
      request,
      response,
      failure: failure?.message,
    });
    this.addJournal([entry]);
  }

  addJournal(journal: JournalEntry[]): void {
    tallyFindings(journal, this.byRule);
    for (const entry of journal) {
      for (const finding of entry.findings) {
        const key = `${finding.rule} ${finding.kind ?? ''}`;
        const sample = {
          id: 'load',
          provider: entry.provider,
          findings: [{ ...finding, count: 1 }],
          journal: [entry],
        };
        if (!this.samples.has(key)) this.samples.set(key, sample);
      }
    }
  }

  problems(): Problem[] {
    return findProblems([...this.samples.values()]).map((problem) => ({
      ...problem,
      scenarios: [],
    }));
  }

  notice(text: string): void {
    const count = this.noticed.get(text);
    if (count !== undefined || this.noticed.size < MOST_NOTICES) {
      this.noticed.set(text, (count ?? 0) + 1);
    }
  }

  list(): ScenarioFinding[] {
    return [...this.byRule.values()].sort(
      (left, right) => left.level.localeCompare(right.level) || left.rule.localeCompare(right.rule),
    );
  }

  notices(): string[] {
    return [...this.noticed].map(([text, count]) =>
      this.sandbox.redactor.text(count > 1 ? `${text} (Seen ${count} times.)` : text),
    );
  }
}
