import { setTimeout as sleep } from 'node:timers/promises';
import { runTimer, takeTimer } from '../core/sandbox/run-timers.js';
import type { Sandbox } from '../core/sandbox/sandbox.js';
import type { SandboxDirectory } from './sandbox-directory.js';

const TICK_MS = 200;
const TICKS_PER_TRIM = 25;
const MOST_RUNNING = 32;
const JOURNAL_ENTRIES = 10_000;

/** Runs timers as real time brings them due, and keeps what grows in bounds. Gives what stops it. */
export function startUpkeep(
  directory: SandboxDirectory,
  reportError: (error: unknown) => void,
): () => Promise<void> {
  const stopping = new AbortController();
  const running = new Set<Promise<void>>();

  const startDueTimers = async ({ root }: Sandbox) => {
    while (running.size < MOST_RUNNING) {
      const timer = await takeTimer(root);
      if (!timer) return;
      const run = runTimer(root, timer)
        .catch(reportError)
        .finally(() => running.delete(run));
      running.add(run);
    }
  };

  const loop = (async () => {
    for (
      let tick = 1;
      await sleep(TICK_MS, true, { signal: stopping.signal }).catch(() => false);
      tick++
    ) {
      try {
        for (const sandbox of await directory.all()) {
          await startDueTimers(sandbox);
          if (tick % TICKS_PER_TRIM === 0) await trim(sandbox);
        }
      } catch (error) {
        reportError(error);
      }
    }
  })();

  return async () => {
    stopping.abort();
    await loop;
    await Promise.all(running);
  };
}

function trim({ root, providers }: Sandbox): Promise<void> {
  return root.transact(async (tx) => {
    await tx.journal.trim(JOURNAL_ENTRIES);
    for (const collection of providers.flatMap(({ collections }) => collections)) {
      await tx.records.expire(collection);
    }
  });
}
