import { findProblems } from '../problems/find-problems.js';
import type { RunReport } from '../run-suite.js';
import { failedOrWarned, summarise, type ScenarioResult } from '../scenario-result.js';
import { wasUnreachable, wentUnanswered } from '../wallet-absence.js';
import { EVERY_SCENARIO, type Baseline, type BaselineEntry } from './baseline.js';

/** Marks a result's known findings. If only they failed it, it is `warned`. A wallet that was away has no excuse. */
export function excuseKnown(
  result: ScenarioResult,
  { entries }: Baseline,
  strict = false,
): ScenarioResult {
  if (result.findings.length === 0 || wasUnreachable(result)) return result;
  const entryFor = (id: string, broken: string) =>
    entries.find(({ scenario, rule }) => scenario === id && rule === broken);
  const findings = result.findings.map((finding) => ({
    ...finding,
    known: (entryFor(result.id, finding.rule) ?? entryFor(EVERY_SCENARIO, finding.rule))?.reason,
  }));
  return {
    ...result,
    findings,
    status: result.status === 'skipped' ? result.status : failedOrWarned(findings, strict),
  };
}

export interface Judging {
  strict?: boolean;
  /** Every shipped scenario was selected, and the run came to its end. */
  isWholeSuite: boolean;
}

export function applyBaseline(
  report: RunReport,
  baseline: Baseline,
  { strict, isWholeSuite }: Judging,
): RunReport {
  const scenarios = report.scenarios.map((result) =>
    report.walletStopped && wentUnanswered(result) ? result : excuseKnown(result, baseline, strict),
  );
  const findings = scenarios.flatMap((result) => result.findings);
  return {
    ...report,
    summary: summarise(scenarios),
    problems: findProblems(scenarios),
    scenarios,
    baseline: {
      file: baseline.file,
      known: findings.filter(({ known }) => known !== undefined).length,
      stale: baseline.entries.filter((entry) => isStale(entry, scenarios, isWholeSuite)),
    },
  };
}

/** Only a scenario that was played to its end shows that a finding has gone. */
export function isStale(
  { scenario, rule }: BaselineEntry,
  results: ScenarioResult[],
  isWholeSuite: boolean,
): boolean {
  if (scenario === EVERY_SCENARIO) return isWholeSuite && heldEverywhere(rule, results);
  return results.some(
    ({ id, reason, findings }) =>
      id === scenario && reason === undefined && !findings.some((one) => one.rule === rule),
  );
}

function heldEverywhere(rule: string, results: ScenarioResult[]): boolean {
  const findings = results.flatMap((result) => result.findings);
  // Another bug may have ended a scenario before it came to the rule.
  const mayBeHidden = results.some(
    ({ provider, reason, blockedBy, findings: own }) =>
      reason !== undefined &&
      (own.length > 0 || blockedBy !== undefined) &&
      [provider, 'general'].some((owner) => rule.startsWith(`${owner}/`)),
  );
  return (
    !mayBeHidden &&
    results.some(({ checked }) => checked.includes(rule)) &&
    !findings.some((one) => one.rule === rule)
  );
}
