import type { RunReport } from '../runner/run-suite.js';
import { INTERRUPTED } from '../runner/scenario-context.js';

export const NOT_MADE = 'No verdict: the run could not be made';

/** Why a run says less than it was asked to, if it does. Every report carries it. */
export function whyNoVerdict({ error, interrupted, summary }: RunReport): string | undefined {
  if (error !== undefined) return error;
  if (interrupted) return INTERRUPTED;
  const { passed, warned, failed } = summary;
  return passed + warned + failed > 0 ? undefined : 'Every scenario was skipped.';
}
