export const loadFaults = ['duplicate', 'lose-reply', 'drop-request', 'delay', 'reorder'] as const;
export type LoadFault = (typeof loadFaults)[number];

export const percentiles = { p50: 50, p90: 90, p95: 95, p99: 99, max: 100 } as const;
export type Percentile = keyof typeof percentiles;

/** An open loop of so many calls a second, or a closed one of so many rounds at a time. */
export type Pace = { rate: number; maxInFlight: number } | { concurrency: number };

export interface Thresholds {
  maxLatencyMs?: Partial<Record<Percentile, number>>;
  maxErrorPercent?: number;
  minThroughput?: number;
}

export interface LoadOptions {
  seed: number;
  pace: Pace;
  durationMs: number;
  players: number;
  /** The share of calls that meet one of `faults`. */
  faultPercent: number;
  faults: readonly LoadFault[];
  thresholds: Thresholds;
  strict?: boolean;
  signal?: AbortSignal;
  /** Called about once a second while calls go out. */
  onProgress?(progress: { elapsedMs: number; calls: number; errors: number }): void;
}
