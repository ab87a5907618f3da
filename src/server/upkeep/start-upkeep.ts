import { setTimeout as sleep } from 'node:timers/promises';
import type { Sandbox } from '../../core/sandbox/sandbox.js';
import { DatabaseUnavailable } from '../../core/store/database.js';
import type { ServiceContext } from '../route.js';
import { applyRetention, reviewCollections } from './apply-retention.js';
import { DueTimers } from './due-timers.js';
import { heartbeat } from './processes.js';
import { sweep } from './sweep.js';

const TIMERS_EVERY_MS = 100;
const CHORES_EVERY_MS = 1000;
const REVIEW_EVERY_MS = 600_000;

/** Runs timers as real time brings them due, and keeps what grows in bounds. */
export function startUpkeep(service: ServiceContext): { stop(): Promise<void> } {
  const { database, sandboxes, log } = service;
  const stopped = new AbortController();
  let isCutOff = false;

  const report = (error: unknown) => {
    if (!(error instanceof DatabaseUnavailable)) log('error', 'The upkeep failed.', { err: error });
    else if (!isCutOff) log('error', 'The database cannot be used.', { cause: error.message });
    isCutOff ||= error instanceof DatabaseUnavailable;
  };
  const every = async (periodMs: number, work: () => Promise<void>, firstAfterMs = periodMs) => {
    const { signal } = stopped;
    for (
      let ms = firstAfterMs;
      await sleep(ms, true, { signal }).catch(() => false);
      ms = periodMs
    ) {
      await work().catch(report);
    }
  };
  const forEachSandbox = (work: (sandbox: Sandbox) => Promise<void>) => async () => {
    for (const sandbox of await sandboxes.all()) if (!stopped.signal.aborted) await work(sandbox);
  };

  const timers = new DueTimers(service, report);
  const loops = [
    every(TIMERS_EVERY_MS, () => timers.start()),
    every(CHORES_EVERY_MS, async () => {
      await heartbeat(database, sandboxes.host.processId);
      if (isCutOff) log('info', 'The database can be used again.');
      isCutOff = false;
    }),
    // What a killed predecessor left is cleared at once.
    every(CHORES_EVERY_MS, () => sweep(service), 0),
    every(
      CHORES_EVERY_MS,
      forEachSandbox((sandbox) => applyRetention(sandbox, service)),
    ),
    every(REVIEW_EVERY_MS, forEachSandbox(reviewCollections), CHORES_EVERY_MS / 2),
  ];

  return {
    async stop() {
      stopped.abort();
      await Promise.all(loops);
      await timers.finish();
    },
  };
}
