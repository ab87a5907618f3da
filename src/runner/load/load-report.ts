import type { Problem } from '../problems/problem.js';
import type { ScenarioFinding } from '../scenario-result.js';
import type { LoadFault, Pace, Percentile } from './load-options.js';

/** In milliseconds, from when each call was due. */
export type Latency = Record<Percentile, number>;

export interface Tally {
  /** What was put on the wire, copies and resends too. */
  calls: number;
  refused: number;
  /** Calls with no usable reply within the deadline. */
  errors: number;
  latencyMs: Latency;
}

export interface ActionFigures extends Tally {
  provider: string;
  action: string;
  deadlineMs: number;
}

/** The calls that ended in one stretch of the run. */
export interface Interval {
  startMs: number;
  durationMs: number;
  calls: number;
  errors: number;
  latencyMs?: Latency;
}

export interface PlayerAudit {
  id: string;
  currency: string;
  providers: string[];
  /** `in-range` is as exact as the calls that stayed unresolved allow. */
  status: 'exact' | 'in-range' | 'wrong' | 'skipped';
  reason?: string;
  /** Cash and bonus together. */
  opening?: string;
  expected?: { least: string; most: string };
  actual?: string;
}

export interface ThresholdResult {
  name: string;
  limit: number;
  actual: number;
  unit: string;
  /** `inconclusive` is a miss that wagersim's own slowness could explain. */
  status: 'met' | 'missed' | 'inconclusive';
}

/** How hard wagersim itself had to work. */
export interface Generator {
  busyPercent: number;
  lagMs: { p99: number; max: number };
  /** Calls that were due, and never sent. */
  unsent: number;
  /** Late replies that wagersim's own stalls could explain. */
  unjudged: number;
  bottlenecks: { kind: 'cpu' | 'event-loop' | 'in-flight' | 'sockets'; message: string }[];
}

export interface LoadReport {
  status: 'passed' | 'warned' | 'failed' | 'inconclusive';
  /** One line that says why. */
  verdict: string;
  seed: number;
  startedAt: string;
  /** For how long new rounds were started. */
  durationMs: number;
  interrupted: boolean;
  pace: Pace;
  providers: string[];
  /** `throughput` is the calls a second that got a usable reply in time. */
  summary: Tally & { throughput: number; errorPercent: number };
  faults: Partial<Record<LoadFault, number>>;
  actions: ActionFigures[];
  timeline: Interval[];
  audit: PlayerAudit[];
  thresholds: ThresholdResult[];
  generator: Generator;
  problems: Problem[];
  findings: ScenarioFinding[];
  notices: string[];
}
