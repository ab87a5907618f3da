import type { RunReport } from '../runner/run-suite.js';

/** Why a run says less than it was asked to, if it does. Every report carries it. */
export function whyNoVerdict({ error, interrupted, summary }: RunReport): string | undefined {
  if (error !== undefined) return error;
  if (interrupted) return 'The run was interrupted.';
  const { passed, warned, failed } = summary;
  return passed + warned + failed > 0 ? undefined : 'Every scenario was skipped.';
}
