import type { Checklist } from '../core/provider/checklist.js';
import type { ScenarioResult } from '../runner/scenario-result.js';

interface TickedItem {
  text: string;
  state: 'passed' | 'failed' | 'unseen' | 'manual';
  /** The ids of the scenarios that decided it. */
  shownBy: string[];
  /** What it needs, and the run did not show. */
  missing: string[];
}

/** Ticks only what the results show. A `must` that a baseline excuses is still not met. */
export function tickChecklist(
  provider: string,
  { items }: Checklist,
  results: ScenarioResult[],
): TickedItem[] {
  // A user's own file can have the id of a shipped scenario.
  const shipped = results.filter(({ id, selector }) => id === selector);
  return items.map(({ text, scenarios = [], call }) => {
    const played = shipped.filter(({ id }) => scenarios.includes(id));
    const failed = played.filter(
      ({ status, findings }) =>
        status === 'failed' || findings.some(({ level }) => level === 'must'),
    );
    if (failed.length > 0) {
      return { text, state: 'failed', shownBy: failed.map(({ id }) => id), missing: [] };
    }
    const shownBy = played.filter(({ reason }) => reason === undefined).map(({ id }) => id);
    const missing = scenarios.filter((id) => !shownBy.includes(id));
    if (call !== undefined) {
      const caller = results.find((result) => hasCall(result, provider, call));
      if (caller) shownBy.push(caller.id);
      else missing.push(`a successful ${call} call from the wallet`);
    }
    const complete = shownBy.length > 0 ? 'passed' : 'manual';
    return { text, state: missing.length > 0 ? 'unseen' : complete, shownBy, missing };
  });
}

function hasCall({ journal }: ScenarioResult, provider: string, operation: string): boolean {
  return journal.some(
    (entry) =>
      entry.direction === 'inbound' &&
      entry.provider === provider &&
      entry.operation === operation &&
      (entry.response?.status ?? 500) < 300,
  );
}
