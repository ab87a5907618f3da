import { printable } from '../report/printable.js';
import { whyNoVerdict } from '../report/why-no-verdict.js';
import type { RunReport } from '../runner/run-suite.js';

export const EXIT = {
  nothingFailed: 0,
  ruleBroken: 1,
  /** Bad config or scenario, wallet unreachable at the start, nothing selected, all skipped. */
  noRun: 2,
} as const;

export type ExitStatus = (typeof EXIT)[keyof typeof EXIT];

export function exitStatusOf(report: RunReport): ExitStatus {
  if (report.error === undefined && report.summary.failed > 0) return EXIT.ruleBroken;
  const why = whyNoVerdict(report);
  if (why === undefined) return EXIT.nothingFailed;
  console.error(printable(`No verdict. ${why}`));
  return EXIT.noRun;
}
