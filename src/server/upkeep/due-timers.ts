import { clocks, readClock, REAL_TIME, type Clock } from '../../core/sandbox/clock.js';
import { runTimer, takeTimer } from '../../core/sandbox/run-timers.js';
import type { Sandbox } from '../../core/sandbox/sandbox.js';
import type { ServiceContext } from '../route.js';

// So that one sandbox's slow wallet holds up no other's.
const MOST_RUNNING = { perSandbox: 16, inAll: 512 };

// One query, however many sandboxes there are.
const NEXT_DUE = `SELECT id, due_at,
    (SELECT body FROM records WHERE sandbox = waiting.id AND collection = ? AND records.id = '') AS clock
  FROM (SELECT id, (SELECT due_at FROM timers WHERE sandbox = sandboxes.id AND scope = ''
      AND leased_until <= ? ORDER BY due_at LIMIT 1) AS due_at
    FROM sandboxes WHERE name IS NOT NULL) AS waiting
  WHERE due_at IS NOT NULL`;

/** Runs each sandbox's timers as its clock brings them due. */
export class DueTimers {
  private readonly running = new Map<Promise<void>, Sandbox>();

  constructor(
    private readonly service: ServiceContext,
    private readonly onError: (error: unknown) => void,
  ) {}

  async start(): Promise<void> {
    const { database, sandboxes } = this.service;
    const waiting = await database.read<{ id: number; due_at: number; clock: string | null }>(
      NEXT_DUE,
      [clocks.name, Date.now()],
    );
    const due = waiting.filter(
      ({ due_at, clock }) => due_at <= readClock(clock ? (JSON.parse(clock) as Clock) : REAL_TIME),
    );
    if (due.length === 0) return;
    const ids = new Set(due.map(({ id }) => id));
    for (const sandbox of await sandboxes.all()) if (ids.has(sandbox.id)) this.addWorker(sandbox);
  }

  async finish(): Promise<void> {
    while (this.running.size > 0) await Promise.all(this.running.keys());
  }

  private addWorker(sandbox: Sandbox): void {
    const own = [...this.running.values()].filter((one) => one === sandbox).length;
    if (own >= MOST_RUNNING.perSandbox || this.running.size >= MOST_RUNNING.inAll) return;
    const worker = this.work(sandbox)
      .catch(this.onError)
      .finally(() => this.running.delete(worker));
    this.running.set(worker, sandbox);
  }

  private async work(sandbox: Sandbox): Promise<void> {
    const { stopping, sandboxes } = this.service;
    while (!stopping.aborted && (await sandboxes.find(sandbox.name)) === sandbox) {
      const timer = await takeTimer(sandbox.root);
      if (!timer) return;
      this.addWorker(sandbox);
      await runTimer(sandbox.root, timer);
    }
  }
}
