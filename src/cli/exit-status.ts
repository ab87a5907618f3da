import type { RunReport } from '../runner/run-suite.js';

export const EXIT = {
  nothingFailed: 0,
  ruleBroken: 1,
  /** Bad config or scenario, wallet unreachable at the start, nothing selected, all skipped. */
  noRun: 2,
} as const;

export type ExitStatus = (typeof EXIT)[keyof typeof EXIT];

export function exitStatusOf({ summary, interrupted }: RunReport): ExitStatus {
  if (summary.failed > 0) return EXIT.ruleBroken;
  if (!interrupted && summary.passed + summary.warned > 0) return EXIT.nothingFailed;
  console.error(
    interrupted
      ? 'The run was interrupted, so there is no verdict.'
      : 'Every scenario was skipped, so there is no verdict.',
  );
  return EXIT.noRun;
}
