import type { Sandbox } from '../core/sandbox/sandbox.js';
import type { BaselineEntry } from './baseline/baseline.js';
import { blockedOpenings, openRun, type RunContextOptions } from './open-run.js';
import { playInOrder } from './play-in-order.js';
import { playScenario } from './play-scenario.js';
import type { Played } from './run-context.js';
import type { Provenance } from './provenance.js';
import { blockedReason, concludeRun, type Conclusion } from './problems/conclude-run.js';
import { resultOf, type ScenarioResult } from './scenario-result.js';
import type { Scenario } from './scenario/scenario.js';
import { INTERRUPTED, type PlayableScenario } from './scenario-context.js';
import { isGone, WALLET_STOPPED, wentUnanswered } from './wallet-absence.js';

export const DEFAULT_JOBS = 8;
const MOST_NOTICES = 20;
const MOST_SILENCES_IN_A_ROW = 3;

interface RunOptions extends RunContextOptions {
  jobs?: number;
  onResult?(result: ScenarioResult): void;
}

export interface RunReport extends Conclusion, Partial<Provenance> {
  seed: number;
  startedAt: string;
  durationMs: number;
  interrupted: boolean;
  /** Why the run could not be made, or not all of it. There is then no verdict. */
  error?: string;
  /** The wallet was gone by the end of the run. */
  walletStopped?: boolean;
  /** Such as a balance that could not be put back. */
  notices: string[];
  /** How many findings a baseline excused, and which of its entries found nothing to excuse. */
  baseline?: { file: string; known: number; stale: BaselineEntry[] };
}

/** The report of a run that `error` has ended, with the results that it had by then. */
export function unfinishedRun(
  error: string,
  { seed, startedAt }: { seed: number; startedAt: Date },
  scenarios: ScenarioResult[],
): RunReport {
  return {
    ...concludeRun(scenarios),
    seed,
    startedAt: startedAt.toISOString(),
    durationMs: Date.now() - startedAt.getTime(),
    interrupted: false,
    error,
    notices: [],
  };
}

/** Plays scenarios side by side against the sandbox's wallet. */
export async function runSuite(
  sandbox: Sandbox,
  scenarios: PlayableScenario[],
  options: RunOptions,
): Promise<RunReport> {
  const startedAt = new Date();
  const used = sandbox.providers.filter((provider) =>
    scenarios.some(({ providers }) => providers.includes(provider)),
  );
  // A single scenario buries nothing, so it needs an opening round only to explain a failed ping.
  const runContext = await openRun(sandbox, used, options, (provider, isPingOk) => {
    const own = scenarios.filter(
      ({ providers, script }) => providers.includes(provider) && !script,
    );
    return own.length > (isPingOk ? 1 : 0);
  });
  const blocked = blockedOpenings(runContext);
  const results: ScenarioResult[] = [];
  const endings = new Map<Scenario, Played>();
  const silences = new Map<string, number>();

  const playOrSkip = async (scenario: PlayableScenario, giveWay: () => void) => {
    const { name } = scenario.provider;
    const opening =
      scenario.text.shipped && runContext.openings.find(({ result }) => result.id === scenario.id);
    if (opening) return opening.result;
    if (options.signal?.aborted) return resultOf(scenario, { reason: INTERRUPTED });
    const { blockedBy } =
      blocked.find(({ provider }) => scenario.providers.includes(provider)) ?? {};
    if (blockedBy !== undefined) {
      return { ...resultOf(scenario, { reason: blockedReason(blockedBy) }), blockedBy };
    }
    if ((silences.get(name) ?? 0) >= MOST_SILENCES_IN_A_ROW) {
      return resultOf(scenario, { reason: 'The wallet has stopped answering.' });
    }
    const played = await playScenario({ ...runContext, giveWay }, scenario);
    endings.set(scenario, played);
    const { result, halt } = played;
    if (result.journal.length > 0) {
      silences.set(name, halt?.cause === 'silence' ? (silences.get(name) ?? 0) + 1 : 0);
    }
    return result;
  };
  await playInOrder(scenarios, options.jobs ?? DEFAULT_JOBS, async (scenario, index, giveWay) => {
    const result = await playOrSkip(scenario, giveWay);
    results[index] = result;
    options.onResult?.(result);
  });
  for (const { result } of blocked.filter((opening) => !results.includes(opening.result))) {
    results.push(result);
    options.onResult?.(result);
  }

  const conclusion = concludeRun(results);
  const unanswered = results.filter(wentUnanswered);
  const suspects = used.filter(({ name }) => unanswered.some(({ provider }) => provider === name));
  const stopped =
    [...silences.values()].some((count) => count >= MOST_SILENCES_IN_A_ROW) ||
    (!options.signal?.aborted && (await isGone(sandbox, suspects)));
  return {
    ...conclusion,
    seed: options.seed,
    startedAt: startedAt.toISOString(),
    durationMs: Date.now() - startedAt.getTime(),
    interrupted: options.signal?.aborted ?? false,
    error: scenarios.map((one) => endings.get(one)?.error).find(Boolean) ?? runContext.setUpError,
    walletStopped: stopped || undefined,
    notices: [
      ...runContext.players.notices(),
      ...bounded(scenarios.flatMap((one) => endings.get(one)?.notices ?? [])),
      ...(conclusion.summary.failed > 0 ? runContext.hints : []),
      ...(stopped ? [WALLET_STOPPED] : []),
    ],
  };
}

/** A file that is played for several providers or rows has each of its notices shown once. */
function bounded(notices: string[]): string[] {
  const distinct = [...new Set(notices)];
  const rest = distinct.splice(MOST_NOTICES).length;
  return rest > 0
    ? [...distinct, `${rest} more steps had no effect. See the HTML report.`]
    : distinct;
}
