import type { Percentile, Thresholds } from './load-options.js';
import type { LoadReport, ThresholdResult } from './load-report.js';

/** A miss is held against the wallet only if wagersim's own slowness does not explain it. */
export function judgeThresholds(
  { maxLatencyMs = {}, maxErrorPercent, minThroughput }: Thresholds,
  { summary, generator }: Pick<LoadReport, 'summary' | 'generator'>,
): ThresholdResult[] {
  const isSaturated = generator.bottlenecks.some(({ kind }) => kind === 'cpu');
  const statusOf = (isMet: boolean, mayBeOurs: boolean): ThresholdResult['status'] =>
    isMet ? 'met' : mayBeOurs ? 'inconclusive' : 'missed';

  const results = (Object.entries(maxLatencyMs) as [Percentile, number][]).map(([name, limit]) => {
    const actual = summary.latencyMs[name];
    const lagMs = name === 'max' ? generator.lagMs.max : generator.lagMs.p99;
    const status = statusOf(actual <= limit, isSaturated || actual - lagMs <= limit);
    return { name: `${name} latency at most`, limit, actual, unit: 'ms', status };
  });
  if (maxErrorPercent !== undefined) {
    const actual = summary.errorPercent;
    const ours = (100 * generator.unjudged) / summary.calls;
    const status = statusOf(actual <= maxErrorPercent, actual - ours <= maxErrorPercent);
    results.push({ name: 'errors at most', limit: maxErrorPercent, actual, unit: '%', status });
  }
  if (minThroughput !== undefined) {
    const actual = summary.throughput;
    const status = statusOf(actual >= minThroughput, isSaturated);
    results.push({
      name: 'throughput at least',
      limit: minThroughput,
      actual,
      unit: 'calls/s',
      status,
    });
  }
  return results;
}
