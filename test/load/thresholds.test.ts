import { expect, test } from 'vitest';
import { judgeThresholds } from '../../src/runner/load/judge-thresholds.js';

const summary = {
  calls: 1000,
  refused: 0,
  errors: 20,
  errorPercent: 2,
  throughput: 98,
  latencyMs: { p50: 10, p90: 50, p95: 80, p99: 300, max: 900 },
};

function statuses(thresholds, own = {}) {
  const generator = { busyPercent: 10, lagMs: { p99: 1, max: 2 }, unsent: 0, unjudged: 0 };
  const figures = { summary, generator: { ...generator, bottlenecks: [], ...own } };
  return judgeThresholds(thresholds, figures).map(({ status }) => status);
}

const tight = { maxLatencyMs: { p99: 250 }, maxErrorPercent: 1.9, minThroughput: 99 };

test('a threshold is met at its limit, and missed beyond it', () => {
  const exact = { maxLatencyMs: { p99: 300 }, maxErrorPercent: 2, minThroughput: 98 };
  expect(statuses(exact)).toEqual(['met', 'met', 'met']);
  expect(statuses(tight)).toEqual(['missed', 'missed', 'missed']);
});

test("a miss that wagersim's own slowness explains is not the wallet's", () => {
  expect(statuses(tight, { unjudged: 5 })).toEqual(['missed', 'inconclusive', 'missed']);
  const saturated = { bottlenecks: [{ kind: 'cpu', message: '' }] };
  expect(statuses(tight, saturated)).toEqual(['inconclusive', 'missed', 'inconclusive']);
  expect(statuses(tight, { lagMs: { p99: 60, max: 90 } })).toEqual([
    'inconclusive',
    'missed',
    'missed',
  ]);
});
