import { createHistogram } from 'node:perf_hooks';
import { counted } from '../../core/text.js';
import type { Generator } from './load-report.js';
import { latencyOf } from './meter.js';

const TICK_MS = 10;
// Below this, lateness is the ordinary jitter of timers.
const STALL_MS = 20;
const NOTABLE_LAG_MS = 100;
const SATURATED_PERCENT = 90;

/** Watches wagersim's own process, so that its slowness is not taken for the wallet's. */
export class SelfWatch {
  /** The bound on rounds in flight, if a round had to wait for it. */
  heldAt: number | undefined;
  unsent = 0;
  socketFailures = 0;
  unjudged = 0;
  private readonly lag = createHistogram();
  private readonly utilisationAtStart = performance.eventLoopUtilization();
  private busyPercent: number | undefined;
  private lastTickMs = performance.now();
  private pastStallsMs = 0;
  private readonly ticker = setInterval(() => this.tick(), TICK_MS);

  /** For how long, so far, the process has been unable to attend to replies. */
  get stalledMs(): number {
    const lagMs = performance.now() - this.lastTickMs - TICK_MS;
    return this.pastStallsMs + (lagMs > STALL_MS ? lagMs : 0);
  }

  /** No more rounds start, so idleness from here on says nothing. */
  closeWindow(): number {
    const { utilization } = performance.eventLoopUtilization(this.utilisationAtStart);
    return (this.busyPercent ??= Math.round(utilization * 100));
  }

  stop(): Generator {
    clearInterval(this.ticker);
    this.tick();
    const { heldAt, unsent, unjudged, socketFailures } = this;
    const busyPercent = this.closeWindow();
    const { p99, max } = latencyOf(this.lag);
    const bottlenecks: Generator['bottlenecks'] = [];
    if (busyPercent >= SATURATED_PERCENT) {
      const message = `wagersim was the bottleneck: its process was busy ${busyPercent}% of the time, so the wallet may be faster than these figures. Ask for less, or run several processes.`;
      bottlenecks.push({ kind: 'cpu', message });
    } else if (max >= NOTABLE_LAG_MS) {
      const message = `wagersim's own event loop lagged by up to ${Math.round(max)} ms, which is part of the highest latencies. Run it on a quieter machine.`;
      bottlenecks.push({ kind: 'event-loop', message });
    }
    if (unjudged > 0) {
      const message = `${counted(unjudged, 'call')} passed the deadline while wagersim itself was stalled. Such calls count as errors, and break no rule.`;
      bottlenecks.push({ kind: 'event-loop', message });
    }
    if (heldAt !== undefined) {
      const missed = unsent > 0 ? `, and about ${counted(unsent, 'call')} never went out` : '';
      const message = `wagersim held calls back at its bound of ${counted(heldAt, 'round')} in flight${missed}. Their wait counts as latency. Lower --rate, or raise --max-in-flight.`;
      bottlenecks.push({ kind: 'in-flight', message });
    }
    if (socketFailures > 0) {
      const message = `wagersim had no socket for ${counted(socketFailures, 'call')}, which are left out of the figures. Raise the limit on open files, or ask for less.`;
      bottlenecks.push({ kind: 'sockets', message });
    }
    return { busyPercent, lagMs: { p99, max }, unsent, unjudged, bottlenecks };
  }

  private tick(): void {
    const nowMs = performance.now();
    this.pastStallsMs = this.stalledMs;
    this.lag.record(Math.max(1, Math.round((nowMs - this.lastTickMs - TICK_MS) * 1000)));
    this.lastTickMs = nowMs;
  }
}
