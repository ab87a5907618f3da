import type { JournalEntry } from '../../core/journal/journal-entry.js';
import { generalRules } from '../../core/rules/general-rules.js';
import type { Played, RunContext } from '../run-context.js';
import type { PlayableScenario } from '../scenario-context.js';
import { resultOf } from '../scenario-result.js';
import { flatten, restartsWallet, type Scenario } from '../scenario/scenario.js';
import { afterCrash, blameCrash, withoutCrashes } from './blame-crash.js';
import { NEEDS_RESTART } from './play-restart.js';

/** Plays a scenario. If it fails after a restart or a hang-up, it is played without, to find the cause. */
export async function playWithControl(
  runContext: RunContext,
  scenario: PlayableScenario,
  play: (runContext: RunContext, scenario: Scenario) => Promise<Played>,
): Promise<Played> {
  const { restarter, sandbox, strict } = runContext;
  const restarts = restartsWallet(scenario.steps);
  const reason = restarts ? whyNoRestart(runContext, scenario) : undefined;
  if (reason !== undefined) return { result: resultOf(scenario, { reason }) };

  const played = await play(runContext, scenario);
  const { result } = played;
  const later = afterCrash(result.journal, scenario.steps);
  if (later.length === 0) return played;
  const withJournal = (journal: JournalEntry[]): Played => {
    const revised = resultOf(scenario, { ...result, journal, strict });
    const rule = restarts ? generalRules.restartSurvived : generalRules.hangUpSurvived;
    const checked = revised.status === 'skipped' ? [] : [rule.id];
    return { ...played, result: { ...revised, checked: [...revised.checked, ...checked].sort() } };
  };

  if (restarts && restarter?.hasFailed) {
    const excused = (one: JournalEntry) => (later.includes(one) ? { ...one, findings: [] } : one);
    return withJournal(result.journal.map(excused));
  }
  if (scenario.script || later.every(({ findings }) => findings.length === 0)) {
    return withJournal(result.journal);
  }
  const control = await play(runContext, { ...scenario, steps: withoutCrashes(scenario.steps) });
  const blamed =
    control.result.status === 'skipped'
      ? undefined
      : blameCrash(sandbox, result.journal, later, control.result.journal);
  if (blamed && restarts) restarter?.forgetful.add(scenario.provider);
  return withJournal(blamed ?? result.journal);
}

function whyNoRestart({ restarter }: RunContext, { steps, provider, text }: Scenario) {
  if (!restarter) return NEEDS_RESTART;
  if (restarter.hasFailed) return 'An earlier restart of the wallet failed.';
  const hasBurst = flatten(steps).some((step) => step.kind === 'restart' && step.during.length > 0);
  return hasBurst && text.shipped && restarter.forgetful.has(provider)
    ? 'The wallet does not survive a restart between calls, which has to be fixed first.'
    : undefined;
}
