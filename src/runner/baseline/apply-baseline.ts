import type { RunReport } from '../run-suite.js';
import { failedOrWarned, summarise, type ScenarioResult } from '../scenario-result.js';
import { wasUnreachable, wentUnanswered } from '../wallet-absence.js';
import type { Baseline, BaselineEntry } from './baseline.js';

/** Marks a result's known findings. If only they failed it, it is `warned`. A wallet that was away has no excuse. */
export function excuseKnown(
  result: ScenarioResult,
  { entries }: Baseline,
  strict = false,
): ScenarioResult {
  if (result.findings.length === 0 || wasUnreachable(result)) return result;
  const findings = result.findings.map((finding) => ({
    ...finding,
    known: entries.find(({ scenario, rule }) => scenario === result.id && rule === finding.rule)
      ?.reason,
  }));
  return { ...result, findings, status: failedOrWarned(findings, strict) };
}

export function applyBaseline(report: RunReport, baseline: Baseline, strict = false): RunReport {
  const scenarios = report.scenarios.map((result) =>
    report.walletStopped && wentUnanswered(result) ? result : excuseKnown(result, baseline, strict),
  );
  const findings = scenarios.flatMap((result) => result.findings);
  return {
    ...report,
    summary: summarise(scenarios),
    scenarios,
    baseline: {
      file: baseline.file,
      known: findings.filter(({ known }) => known !== undefined).length,
      stale: baseline.entries.filter((entry) => isStale(entry, scenarios)),
    },
  };
}

/** Only a scenario that was played to its end shows that a finding has gone. */
export function isStale({ scenario, rule }: BaselineEntry, results: ScenarioResult[]): boolean {
  return results.some(
    ({ id, reason, findings }) =>
      id === scenario && reason === undefined && !findings.some((one) => one.rule === rule),
  );
}
