import { counted } from '../core/text.js';
import type { RunReport } from '../runner/run-suite.js';

/** What a baseline excused, and which of its entries can go. */
export function baselineNotices({ baseline }: RunReport): string[] {
  if (!baseline) return [];
  const { file, known, stale } = baseline;
  return [
    ...(known > 0 ? [`${file} excuses ${counted(known, 'known finding')}.`] : []),
    ...stale.map(
      ({ scenario, rule, line }) =>
        `${file}:${line}: stale entry: ${scenario} did not break ${rule}. If that is fixed, remove the entry.`,
    ),
  ];
}
