import { setTimeout as sleep } from 'node:timers/promises';

/** The requests that may be calling a wallet, which a shutdown has to wait for. */
export class WorkUnderWay {
  private readonly pending = new Set<Promise<unknown>>();

  async track<Result>(work: Promise<Result>): Promise<Result> {
    this.pending.add(work);
    try {
      return await work;
    } finally {
      this.pending.delete(work);
    }
  }

  /** Waits for what is under way now, and no longer than `mostMs`. */
  async ended(mostMs: number): Promise<void> {
    await Promise.race([
      Promise.allSettled(this.pending),
      sleep(mostMs, undefined, { ref: false }),
    ]);
  }
}
