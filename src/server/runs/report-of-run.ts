import type { components } from '../../generated/control.js';
import { concludeRun } from '../../runner/problems/conclude-run.js';
import type { RunReport } from '../../runner/run-suite.js';
import type { ScenarioResult } from '../../runner/scenario-result.js';

/** The report of a run that a service has played, with its results in the order that was asked for. */
export function reportOfRun(
  run: components['schemas']['Run'],
  results: ScenarioResult[],
): RunReport {
  const { seed, startedAt, durationMs = 0, interrupted = false, notices = [] } = run;
  const { error, walletStopped, version, target } = run;
  const byId = new Map(results.map((result) => [result.id, result]));
  const ids = new Set([...run.scenarios, ...byId.keys()]);
  const conclusion = concludeRun([...ids].flatMap((id) => byId.get(id) ?? []));
  const ending = { durationMs, interrupted, error, walletStopped, notices };
  return { version, target, ...conclusion, seed, startedAt, ...ending };
}
