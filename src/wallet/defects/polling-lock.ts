import { setTimeout as sleep } from 'node:timers/promises';

const holdMs = 30;
const maxPauses = 8;

/**
 * A lock that is polled: whoever finds it taken sleeps for `pauseMs`, so the nth of several
 * simultaneous callers waits n - 1 pauses. The last pause ends with the lock being ignored.
 */
export function createPollingLock(pauseMs: number) {
  const taken = new Set<string>();
  return async <Result>(key: string, work: () => Promise<Result>): Promise<Result> => {
    for (let pauses = 0; taken.has(key) && pauses < maxPauses; pauses++) {
      // A sleeper must not keep a closed wallet's process alive.
      await sleep(pauseMs, undefined, { ref: false });
    }
    taken.add(key);
    try {
      await sleep(holdMs);
      return await work();
    } finally {
      taken.delete(key);
    }
  };
}
