import type { RunContext } from './run-context.js';
import { openingRounds } from './players/player-cashier.js';
import type { ScenarioResult } from './scenario-result.js';
import type { Scenario } from './scenario/scenario.js';

/** A scenario passes only if it has reached what it is about. */
export function requireSubject(
  runContext: RunContext,
  scenario: Scenario,
  result: ScenarioResult,
): ScenarioResult {
  const reason = result.status === 'skipped' ? undefined : whyMissed(runContext, scenario, result);
  if (reason === undefined) return result;
  const status = result.status === 'passed' ? 'skipped' : result.status;
  return { ...result, status, reason: result.reason ?? reason, missedSubject: true };
}

function whyMissed(
  { sandbox, learned }: RunContext,
  { subject, provider }: Scenario,
  { checked, journal, findings }: ScenarioResult,
): string | undefined {
  const rules = subject.filter((id) => sandbox.settings.rules[id] !== 'off');
  if (rules.length === 0 || findings.some(({ rule }) => rules.includes(rule))) return undefined;
  const isTested = (id: string) => {
    const entries = journal.filter((entry) => entry.checked.includes(id));
    return entries.length === 0
      ? checked.includes(id)
      : entries.some(({ housekeeping }) => !housekeeping);
  };
  if (!rules.some(isTested)) {
    return `No call put ${rules.join(' or ')} to the test, which is what it is about.`;
  }
  const hasAccepted =
    // With no opening round, the wallet has at least answered the ping.
    (learned.about(openingRounds).get(provider) ?? 'played') === 'played' ||
    journal.some(({ outcome, housekeeping }) => outcome === 'accepted' && !housekeeping);
  return hasAccepted ? undefined : 'The wallet accepted no call, so its refusals show nothing.';
}
