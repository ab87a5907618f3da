import { randomBytes } from 'node:crypto';
import { SkipScenario } from '../core/errors.js';
import type { JournalEntry } from '../core/journal/journal-entry.js';
import { freePlay } from '../core/provider/play.js';
import { drain } from '../core/sandbox/run-timers.js';
import type { Halt, Scope } from '../core/sandbox/scope.js';
import { judgeRaces, oneAtATime, suspectsRace } from './confirm-races.js';
import { playWithControl } from './crashes/play-with-control.js';
import { failUnreached } from './expectations.js';
import { healFaults } from './injected-faults.js';
import { playSteps, UnplayableStep } from './play-steps.js';
import { reportHookFailure } from './players/report-hook-failure.js';
import { requireSubject } from './require-subject.js';
import type { Played, RunContext } from './run-context.js';
import { NeedsExactBalance } from './scenario-play.js';
import { resultOf } from './scenario-result.js';
import { currenciesIn, restartsWallet } from './scenario/scenario.js';
import { seededDraws } from './seeded-draws.js';
import type { PlayableScenario, ScenarioContext } from './scenario-context.js';

/** Plays a scenario in a scope of its own; then heals the faults, drains, and audits each balance. */
export async function playScenario(
  runContext: RunContext,
  scenario: PlayableScenario,
): Promise<Played> {
  const played = await playWithControl(runContext, scenario, playConfirmingRaces);
  return { ...played, result: requireSubject(runContext, scenario, played.result) };
}

async function playConfirmingRaces(
  runContext: RunContext,
  scenario: PlayableScenario,
): Promise<Played> {
  const played = await playOnce(runContext, scenario);
  const { journal, reason, durationMs } = played.result;
  const isRepeatable =
    !scenario.script && !restartsWallet(scenario.steps) && played.halt?.cause !== 'silence';
  if (!isRepeatable || !suspectsRace(journal)) return played;
  const { result: calm } = await playOnce(runContext, {
    ...scenario,
    steps: oneAtATime(scenario.steps),
  });
  if (calm.status === 'skipped') return played;
  const judged = {
    journal: judgeRaces(journal, calm.journal),
    durationMs: durationMs + calm.durationMs,
  };
  return {
    ...played,
    result: resultOf(scenario, { ...judged, reason, strict: runContext.strict }),
  };
}

async function playOnce(runContext: RunContext, scenario: PlayableScenario): Promise<Played> {
  const unplayable = whyUnplayable(runContext, scenario);
  if (unplayable !== undefined) return { result: resultOf(scenario, { reason: unplayable }) };

  const startedAtMs = performance.now();
  const journal: JournalEntry[] = [];
  const notices = new Set<string>();
  let halt: Halt | undefined;
  let mistake: string | undefined;
  for (const exact of [false, true]) {
    const scope = await runContext.sandbox.openScope({
      runId: runContext.runId,
      scenario: scenario.id,
      learned: runContext.learned,
    });
    scope.giveWay = runContext.giveWay;
    try {
      await playIn(scope, runContext, scenario, exact, notices);
      halt = scope.halted;
      break;
    } catch (error) {
      if (error instanceof UnplayableStep) {
        mistake = runContext.sandbox.redactor.text(error.message);
        break;
      }
      if (!(error instanceof NeedsExactBalance)) throw error;
      notices.clear();
    } finally {
      journal.push(...(await scope.close()));
    }
  }
  const reason = mistake ?? (halt && runContext.sandbox.redactor.text(halt.reason));
  const durationMs = performance.now() - startedAtMs;
  return {
    result: resultOf(scenario, { journal, reason, durationMs, strict: runContext.strict }),
    halt,
    error: mistake,
    notices: [...notices].map((notice) => runContext.sandbox.redactor.text(notice)),
  };
}

function whyUnplayable(
  { sandbox, players }: RunContext,
  scenario: PlayableScenario,
): string | undefined {
  const missing = scenario.providers.find((provider) => !sandbox.providers.includes(provider));
  if (missing) {
    const needed = scenario.requires.includes(missing)
      ? missing.title
      : `a ${missing.role} provider`;
    return `It needs ${needed}, which is not configured.`;
  }
  return scenario.needsHooks && !players.hasHooks
    ? 'It needs the test hooks: add `hooks` to the config.'
    : undefined;
}

async function playIn(
  scope: Scope,
  runContext: RunContext,
  scenario: PlayableScenario,
  exact: boolean,
  notices: Set<string>,
): Promise<void> {
  const specs = Object.entries(scenario.players).map(
    ([name, spec]) => [name, { ...spec, exact: exact || spec.exact }] as const,
  );
  const needs = {
    scope,
    providers: scenario.providers,
    players: Object.fromEntries(specs),
    currenciesSent: currenciesIn(scenario.steps),
  };
  const { signal, inTurn, restarter } = runContext;
  try {
    await runContext.players.withPlayers(needs, async (players) => {
      const idPrefix = randomBytes(12).toString('hex');
      const context: ScenarioContext = {
        scenario,
        scope,
        players,
        idPrefix,
        draw: seededDraws(runContext.seed, scenario.id),
        signal,
        inTurn,
        restarter,
        notices,
        injected: new Map(),
        resting: new Set(),
      };
      await playAndAudit(context, scenario).finally(() => cleanUp(context));
    });
  } catch (error) {
    if (error instanceof SkipScenario) scope.halt('skip', error.message);
    else await reportHookFailure(scope, error);
  }
}

async function playAndAudit(context: ScenarioContext, scenario: PlayableScenario): Promise<void> {
  const { scope, players } = context;
  try {
    await playSteps(context, { results: new Map() }, scenario.steps);
    await scenario.script?.(context);
  } catch (error) {
    // Steps were cut off, so it says nothing that a fault has not fired.
    context.injected.clear();
    throw error;
  } finally {
    await healFaults(context);
  }
  await failUnreached(context);
  await drain(scope);
  if (scope.halted) return;
  const checks = (
    await Promise.all([...players.values()].map(({ account }) => account.verify()))
  ).flat();
  await scope.note({ provider: scenario.provider.name, label: 'the final audit', checks });
  if (scenario.tags.includes('malformed')) await checkAccountsWork(context);
}

/** Malformed input can break an account in a way that the hooks do not show. */
async function checkAccountsWork({
  scope,
  scenario: { provider },
  players,
}: ScenarioContext): Promise<void> {
  for (const enrolled of players.values()) {
    const { seesBonus, blocked, sessionsExpired, balances } = enrolled.account;
    if (!provider.cashier?.direct || !seesBonus || blocked || sessionsExpired || !balances) {
      continue;
    }
    await provider.cashier.readBalance(freePlay(scope, enrolled.at(provider)), balances.cash);
  }
}

async function cleanUp({ scope, scenario, players }: ScenarioContext): Promise<void> {
  for (const provider of scope.sandbox.providers) {
    for (const enrolled of players.values()) {
      await provider.audit?.(
        freePlay(scope, enrolled.at(provider)),
        scenario.providers.includes(provider),
      );
    }
  }
  for (const provider of scenario.providers) {
    for (const enrolled of players.values()) {
      await scope.despiteHalt(async () =>
        provider.cleanUp?.(freePlay(scope, enrolled.at(provider))),
      );
    }
  }
}
