import { pause } from '../alterations/pause.js';
import type { Foundation } from '../wallet-parts.js';

const holdMs = 30;
const maxPauses = 8;

/**
 * A lock that is polled: whoever finds it taken sleeps for `pauseMs`, so the nth of several
 * simultaneous callers waits n - 1 pauses. The last pause ends with the lock being ignored.
 */
export function createPollingLock(pauseMs: number, foundation: Foundation) {
  const taken = new Set<string>();
  return async <Result>(key: string, work: () => Promise<Result>): Promise<Result> => {
    for (let pauses = 0; taken.has(key) && pauses < maxPauses; pauses++) {
      await pause(pauseMs, foundation);
    }
    taken.add(key);
    try {
      await pause(holdMs, foundation);
      return await work();
    } finally {
      taken.delete(key);
    }
  };
}
