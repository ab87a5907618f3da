import { check, type Check } from '../../../src/core/index.js';
import { rules } from '../rules.js';

/** Longer than a scenario and a clock's drift, and shorter than any time zone's offset from UTC. */
const LONGEST_GAP_MS = 25 * 60_000;

/** For the time in a report of something that has happened during the scenario. */
export function checkTime(what: string, atMs: number): Check[] {
  if (Number.isNaN(atMs)) return [];
  const gapMs = atMs - Date.now();
  const gap = `${Math.round(Math.abs(gapMs) / 60_000)} minutes ${gapMs > 0 ? 'ahead of' : 'behind'}`;
  const problem = `${what} is dated ${new Date(atMs).toISOString()}, which is ${gap} the time at which it came.`;
  return [check(rules.timesInUtc, Math.abs(gapMs) <= LONGEST_GAP_MS, problem)];
}
