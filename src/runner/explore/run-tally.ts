import type { ScenarioResult, Status } from '../scenario-result.js';
import { SkipReasons } from '../skip-reasons.js';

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
  private readonly reasons = new SkipReasons();

  add({ status, reason = '', checked, journal }: ScenarioResult): void {
    this.counts.played++;
    this.counts[status]++;
    this.counts.calls += journal.filter(({ request }) => request).length;
    for (const rule of checked) this.checked.add(rule);
    if (status === 'skipped') this.reasons.add(reason);
  }

  get runs(): Runs {
    return {
      ...this.counts,
      checked: [...this.checked].sort(),
      skipReasons: this.reasons.list(),
    };
  }
}
