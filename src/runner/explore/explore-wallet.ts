import type { Provider } from '../../core/provider/provider.js';
import type { Sandbox } from '../../core/sandbox/sandbox.js';
import { allRules } from '../../core/sandbox/settings.js';
import { blockedOpenings, openRun, type RunContextOptions } from '../open-run.js';
import { findProblems, groupFindings } from '../problems/find-problems.js';
import { groupKey } from '../problems/group-key.js';
import { occurrencesIn } from '../problems/occurrence.js';
import { DEFAULT_JOBS, type RunReport } from '../run-suite.js';
import { summarise, type ScenarioResult } from '../scenario-result.js';
import { locateShipped } from '../scenario/locate-shipped.js';
import { isGone, WALLET_STOPPED, wentUnanswered } from '../wallet-absence.js';
import type { Save } from './findings-folder.js';
import { PlanArbitrary } from './plan-arbitrary.js';
import type { Plan } from './plan.js';
import { RunTally, type Runs } from './run-tally.js';
import { saveDiscovery, type Discovery, type Failure } from './save-discovery.js';
import { shrinkFailure, type FailingRun } from './shrink-failure.js';
import { survey } from './survey.js';
import { TextRunner } from './text-runner.js';
import { TimeBudget } from './time-budget.js';
import { writePlan } from './write-plan.js';

const MOST_SHRINKS_PER_PROBLEM = 3;
const RUNS_COMPARED = 40;
const NOT_REPLAYED = { confirmed: false, replayed: false, cutShort: true, tries: 1 };

const stepsIn = ({ turns }: Plan) => turns.flat().length;

const shows = (result: ScenarioResult, rule: string, key: string) =>
  occurrencesIn(result).some((one) => one.finding.rule === rule && groupKey(one) === key);

/** An opening round that cannot be played is as short as a discovery can be, and ships already. */
function asDiscovery(result: ScenarioResult): Discovery {
  const steps = new Set(result.journal.flatMap(({ origin }) => origin?.line ?? [])).size;
  return {
    ...locateShipped(result),
    run: 0,
    steps,
    confirmed: true,
    replayed: true,
    cutShort: false,
  };
}

interface ExploreOptions extends Pick<RunContextOptions, 'seed' | 'strict' | 'signal'> {
  runs: number;
  /** Playing and shrinking share it, and no run or replay starts after it. */
  timeMs?: number;
  jobs?: number;
  save: Save;
  onProgress?(runs: Runs): void;
  onDiscovery?(discovery: Discovery): void | Promise<void>;
}

export interface ExploreReport extends RunReport {
  scenarios: Discovery[];
  runs: Runs;
  endedBy: 'runs' | 'time' | 'interruption' | 'silence';
}

/** Plays generated runs, and saves one shrunk scenario for each problem that they show. */
export async function exploreWallet(
  sandbox: Sandbox,
  selected: Provider[],
  options: ExploreOptions,
): Promise<ExploreReport> {
  const startedAt = new Date();
  const { seed, strict, signal, timeMs = Infinity, jobs = DEFAULT_JOBS } = options;
  const runContext = await openRun(sandbox, selected, { seed, strict, signal });
  const blocked = blockedOpenings(runContext);
  const providers = selected.filter((one) => !blocked.some(({ provider }) => provider === one));
  const discoveries = blocked.map(({ result }) => asDiscovery(result));
  for (const discovery of discoveries) await options.onDiscovery?.(discovery);
  const tally = new RunTally();
  const conclude = async (endedBy: ExploreReport['endedBy']): Promise<ExploreReport> => {
    const { runs } = tally;
    const mayBeGone = endedBy !== 'interruption' && discoveries.some(wentUnanswered);
    const stopped = endedBy === 'silence' || (mayBeGone && (await isGone(sandbox, selected)));
    return {
      summary: { ...summarise(discoveries), passed: runs.passed, skipped: runs.skipped },
      problems: findProblems(discoveries),
      seed,
      startedAt: startedAt.toISOString(),
      durationMs: Date.now() - startedAt.getTime(),
      interrupted: signal?.aborted ?? false,
      error: runContext.setUpError,
      endedBy,
      walletStopped: stopped || undefined,
      notices: [
        ...runContext.players.notices(),
        ...(runs.failed > 0 ? runContext.hints : []),
        ...(stopped ? [WALLET_STOPPED] : []),
      ],
      runs,
      scenarios: discoveries,
    };
  };
  if (providers.length === 0) return conclude('runs');

  const runner = new TextRunner(runContext, providers);
  // The survey is quick, and cut short it would misjudge what the wallet offers.
  const surveyor = new TextRunner({ ...runContext, signal: undefined }, providers);
  const capabilities = await survey(sandbox, providers, surveyor.play);
  const usualCurrency = capabilities.currencies[0].code;
  const plans = new PlanArbitrary(capabilities);
  const textOf = (plan: Plan) => writePlan(plan, usualCurrency);

  const budget = new TimeBudget(timeMs);
  const earlyEnd = () => {
    if (signal?.aborted) return 'interruption';
    if (runner.walletIsSilent) return 'silence';
    return budget.isSpent ? 'time' : undefined;
  };
  const shrinker = { plans, textOf, play: runner.play, mustStop: () => earlyEnd() !== undefined };
  const failures = new Map<string, Failure & { shrinks: number }>();
  const announce = async (failure: Failure) => {
    const discovery = saveDiscovery(failure, options, usualCurrency);
    discoveries.push(discovery);
    await options.onDiscovery?.(discovery);
  };

  const waiting = new Map<string, Failure>();
  const recent: ScenarioResult[] = [];
  const note = (run: number, { plan, result }: FailingRun) => {
    recent.push(result);
    recent.splice(0, recent.length - RUNS_COMPARED);
    if (result.findings.length === 0) return;
    // Only what no other fault explains is shrunk, so that each problem is saved once.
    for (const { own, consequences } of groupFindings(recent)) {
      const shown = own.find((one) => one.result === result);
      if (!shown) continue;
      const id = groupKey(shown);
      const isKnown = (key: string) => key !== id && (failures.has(key) || waiting.has(key));
      const alike = consequences.filter(({ cause }) => cause === shown.cause);
      if (alike.map(groupKey).some(isKnown)) continue;
      const rule = allRules(sandbox.providers).find((one) => one.id === shown.finding.rule);
      const { confirmed = false, shrinks = 0 } = failures.get(id) ?? {};
      if (!rule || confirmed || shrinks >= MOST_SHRINKS_PER_PROBLEM) continue;
      // Of the runs that show it before its turn comes, the shortest has the least to shrink.
      const earlier = waiting.get(id);
      if (earlier && stepsIn(earlier.plan) <= stepsIn(plan)) continue;
      waiting.set(id, { ...NOT_REPLAYED, plan, result, rule, run });
    }
  };
  const shrinkWaiting = async (hasMoreRuns: boolean) => {
    for (const [id, whole] of waiting) {
      const shareMs = earlyEnd() ? 0 : budget.shareFor(waiting.size, hasMoreRuns);
      if (shareMs === 0) return;
      const { plan, result, rule } = whole;
      const owner = providers.find(({ rules }) => rules.includes(rule))?.name ?? plan.provider;
      const first = { plan: { ...plan, provider: owner }, result };
      const shrunk = await budget.shrinking(() =>
        shrinkFailure(shrinker, (again) => shows(again, rule.id, id), first, shareMs),
      );
      // Every plan fails against a wallet that has died, so none is evidence but the first.
      const failure = runner.walletIsSilent ? whole : { ...whole, ...shrunk };
      waiting.delete(id);
      failures.set(id, { ...failure, shrinks: (failures.get(id)?.shrinks ?? 0) + 1 });
      if (failure.confirmed) await announce(failure);
    }
  };

  // Runs are looked into in their order, so that a seed gives the same findings whichever ends first.
  for (let done = 0; done < options.runs && !earlyEnd(); done += jobs) {
    const batch = Array.from({ length: Math.min(jobs, options.runs - done) }, async (_, index) => {
      const plan = plans.ofRun(seed, done + index + 1);
      return { plan, result: await runner.play(textOf(plan)) };
    });
    // After an error the runs under way still end, so that their balances are put back.
    await Promise.allSettled(batch);
    for (const [index, failing] of (await Promise.all(batch)).entries()) {
      tally.add(failing.result);
      note(done + index + 1, failing);
      if (timeMs === Infinity) await shrinkWaiting(true);
    }
    await shrinkWaiting(done + jobs < options.runs);
    options.onProgress?.(tally.runs);
  }
  for (const failure of new Map([...waiting, ...failures]).values()) {
    if (!failure.confirmed) await announce(failure);
  }
  return conclude(earlyEnd() ?? 'runs');
}
