import { createHistogram, type Histogram, type RecordableHistogram } from 'node:perf_hooks';
import { percentiles, type LoadFault } from './load-options.js';
import type { ActionFigures, Interval, Latency, LoadReport } from './load-report.js';

const MOST_INTERVALS = 120;
const SHORTEST_INTERVAL_MS = 500;

export interface Measured {
  provider: string;
  action: string;
  deadlineMs: number;
  latencyMs: number;
  outcome: 'accepted' | 'refused' | 'failed';
}

type Row = Omit<ActionFigures, 'latencyMs'> & { histogram: RecordableHistogram };

/** Counts calls and their latency, in memory that does not grow with their number. */
export class Meter {
  readonly startMs = performance.now();
  readonly faults: Partial<Record<LoadFault, number>> = {};
  calls = 0;
  errors = 0;
  private readonly rows = new Map<string, Row>();
  private readonly timeline: Interval[] = [];
  private readonly intervalMs: number;
  private readonly recent = createHistogram();
  private recentErrors = 0;
  private window: { durationMs: number; answered: number } | undefined;

  constructor(plannedMs: number) {
    const steps = Math.ceil(plannedMs / MOST_INTERVALS / SHORTEST_INTERVAL_MS);
    this.intervalMs = steps * SHORTEST_INTERVAL_MS;
  }

  record({ provider, action, deadlineMs, latencyMs, outcome }: Measured): void {
    const key = `${provider} ${action}`;
    let row = this.rows.get(key);
    if (!row) {
      const histogram = createHistogram();
      row = { provider, action, deadlineMs, calls: 0, refused: 0, errors: 0, histogram };
      this.rows.set(key, row);
    }
    this.catchUp();
    const microseconds = Math.max(1, Math.round(latencyMs * 1000));
    row.histogram.record(microseconds);
    this.recent.record(microseconds);
    row.calls++;
    this.calls++;
    if (outcome === 'refused') row.refused++;
    if (outcome !== 'failed') return;
    row.errors++;
    this.errors++;
    this.recentErrors++;
  }

  /** No more rounds start. The calls that end from here on count for all but the throughput. */
  closeWindow(): { durationMs: number; answered: number } {
    const durationMs = performance.now() - this.startMs;
    return (this.window ??= { durationMs, answered: this.calls - this.errors });
  }

  figures(): Pick<LoadReport, 'durationMs' | 'summary' | 'faults' | 'actions' | 'timeline'> {
    const { durationMs, answered } = this.closeWindow();
    if (this.recent.count > 0) this.closeInterval();
    const rows = [...this.rows].sort(([left], [right]) => left.localeCompare(right));
    const all = createHistogram();
    for (const [, { histogram }] of rows) all.add(histogram);
    const { calls, errors, faults, timeline } = this;
    const summary = {
      calls,
      errors,
      refused: rows.reduce((sum, [, { refused }]) => sum + refused, 0),
      throughput: Number(((answered / durationMs) * 1000).toFixed(1)),
      errorPercent: (100 * errors) / Math.max(1, calls),
      latencyMs: latencyOf(all),
    };
    const actions = rows.map(([, { histogram, ...row }]) => ({
      ...row,
      latencyMs: latencyOf(histogram),
    }));
    return { durationMs: Math.round(durationMs), summary, faults, actions, timeline };
  }

  private catchUp(): void {
    const ended = Math.floor((performance.now() - this.startMs) / this.intervalMs);
    while (this.timeline.length < ended) this.closeInterval();
  }

  private closeInterval(): void {
    const { recent, intervalMs } = this;
    this.timeline.push({
      startMs: this.timeline.length * intervalMs,
      durationMs: intervalMs,
      calls: recent.count,
      errors: this.recentErrors,
      latencyMs: recent.count > 0 ? latencyOf(recent) : undefined,
    });
    recent.reset();
    this.recentErrors = 0;
  }
}

/** Reads a histogram of microseconds. */
export function latencyOf(histogram: Histogram): Latency {
  const entries = Object.entries(percentiles).map(([name, percentile]) => [
    name,
    Math.round(histogram.percentile(percentile) / 10) / 100,
  ]);
  return Object.fromEntries(entries) as Latency;
}
