import type { ScenarioResult, Status } from '../scenario-result.js';

const MOST_REASONS = 100;

/** What the generated runs came to, with shrinking left out. */
export interface Runs extends Record<Status, number> {
  played: number;
  /** Exchanges with the wallet, in either direction. */
  calls: number;
  /** The ids of the rules that were applied. */
  checked: string[];
  /** How many runs were cut short for each reason, the commonest first. */
  skipReasons: { reason: string; count: number }[];
}

export class RunTally {
  private readonly counts = { played: 0, passed: 0, warned: 0, failed: 0, skipped: 0, calls: 0 };
  private readonly checked = new Set<string>();
  private readonly reasons = new Map<string, { reason: string; count: number }>();

  add({ status, reason = '', checked, journal }: ScenarioResult): void {
    this.counts.played++;
    this.counts[status]++;
    this.counts.calls += journal.filter(({ request }) => request).length;
    for (const rule of checked) this.checked.add(rule);
    if (status !== 'skipped') return;
    // Reasons that differ only in an amount or a name are one.
    const kind = reason.replace(/\S*\d\S*|\b[A-Z]{3,5}\b/g, '');
    const same = this.reasons.get(kind);
    if (same) same.count++;
    else if (this.reasons.size < MOST_REASONS) this.reasons.set(kind, { reason, count: 1 });
  }

  get runs(): Runs {
    return {
      ...this.counts,
      checked: [...this.checked].sort(),
      skipReasons: [...this.reasons.values()].sort((one, other) => other.count - one.count),
    };
  }
}
