import { counted } from '../../core/text.js';
import type { Pace } from '../../runner/load/load-options.js';
import type { LoadReport, PlayerAudit, ThresholdResult } from '../../runner/load/load-report.js';

const MOST_PLAYERS_SHOWN = 20;
const WORST_FIRST: PlayerAudit['status'][] = ['wrong', 'skipped', 'in-range', 'exact'];

/** A figure to about three digits: 0.42, 12.3, 1,234. */
export function figure(value: number): string {
  const maximumFractionDigits = value < 1 ? 2 : value < 100 ? 1 : 0;
  return value.toLocaleString('en-US', { maximumFractionDigits });
}

export function timeText(ms: number): string {
  return ms < 1000 ? `${figure(ms)} ms` : `${figure(ms / 1000)} s`;
}

export function paceText(pace: Pace): string {
  return 'rate' in pace
    ? `at ${counted(pace.rate, 'call')} a second`
    : `with ${counted(pace.concurrency, 'round')} at a time`;
}

export function thresholdText({ name, limit, actual, unit }: ThresholdResult): string {
  const exactly = (value: number) => value.toLocaleString('en-US');
  // Rounding must not make a miss look like the limit itself.
  const measured = figure(actual) === figure(limit) ? exactly(actual) : figure(actual);
  const suffix = unit === '%' ? unit : ` ${unit}`;
  return `${name} ${exactly(limit)}${suffix}: it was ${measured}${suffix}`;
}

export function faultsText({ faults }: LoadReport): string {
  const each = Object.entries(faults).map(([kind, count]) => `${figure(count)} ${kind}`);
  return `Faults: ${each.join(', ') || 'none'}.`;
}

export function auditText({ audit }: LoadReport): string {
  const words = {
    exact: 'exact',
    'in-range': 'within a range',
    wrong: 'wrong',
    skipped: 'skipped',
  };
  const counts = WORST_FIRST.flatMap((status) => {
    const count = audit.filter((player) => player.status === status).length;
    return count > 0 ? [`${count} ${words[status]}`] : [];
  });
  return `Audit of ${counted(audit.length, 'player')}: ${counts.join(', ')}.`;
}

export function expectedText({ expected }: PlayerAudit): string | undefined {
  if (!expected) return undefined;
  return expected.least === expected.most
    ? expected.least
    : `${expected.least} to ${expected.most}`;
}

/** As many as a person would read, the worst first. The JSON report has them all. */
export function playersShown({ audit }: LoadReport): PlayerAudit[] {
  return WORST_FIRST.flatMap((status) => audit.filter((player) => player.status === status)).slice(
    0,
    MOST_PLAYERS_SHOWN,
  );
}

export function warningsOf({ generator, notices }: LoadReport): string[] {
  return [...generator.bottlenecks.map(({ message }) => message), ...notices];
}
