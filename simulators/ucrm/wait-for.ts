import { setTimeout as sleep } from 'node:timers/promises';
import type { Scope } from '../../src/core/sandbox/scope.js';

const FIRST_PAUSE_MS = 5;

/**
 * Looks again and again, in real time, until `look` says yes. It looks rather than listens, since
 * another replica may take the webhook. Says whether it came to that in time.
 */
export async function waitFor(
  scope: Scope,
  withinMs: number,
  look: () => Promise<boolean>,
  longestPauseMs = 25,
): Promise<boolean> {
  const untilMs = Date.now() + withinMs;
  for (let pauseMs = FIRST_PAUSE_MS; ; pauseMs = Math.min(2 * pauseMs, longestPauseMs)) {
    const leftMs = untilMs - Date.now();
    if (await look()) return true;
    if (leftMs <= 0 || scope.halted) return false;
    await sleep(Math.min(pauseMs, leftMs));
  }
}

/** For looks that call the wallet. */
export const POLITE_PAUSE_MS = 500;
