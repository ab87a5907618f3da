import { counted } from '../core/text.js';
import { EVERY_SCENARIO } from '../runner/baseline/baseline.js';
import type { RunReport } from '../runner/run-suite.js';

/** A run's own notices, then what its baseline excused and which of the entries can go. */
export function noticesOf({ notices, baseline }: RunReport): string[] {
  if (!baseline) return notices;
  const { file, known, stale } = baseline;
  return [
    ...notices,
    ...(known > 0 ? [`${file} excuses ${counted(known, 'known finding')}.`] : []),
    ...stale.map(
      ({ scenario, rule, line }) =>
        `${file}:${line}: stale entry: ${scenario === EVERY_SCENARIO ? 'no scenario broke' : `${scenario} did not break`} ${rule}. If that is fixed, remove the entry.`,
    ),
  ];
}
